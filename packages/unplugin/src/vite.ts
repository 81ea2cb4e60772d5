import { createRolldownPlugin, createVitePlugin } from "unplugin";
import type { Environment, Plugin, UserConfig } from "vite";
import { Compiler } from "./compiler.ts";
import { DevServer } from "./dev-server.ts";
import { esbuildPlugin } from "./esbuild-plugin.ts";
import type { Options } from "./options.ts";
import type { Adapter } from "./plugin.ts";
import { rollupAdapter, rollupLike } from "./rollup-like.ts";

export type { Options };

/** Vite bundles dependencies apart, with Rolldown or, before version 8, with esbuild. */
function forDependencies(options: Options, compiler: Compiler, usesRolldown: boolean): UserConfig["optimizeDeps"] {
  if (!usesRolldown) return { esbuildOptions: { plugins: [esbuildPlugin(options, compiler, true)] } };
  const adapter: Adapter = { ...rollupAdapter, setting: () => ({ isDevelopment: true, forcesInline: true }) };
  return {
    rolldownOptions: { plugins: [createRolldownPlugin(() => rollupLike(options, compiler, adapter))(undefined)] },
  };
}

/** Lets Vite and Vitest import `.g` and `.v` files. */
export default function bantam(options: Options = {}): Plugin {
  const compiler = new Compiler(options);
  let devServer: DevServer | undefined;

  const adapter: Adapter = {
    ...rollupAdapter,
    setting(context) {
      const { mode, config } = (context as unknown as Readonly<{ environment: Environment }>).environment;
      // Files are emitted only by a build, and by a server's only if it asks for them.
      return {
        isDevelopment: mode === "dev",
        forcesInline: mode === "dev" || !config.build.emitAssets,
        reporter: devServer,
      };
    },
    watch(context, id, compiled) {
      if (devServer) devServer.watch(id, compiled);
      else for (const file of compiled.watchFiles) context.addWatchFile(file);
    },
  };
  const loader = (): Plugin => createVitePlugin(() => rollupLike(options, compiler, adapter))(undefined) as Plugin;

  return {
    ...loader(),
    config() {
      const usesRolldown = "rolldownVersion" in (this?.meta ?? {});
      return { worker: { plugins: () => [loader()] }, optimizeDeps: forDependencies(options, compiler, usesRolldown) };
    },
    configureServer(server) {
      devServer = new DevServer(server, compiler);
    },
    closeBundle() {
      devServer?.close();
    },
    hotUpdate({ file, modules }) {
      return devServer?.modulesFor(this.environment, file, modules);
    },
  };
}
