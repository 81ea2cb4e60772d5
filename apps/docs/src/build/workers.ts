/** `import url from "worker:a/b"` gives the address of src/a/b.ts, bundled on its own. */
import { basename, join } from "node:path";
import { type Plugin as BundlerPlugin, build } from "esbuild";
import type { Plugin } from "vitepress";

const scheme = "worker:";

/** A back end imports on demand the part that needs Node, which is its way to run a program. The playground has its own. */
const leaveOutNode: BundlerPlugin = {
  name: "leave-out-node",
  setup: ({ onResolve }) =>
    onResolve({ filter: /^\.\// }, ({ kind }) => (kind === "dynamic-import" ? { external: true } : undefined)),
};

async function bundle(entry: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [entry],
    write: false,
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    plugins: [leaveOutNode],
  });
  return outputFiles[0].text;
}

/** The compiler is hundreds of modules, which esbuild bundles many times faster than Vite's own worker build does. */
export function bundleWorkers(app: string): Plugin {
  /** By address. Only the dev server has any. */
  let served: Map<string, string> | undefined;
  return {
    name: "bundle-workers",
    enforce: "pre",
    configureServer({ middlewares }) {
      served = new Map();
      middlewares.use(({ url = "" }, response, next) => {
        const source = served?.get(url);
        if (source === undefined) next();
        else response.setHeader("Content-Type", "text/javascript").end(source);
      });
    },
    resolveId: (id) => (id.startsWith(scheme) ? `\0${id}` : undefined),
    async load(id) {
      if (!id.startsWith(`\0${scheme}`)) return undefined;
      const path = id.slice(scheme.length + 1);
      const source = await bundle(join(app, "src", `${path}.ts`));
      const name = `${basename(path)}.js`;
      if (!served)
        return `export default import.meta.ROLLUP_FILE_URL_${this.emitFile({ type: "asset", name, source })};`;
      served.set(`/workers/${name}`, source);
      return `export default ${JSON.stringify(`/workers/${name}`)};`;
    },
  };
}
