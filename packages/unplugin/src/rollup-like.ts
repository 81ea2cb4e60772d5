/** What Rollup, Rolldown and Vite share. */
import { posix } from "node:path";
import type { UnpluginOptions } from "unplugin";
import type { Compiler } from "./compiler.ts";
import { parseId } from "./ids.ts";
import type { Options } from "./options.ts";
import { type Adapter, pluginFor } from "./plugin.ts";

/** Stands for the output folder until it is known where the importing chunk goes. */
const outputFolder = "bantam-output:";

type Resolver = Readonly<{
  resolve(source: string, importer: string | undefined): Promise<Readonly<{ id: string }> | null>;
}>;

export const rollupAdapter: Adapter = {
  setting: () => ({ isDevelopment: false }),
  refuse(_context, error) {
    throw error.withFrameApart();
  },
  emitAsset(context, { fileName, source }) {
    const reference = context.emitFile({ type: "asset", name: fileName.replace(/-\w+\.wasm$/, ".wasm"), source });
    return `new URL(import.meta.ROLLUP_FILE_URL_${reference}, import.meta.url)`;
  },
  emitModule(context, file) {
    context.emitFile({ type: "asset", ...file });
    return outputFolder + file.fileName;
  },
};

/** The hooks that the three bundlers have alike, and that unplugin does not wrap. */
const hooks = {
  resolveId: {
    filter: { id: new RegExp(`^${outputFolder}|\\.[gv]\\?`) },
    async handler(this: Resolver, source: string, importer: string | undefined) {
      if (source.startsWith(outputFolder)) return { id: source, external: true };
      // Rollup itself takes a query for a part of the file's name.
      if (!source.includes("?") || !parseId(source)) return null;
      const query = source.slice(source.indexOf("?"));
      const resolved = await this.resolve(source.slice(0, -query.length), importer);
      return resolved && { ...resolved, id: resolved.id.replace(/\?.*/, "") + query };
    },
  },
  renderChunk(code: string, { fileName }: Readonly<{ fileName: string }>) {
    if (!code.includes(outputFolder)) return null;
    const path = `${posix.relative(posix.dirname(fileName), ".") || "."}/`;
    return { code: code.replace(new RegExp(`(?<=(?:from|import)\\s*["'\`])${outputFolder}`, "g"), path), map: null };
  },
};

export const rollupLike = (
  options: Options,
  compiler: Compiler,
  adapter: Adapter = rollupAdapter,
): UnpluginOptions => ({
  ...pluginFor(options, compiler, adapter),
  rollup: hooks,
  rolldown: hooks,
  vite: hooks,
});
