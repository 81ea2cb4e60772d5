import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { Plugin } from "vitepress";

const vue = dirname(createRequire(import.meta.url).resolve("vue/package.json"));

/** Vite looks for packages from the folder of the pages, which is outside this package and finds none of its own. */
export function resolveFromApp(): Plugin {
  return {
    name: "resolve-from-app",
    config: () => ({
      resolve: {
        alias: [
          { find: /^vue$/, replacement: join(vue, "dist/vue.runtime.esm-bundler.js") },
          { find: /^vue\/(server-renderer|jsx-runtime)$/, replacement: join(vue, "$1/index.mjs") },
        ],
      },
    }),
    configResolved({ optimizeDeps }) {
      // They are all ES modules, which need no bundling, and finding one late would reload the page.
      Object.assign(optimizeDeps, { include: [], noDiscovery: true });
    },
  };
}
