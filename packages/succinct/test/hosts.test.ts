/** What the library asks of the engine and the bundler around it. */
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { describeInChromium } from "../../../tests/support/browser.ts";

const entry = new URL("../dist/index.js", import.meta.url);

/** What `script` prints, as JSON, in a fresh process. */
function run(script, ...flags) {
  const text = `const { BitVector } = await import(${JSON.stringify(entry)});\n${script}`;
  const options = { encoding: "utf8", stdio: "pipe" };
  return JSON.parse(execFileSync(process.execPath, [...flags, "--input-type=module", "-e", text], options));
}

const bundle = (name) =>
  buildSync({
    stdin: { contents: `export { ${name} } from ${JSON.stringify(fileURLToPath(entry))};`, resolveDir: "." },
    bundle: true,
    format: "iife",
    globalName: "succinct",
    platform: "browser",
    write: false,
  }).outputFiles[0].text;

test("100,000 small vectors can live at once", () => {
  const script = `const all = Array.from({ length: 1e5 }, (_, at) => BitVector.fromWords(Uint32Array.of(at, 1)));
    console.log(all.filter((vector, at) => vector.get(0) === at % 2 && vector.select1(vector.ones - 1) === 32).length);`;
  expect(run(script, "--max-old-space-size=200")).toBe(100_000);
});

test("past 1,000 memories vectors use JavaScript, until some have been dropped and freed", () => {
  const script = `const words = new Uint32Array(2 ** 13).fill(5);
    let all = Array.from({ length: 1010 }, () => BitVector.fromWords(words));
    const seen = [all.filter((vector) => vector.usesWasm).length, all.at(-1).rank1(2 ** 18)];
    all = undefined;
    for (let tries = 0; tries < 50 && !BitVector.fromWords(words).usesWasm; tries++) {
      gc();
      await new Promise((resolve) => setTimeout(resolve, 10));
    }
    console.log(JSON.stringify([...seen, BitVector.fromWords(words).usesWasm]));`;
  expect(run(script, "--expose-gc")).toEqual([1000, 2 ** 14, true]);
});

test("a large vector works without WebAssembly", () => {
  const script = `delete globalThis.WebAssembly;
    const vector = BitVector.fromWords(new Uint32Array(2 ** 14).fill(1));
    console.log(JSON.stringify([vector.usesWasm, vector.select1(1000)]));`;
  expect(run(script)).toEqual([false, 32_000]);
});

test("a browser bundle holds only what is imported", () => {
  expect(bundle("BitVector")).toContain("WebAssembly");
  expect(bundle("BitVector")).not.toMatch(/suffixArray|descend|bappend/);
  expect(bundle("Bits")).not.toContain("WebAssembly");
});

describeInChromium("in a browser", (open) => {
  test("the kernels start at once, on the main thread", async () => {
    const { page, errors } = await open("about:blank");
    await page.addScriptTag({ content: bundle("BitVector") });
    const seen = await page.evaluate(`{
      const vector = succinct.BitVector.fromWords(new Uint32Array(2 ** 14).fill(1));
      [vector.usesWasm, vector.rank1(65), vector.select1(1000)];
    }`);
    expect([seen, errors]).toEqual([[true, 3, 32_000], []]);
  });
});
