import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitepress";
import { layouts } from "../src/build/layouts.ts";
import { adaptMarkdown, slugify } from "../src/build/markdown.ts";
import { resolveFromApp } from "../src/build/resolve.ts";
import { sidebar } from "../src/build/sidebar.ts";
import { bundleWorkers } from "../src/build/workers.ts";

const app = fileURLToPath(new URL("..", import.meta.url));
const base = process.env.BANTAM_SITE_BASE ?? "/";

export default defineConfig({
  title: "Bantam",
  description: "Compiles Gallina, the language of the Coq (Rocq) prover, so that a proved function is one import away",
  srcDir: "../../docs",
  outDir: "dist",
  base,
  head: [["link", { rel: "icon", href: `${base}logo.svg` }]],
  markdown: {
    attrs: { disable: true },
    theme: { light: "github-light-default", dark: "github-dark-default" },
    anchor: { slugify },
    // Loading a grammar on demand blocks on another thread, which is slower.
    shikiSetup: (shiki) => shiki.loadLanguage("coq", "ts", "sh", "console", "c", "html", "jsonc"),
    config: adaptMarkdown,
  },
  transformPageData: ({ relativePath, frontmatter }) => ({ frontmatter: { ...frontmatter, ...layouts[relativePath] } }),
  themeConfig: {
    logo: "/logo.svg",
    nav: [
      { text: "Manual", link: "/getting-started" },
      { text: "Playground", link: "/playground" },
      { text: "Benchmarks", link: "/benchmarks" },
    ],
    sidebar,
    search: { provider: "local" },
    footer: { message: "Bantam is under the MIT licence." },
  },
  vite: {
    publicDir: join(app, "public"),
    plugins: [resolveFromApp(), bundleWorkers(app)],
    esbuild: { jsx: "automatic", jsxImportSource: "vue", jsxDev: false },
    build: { target: "es2022" },
  },
});
