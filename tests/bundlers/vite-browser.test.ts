import { join } from "node:path";
import bantam from "@bantam/unplugin/vite";
import { build, createServer, preview } from "vite";
import { expect, it, onTestFinished } from "vitest";
import { describeInChromium } from "../support/browser.ts";
import { folderWith, writeTree } from "../support/folders.ts";

const app = {
  _CoqProject: "-Q shared Shared",
  "shared/Middle.g": "Require Import Shared.Bottom. Definition middle := S bottom.",
  "shared/Bottom.g": "Definition bottom := 1.",
  "app/index.html":
    '<link rel="icon" href="data:,"><p id="page"></p><p id="worker"></p><script type="module" src="/main.js"></script>',
  "app/main.js": `
    import { answer } from "./prog.g";
    import { packaged } from "dependency";
    document.querySelector("#page").textContent = answer(packaged);
    new Worker(new URL("./worker.js", import.meta.url), { type: "module" }).onmessage = ({ data }) => {
      document.querySelector("#worker").textContent = data;
    };`,
  "app/worker.js": 'import { answer } from "./prog.g"; postMessage(answer(100));',
  "app/prog.g": "Require Import Shared.Middle. Definition answer n := middle * n.",
  "app/node_modules/dependency/package.json": '{ "name": "dependency", "type": "module", "main": "index.js" }',
  "app/node_modules/dependency/index.js": 'export { packaged } from "./packaged.g";',
  "app/node_modules/dependency/packaged.g": "Definition packaged := 10.",
};

const shows = (page, selector, text) =>
  page.locator(selector, { hasText: new RegExp(`^${text}$`) }).waitFor({ timeout: 60_000 });

async function serve(folder) {
  const server = await createServer({
    root: join(folder, "app"),
    logLevel: "silent",
    server: { port: 0, host: "127.0.0.1" },
    plugins: [bantam({ proofs: "skip" })],
  });
  onTestFinished(() => server.close());
  return server.listen();
}

describeInChromium("Vite in a browser", (open) => {
  it("reloads when a file outside the root, required two levels down, changes; and recovers from errors", async () => {
    const folder = folderWith(app);
    const server = await serve(folder);
    const { page } = await open(server.resolvedUrls.local[0]);
    await shows(page, "#page", 20);
    await shows(page, "#worker", 200);

    writeTree(folder, { "shared/Bottom.g": "Definition bottom := 2." });
    await shows(page, "#page", 30);

    writeTree(folder, { "shared/Bottom.g": "\nDefinition bottom := two." });
    const overlay = page.locator("vite-error-overlay");
    expect(await overlay.locator(".file").textContent()).toContain("Bottom.g:2:");
    expect(await overlay.locator(".frame").textContent()).toContain("Definition bottom := two.");

    writeTree(folder, { "shared/Bottom.g": "Require Import Later. Definition bottom := later." });
    await overlay.locator(".message-body", { hasText: "Later" }).waitFor();
    writeTree(folder, { "shared/Later.g": "Definition later := 3." });
    await shows(page, "#page", 40);
    expect((await server.ssrLoadModule("/prog.g")).answer(1)).toBe(4n);
  });

  it.each([
    ["inline", "es2020"],
    ["asset", "es2022"],
  ])("builds %s WebAssembly for %s, under a base path and a strict content security policy", async (wasm, target) => {
    const config = { root: join(folderWith(app), "app"), base: "/some/base/", logLevel: "silent" };
    await build({
      ...config,
      build: { target },
      worker: { format: "es" },
      plugins: [bantam({ proofs: "skip", wasm })],
    });
    const headers = { "Content-Security-Policy": "default-src 'self' data:; script-src 'self' 'wasm-unsafe-eval'" };
    const server = await preview({ ...config, preview: { port: 0, host: "127.0.0.1", headers } });
    onTestFinished(() => server.close());
    const { page, errors } = await open(server.resolvedUrls.local[0]);
    await shows(page, "#page", 20);
    await shows(page, "#worker", 200);
    expect(errors).toEqual([]);
  });
});
