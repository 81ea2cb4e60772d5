/** What the plugin does in every bundler. Each bundler's own file adds what it needs besides. */
import { posix } from "node:path";
import { wasmSpecifier, wasmUrl } from "@bantam/backend-wasm";
import { digest, stemOf } from "@bantam/core/node";
import type { UnpluginBuildContext, UnpluginContext, UnpluginOptions } from "unplugin";
import type { Compiled, Compiler, Setting } from "./compiler.ts";
import { GallinaError } from "./errors.ts";
import { gallinaId, parseId } from "./ids.ts";
import type { Options, Pattern } from "./options.ts";

export type LoadContext = UnpluginBuildContext & UnpluginContext;

export type WasmFile = Readonly<{ fileName: string; source: Uint8Array }>;

export type Adapter = Readonly<{
  setting(context: LoadContext): Setting;
  /** Puts the file in the output, and gives an expression for its URL. */
  emitAsset(context: LoadContext, file: WasmFile): string;
  /** Puts the file in the output, and gives a specifier that imports it from there. */
  emitModule(context: LoadContext, file: WasmFile): string;
  /** By default, the files are handed to the bundler to watch. */
  watch?(context: LoadContext, id: string, compiled: Compiled): void;
  /** By default, the error is thrown. */
  refuse?(context: LoadContext, error: GallinaError): string;
}>;

/** A pattern is about the file, whatever query follows it. */
function withQueries(patterns: Pattern | readonly Pattern[] | undefined): Pattern[] {
  return [patterns ?? []].flat().flatMap((pattern): Pattern[] => {
    if (typeof pattern === "string") return [pattern, `${pattern}[?]*`];
    return [new RegExp(pattern.source.replace(/(?<!\\)\$/g, "(?:\\?.*)?$"), pattern.flags)];
  });
}

export function pluginFor(options: Options, compiler: Compiler, adapter: Adapter): UnpluginOptions {
  async function load(this: LoadContext, id: string): Promise<string | undefined> {
    const imported = parseId(id);
    if (!imported) return undefined;
    const compiled = await compiler.compile(imported, adapter.setting(this));
    if (adapter.watch) adapter.watch(this, id, compiled);
    else for (const file of compiled.watchFiles) this.addWatchFile(file);
    for (const warning of compiled.warnings) this.warn(warning);

    const { result } = compiled;
    if (result instanceof GallinaError) {
      if (adapter.refuse) return adapter.refuse(this, result);
      throw result;
    }
    if (options.emitC !== undefined && !adapter.setting(this).isDevelopment) {
      for (const { path, contents } of result.sources ?? []) {
        this.emitFile({ type: "asset", fileName: posix.join(options.emitC, path), source: contents });
      }
    }
    if (!result.wasm) return result.code;
    const stem = stemOf(imported.path);
    const file = {
      fileName: `${stem.replace(/[^\w-]/g, "_")}-${digest(result.wasm).slice(0, 8)}.wasm`,
      source: result.wasm,
    };
    return options.wasm === "asset"
      ? result.code.replace(wasmUrl(stem), () => adapter.emitAsset(this, file))
      : result.code.replace(wasmSpecifier(stem), () => JSON.stringify(adapter.emitModule(this, file)));
  }

  const include = options.include === undefined ? gallinaId : withQueries(options.include);
  return {
    name: "bantam",
    enforce: "pre",
    load: { filter: { id: { include, exclude: withQueries(options.exclude) } }, handler: load },
  };
}
