import { expect, it } from "vitest";
import { describeInChromium, serveModules } from "../support/browser.ts";
import { request, succeeded } from "../support/compile.ts";
import { corpus } from "../support/corpus.ts";
import { folderWith } from "../support/folders.ts";

async function moduleOf(path) {
  const outcome = await request(path, { kind: "build", folder: folderWith({}) }, { only: ["main"] });
  return succeeded(outcome).artifacts.find((artifact) => artifact.path.endsWith(".mjs")).contents;
}

describeInChromium("Coq's answers in a browser", (open) => {
  it("come from every program of the corpus", async () => {
    const programs = corpus("core", "full", "edge");
    const modules = {};
    for (const { name, path } of programs) modules[`/${name}`] = await moduleOf(path);
    const { page, errors } = await open(await serveModules(modules));
    for (const { name, expected } of programs) {
      const answer = await page.evaluate(`import("/${name}").then(({ main }) => main.map(String))`);
      expect(answer, name).toEqual(expected);
    }
    expect(errors).toEqual([]);
  });
});
