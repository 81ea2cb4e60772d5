import { join } from "node:path";
import { build, preview } from "vite";
import { expect, it, onTestFinished } from "vitest";
import { describeInChromium } from "../support/browser.ts";
import { folderWith, repository } from "../support/folders.ts";
import { execute, output } from "../support/processes.ts";

const example = (name) => join(repository, "examples", name);

it.each([
  ["vite-app", "Total    100.00"],
  ["rollup-app", "Venus, Earth, Mars"],
  ["webpack-app", "fibonacci(200) = 280571172992510140037611932413038677189525"],
])("%s builds and prints its result", async (name, printed) => {
  expect(await output(execute("npm", ["start"], { cwd: example(name) }))).toContain(printed);
});

describeInChromium("the Vite example's page", (open) => {
  it("splits bills, and refuses one that nobody pays", async () => {
    const config = { root: example("vite-app"), logLevel: "silent", build: { outDir: folderWith() } };
    await build(config);
    const server = await preview({ ...config, preview: { port: 0, host: "127.0.0.1" } });
    onTestFinished(() => server.close());
    const { page, errors } = await open(server.resolvedUrls.local[0]);
    const shares = () => page.locator(".owed").allTextContents();
    expect(await shares()).toEqual(["33.33", "33.33", "33.34"]);

    await page.getByRole("button", { name: "Add a guest" }).click();
    await page.getByLabel("Weight").first().fill("4");
    await page.getByLabel("The bill").fill("700000000000000000000.01");
    expect(await shares()).toEqual(
      ["400", "100", "100", "100"].map((lead, at) => `${lead}${",000".repeat(6)}.0${at === 3 ? 1 : 0}`),
    );

    for (let left = 4; left > 0; left--) await page.getByLabel("Remove this guest").first().click();
    expect(await page.locator("#verdict").textContent()).toBe("split: requires 0 < total_weight guests");
    await page.getByRole("button", { name: "Add a guest" }).click();
    expect(await shares()).toEqual([`700${",000".repeat(6)}.01`]);
    expect(errors).toEqual([]);
  });
});
