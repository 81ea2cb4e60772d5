/** Each builds `folder`/main.js into `folder`/dist/main.js, an ES module, and throws the bundler's errors. */
import { join } from "node:path";
import { promisify } from "node:util";
import { loadModule } from "../support/compile.ts";

function plugin(name, options) {
  const loaded = loadModule(`@bantam/unplugin/${name}`);
  return (loaded.default ?? loaded)({ proofs: "skip", ...options });
}

const rollupLike = (name) => async (folder, options) => {
  const bundle = await (await import(name))[name]({
    input: join(folder, "main.js"),
    plugins: [plugin(name, options)],
  });
  await bundle.write({ dir: join(folder, "dist") });
  await bundle.close();
};

const webpackLike = (name, load) => async (folder, options) => {
  const stats = await promisify(await load())({
    mode: "production",
    optimization: { minimize: false },
    context: folder,
    entry: "./main.js",
    experiments: { outputModule: true },
    output: { module: true, filename: "main.js", path: join(folder, "dist") },
    plugins: [plugin(name, options)],
  });
  if (stats.hasErrors()) throw new Error(stats.toString("errors-only"));
};

export const bundlers = {
  async vite(folder, options) {
    const { build } = await import("vite");
    const rolldownOptions = { input: "main.js", output: { entryFileNames: "main.js" } };
    const config = { root: folder, base: "./", logLevel: "silent", build: { rolldownOptions, assetsInlineLimit: 0 } };
    await build({ ...config, plugins: [plugin("vite", options)] });
  },
  rollup: rollupLike("rollup"),
  rolldown: rollupLike("rolldown"),
  webpack: webpackLike("webpack", async () => (await import("webpack")).default),
  rspack: webpackLike("rspack", async () => (await import("@rspack/core")).rspack),
  async esbuild(folder, options) {
    const { build } = await import("esbuild");
    const config = {
      absWorkingDir: folder,
      entryPoints: ["main.js"],
      outdir: join(folder, "dist"),
      bundle: true,
      format: "esm",
      logLevel: "silent",
    };
    await build({ ...config, plugins: [plugin("esbuild", options)] });
  },
};
