import type { Plugin, PluginBuild } from "esbuild";
import { createEsbuildPlugin } from "unplugin";
import type { Compiler } from "./compiler.ts";
import type { Options } from "./options.ts";
import { pluginFor, type WasmFile } from "./plugin.ts";

const namespace = "bantam-wasm";

export function esbuildPlugin(options: Options, compiler: Compiler, forcesInline = false): Plugin {
  const files = new Map<string, Uint8Array>();
  function specifierOf({ fileName, source }: WasmFile): string {
    files.set(fileName, source);
    return `${namespace}:${fileName}`;
  }

  function serveWasm(build: PluginBuild): void {
    build.onResolve({ filter: new RegExp(`^${namespace}:`) }, ({ path }) => ({
      path: path.slice(namespace.length + 1),
      namespace,
    }));
    build.onLoad({ filter: /./, namespace }, ({ path }) => ({
      contents: files.get(path),
      loader: options.wasm === "asset" ? "file" : "copy",
    }));
  }

  const plugin = pluginFor(options, compiler, {
    setting: () => ({ isDevelopment: false, forcesInline }),
    emitAsset: (_context, file) => `new URL(require(${JSON.stringify(specifierOf(file))}), import.meta.url)`,
    emitModule: (_context, file) => specifierOf(file),
    // A throw would lose the files to watch.
    refuse(context, { message }) {
      context.error(message);
      return "";
    },
  });
  return createEsbuildPlugin(() => ({
    ...plugin,
    esbuild: { onLoadFilter: /\.[gv]$/, loader: "js", setup: serveWasm },
  }))(undefined);
}
