/** Every Gallina sample is compiled, and given to Coq. Every TypeScript sample is type-checked, bundled and run. */
import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import bantam from "@bantam/unplugin/esbuild";
import { build } from "esbuild";
import { beforeAll, describe, expect, it } from "vitest";
import { request, succeeded } from "../support/compile.ts";
import { folderWith, repository, writeTree } from "../support/folders.ts";
import { node, output, tsc } from "../support/processes.ts";
import { describeWithTool } from "../support/tools.ts";
import { pages, playgroundExamples } from "./pages.ts";

const root = folderWith({
  "package.json": '{ "type": "module" }',
  "tsconfig.json": JSON.stringify({
    compilerOptions: {
      target: "es2023",
      module: "preserve",
      types: [],
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      allowArbitraryExtensions: true,
      allowImportingTsExtensions: true,
    },
  }),
});
const folderOf = (page) => join(root, page.path.replace(/\W/g, "_"));
const samplesOf = (page, language) => page.samples.filter((sample) => sample.language === language);

/** `f(1); // 2n` and `f(0); // throws RangeError: …` become assertions. */
const withAssertions = (code) =>
  `import $assert from "node:assert/strict";${code}`.replace(/^(\S.*); \/\/ (.+)$/gm, (line, expression, comment) => {
    if (/^(const|let|import|export) /.test(line)) return line;
    const thrown = /^throws (.*)/.exec(comment)?.[1];
    return thrown
      ? `$assert.throws(() => ${expression}, (error) => String(error).startsWith(${JSON.stringify(thrown)}));`
      : `$assert.deepEqual(${expression}, ${comment});`;
  });

/** A script that a page loads is run with that page, in Chromium. */
const isRunInNode = (page, { file }) =>
  !file.endsWith(".d.ts") && !samplesOf(page, "html").some(({ code }) => code.includes(file));

async function runScripts(page, scripts) {
  const folder = folderOf(page);
  writeTree(
    folder,
    Object.fromEntries(scripts.map(({ file, code }) => [`${file}.asserting.mts`, withAssertions(code)])),
  );
  const outfile = join(folder, "bundle.mjs");
  await build({
    stdin: { contents: scripts.map(({ file }) => `import "./${file}.asserting.mts";`).join("\n"), resolveDir: folder },
    outfile,
    bundle: true,
    format: "esm",
    platform: "node",
    packages: "external",
    logLevel: "silent",
    plugins: [bantam({ frontend: "builtin", proofs: "skip" })],
  });
  await output(node([outfile], { cwd: folder }));
}

beforeAll(() => {
  mkdirSync(join(root, "node_modules"));
  symlinkSync(join(repository, "tests/node_modules/@bantam"), join(root, "node_modules/@bantam"));
  symlinkSync(join(repository, "packages/unplugin"), join(root, "node_modules/bantam"));
  for (const page of pages) {
    const files = page.samples.filter(({ file }) => file !== "tsconfig.json").map(({ file, code }) => [file, code]);
    writeTree(folderOf(page), Object.fromEntries(files));
  }
});

describe("the samples", () => {
  for (const page of pages) {
    const folder = folderOf(page);
    for (const { file } of samplesOf(page, "coq"))
      it(`${page.path}: ${file} compiles`, async () => {
        expect(succeeded(await request(join(folder, file), { kind: "build", folder })).artifacts).not.toEqual([]);
        writeTree(folder, artifactsOf(await request(join(folder, file), { kind: "types" })));
      });

    const scripts = samplesOf(page, "ts").filter((sample) => isRunInNode(page, sample));
    if (scripts.length > 0) it(`${page.path}: the TypeScript does what it says`, () => runScripts(page, scripts));
  }

  it("are well typed", async () => {
    await output(tsc(["-p", root]));
  });

  it.each(["1 + 1; // 3", "1 + 1; // throws RangeError", "BigInt(0.5); // throws TypeError"])(
    "would fail with %s",
    async (line) => {
      const running = runScripts({ path: "wrong" }, [{ file: "wrong.ts", code: `\n${line}\n` }]);
      await expect(running).rejects.toThrow(/AssertionError/);
    },
  );

  it("name no language that would leave them untested", () => {
    const languages = pages.flatMap(({ samples }) => samples.map(({ language }) => language));
    expect(languages.filter((name) => /^(typescript|tsx|js|javascript|gallina|rocq|v)$/.test(name))).toEqual([]);
  });
});

function artifactsOf(outcome) {
  return Object.fromEntries(succeeded(outcome).artifacts.map(({ path, contents }) => [path, contents]));
}

describeWithTool("coqc", "Coq", () => {
  it("accepts the samples and the playground's examples, with their proofs", async () => {
    const sources = [...pages.flatMap((page) => samplesOf(page, "coq").map(({ code }) => code)), ...playgroundExamples];
    const modules = sources.map((source, at) => `Module Sample${at}.\n${source}\nEnd Sample${at}.`);
    // Through Bantam, which gives Coq the libraries that it ships.
    const path = join(folderWith({ "samples.g": modules.join("\n") }), "samples.g");
    const outcome = succeeded(await request(path, { kind: "check" }, { proofs: "auto" }));
    expect(outcome).toMatchObject({ dependsOnCoq: true, diagnostics: [] });
  });
});
