import { join } from "node:path";
import { preview } from "vite";
import { folderWith, repository } from "../support/folders.ts";
import { node, output } from "../support/processes.ts";

const base = "/under/a/path/";
export const buildTimeout = 300_000;

/** Builds the site, and serves it as a static host would, under a base path. */
export async function serveSite() {
  const app = join(repository, "apps/docs");
  const root = folderWith();
  const outDir = join(root, "dist");
  const vitepress = join(app, "node_modules/vitepress/bin/vitepress.js");
  await output(
    node([vitepress, "build", "--outDir", outDir], {
      cwd: app,
      env: { BANTAM_SITE_BASE: base },
      timeout: buildTimeout,
    }),
  );
  const server = await preview({
    root,
    base,
    appType: "mpa",
    configFile: false,
    preview: { host: "127.0.0.1", port: 0 },
  });
  return { url: server.resolvedUrls.local[0], folder: outDir, close: () => server.close() };
}
