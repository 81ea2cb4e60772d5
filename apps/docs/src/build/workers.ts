/** `import url from "worker:a/b"` gives the address of src/a/b.ts, bundled on its own. */
import { join } from "node:path";
import { type Plugin as BundlerPlugin, build } from "esbuild";
import type { Plugin } from "vitepress";

const scheme = "worker:";

/** A back end imports on demand the part that needs Node, which is its way to run a program. The playground has its own. */
const leaveOutNode: BundlerPlugin = {
  name: "leave-out-node",
  setup: ({ onResolve }) =>
    onResolve({ filter: /^\.\// }, ({ kind }) => (kind === "dynamic-import" ? { external: true } : undefined)),
};

/** The compiler is hundreds of modules, which esbuild bundles many times faster than Vite's own worker build does. */
export function bundleWorkers(app: string): Plugin {
  async function bundle(name: string): Promise<string> {
    const outfile = join(app, ".vitepress/cache/workers", `${name}.js`);
    await build({
      entryPoints: [join(app, "src", `${name}.ts`)],
      outfile,
      bundle: true,
      minify: true,
      format: "esm",
      target: "es2022",
      plugins: [leaveOutNode],
    });
    return outfile;
  }
  return {
    name: "bundle-workers",
    enforce: "pre",
    // A small file would be inlined as a `data:` URL, and a worker from one has no origin to load its blobs from.
    config: () => ({ build: { assetsInlineLimit: 0 } }),
    resolveId: async (id) => (id.startsWith(scheme) ? `${await bundle(id.slice(scheme.length))}?url` : undefined),
  };
}
