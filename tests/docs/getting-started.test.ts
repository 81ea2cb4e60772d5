import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { build, preview } from "vite";
import { expect, it, onTestFinished } from "vitest";
import { describeInChromium } from "../support/browser.ts";
import { folderWith, repository } from "../support/folders.ts";
import { output, tsc } from "../support/processes.ts";
import { pages } from "./pages.ts";

describeInChromium("getting started", (open) => {
  it("makes the page that it promises, with the files that it shows", async () => {
    const { samples } = pages.find(({ path }) => path === "docs/getting-started.md");
    const files = Object.fromEntries(samples.map(({ file, code }) => [file, code]));
    const root = folderWith({ ...files, "package.json": '{ "type": "module" }' });
    mkdirSync(join(root, "node_modules"));
    symlinkSync(join(repository, "packages/unplugin"), join(root, "node_modules/bantam"));
    await build({ root, logLevel: "error" });
    await output(tsc(["-p", root]));

    const server = await preview({ root, configFile: false, preview: { host: "127.0.0.1", port: 0 } });
    onTestFinished(() => server.close());
    const { page, errors } = await open(server.resolvedUrls.local[0]);
    expect(await page.textContent("output")).toBe("Volume 100");
    await page.fill("input", "42");
    expect(await page.textContent("output")).toBe("Volume 42");
    expect(errors).toEqual([]);
  });
});
