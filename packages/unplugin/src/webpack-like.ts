/** What webpack and Rspack share. */
import type { UnpluginOptions } from "unplugin";
import type { ProofReporter } from "./background-proofs.ts";
import { Compiler } from "./compiler.ts";
import type { Options } from "./options.ts";
import { type LoadContext, pluginFor, type WasmFile } from "./plugin.ts";

const terminal: ProofReporter = { warn: console.warn, refuse: (_path, { message }) => console.error(message) };

const externalPrefix = "bantam-output:";

type LoaderContext = Readonly<{
  mode?: string;
  _compiler?: Readonly<{ watchMode?: boolean }>;
  emitFile(name: string, contents: Buffer): void;
}>;
type Bundler = Readonly<{ options: { externals?: unknown } }>;

/** Through the loader, so that a cached module still brings its file. */
function loaderOf(context: LoadContext): LoaderContext {
  const native: unknown = context.getNativeBuildContext?.();
  return (native as Readonly<{ loaderContext: LoaderContext }>).loaderContext;
}

function emit(context: LoadContext, { fileName, source }: WasmFile): string {
  loaderOf(context).emitFile(fileName, Buffer.from(source));
  return fileName;
}

function leaveWasmExternal({ options }: Bundler): void {
  const external = (
    { request = "" }: Readonly<{ request?: string }>,
    done: (error?: undefined, result?: string) => void,
  ): void =>
    done(
      undefined,
      request.startsWith(externalPrefix) ? `module ./${request.slice(externalPrefix.length)}` : undefined,
    );
  options.externals = [external, options.externals ?? []].flat();
}

export function webpackLike(options: Options): UnpluginOptions {
  const plugin = pluginFor(options, new Compiler(options), {
    setting: (context) => {
      const { mode, _compiler } = loaderOf(context);
      const isDevelopment = mode === "development";
      return { isDevelopment, reporter: isDevelopment && _compiler?.watchMode ? terminal : undefined };
    },
    emitAsset: (context, file) =>
      `new URL(__webpack_public_path__ + ${JSON.stringify(emit(context, file))}, __webpack_base_uri__)`,
    emitModule: (context, file) => externalPrefix + emit(context, file),
  });
  return options.wasm === "module" ? { ...plugin, webpack: leaveWasmExternal, rspack: leaveWasmExternal } : plugin;
}
