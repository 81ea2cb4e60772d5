import { existsSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import bantam from "@bantam/unplugin/rollup";
import { describe, expect, it } from "vitest";
import { fromText } from "../../packages/backend-wasm/dist/glue/loading.js";
import { folderWith, writeTree } from "../support/folders.ts";
import { bundlers } from "./bundlers.ts";

const files = {
  "prog.g": "Require Import Base. Fixpoint count_up n := match n with O => base | S k => 2 * count_up k end.",
  "Base.g": "Definition base := 1.",
};

const context = { addWatchFile() {}, warn() {} };
const loader = (options) => {
  const { load } = bantam({ proofs: "skip", ...options });
  return (id) => (load.handler ?? load).call(context, id);
};

/** A compilation always writes its entry anew, so the entries' identity shows whether there was one. */
function entriesOf(cache) {
  return readdirSync(cache).map((name) => `${name} ${statSync(join(cache, name), { bigint: true }).mtimeNs}`);
}

describe("the cache", () => {
  it("is keyed by contents and options, and survives a restart", async () => {
    const folder = folderWith(files);
    const [id, cache] = [join(folder, "prog.g"), join(folder, "cache")];
    const first = await loader({ cache })(id);
    const entries = entriesOf(cache);
    writeTree(folder, files);
    expect(await loader({ cache })(id)).toBe(first);
    expect(entriesOf(cache)).toEqual(entries);
    expect(await loader({ cache, maxMemory: 2 ** 24 })(id)).not.toBe(first);
    writeTree(folder, { "Base.g": "Definition base := 2." });
    expect(await loader({ cache })(id)).not.toBe(first);
  });

  it("takes a damaged entry for a miss", async () => {
    const folder = folderWith(files);
    const [id, cache] = [join(folder, "prog.g"), join(folder, "cache")];
    const first = await loader({ cache })(id);
    for (const name of readdirSync(cache)) writeFileSync(join(cache, name), "damaged");
    expect(await loader({ cache })(id)).toBe(first);
  });
});

it("takes backslashes in an id for slashes", async () => {
  const id = join(folderWith(files), "prog.g");
  expect(await loader()(id.replaceAll("/", "\\"))).toBe(await loader()(id));
});

it("gives the same bytes in another folder", async () => {
  expect(await loader()(join(folderWith(files), "prog.g"))).toBe(await loader()(join(folderWith(files), "prog.g")));
});

it("names the WebAssembly functions only when asked, or in development", async () => {
  const id = join(folderWith(files), "prog.g");
  const wasmOf = (code) => {
    const [, embedded] = /new WebAssembly\.Module\([\w$]+\(("[^"]*")\)\)/.exec(code);
    return Buffer.from(fromText(JSON.parse(embedded))).toString("latin1");
  };
  expect(wasmOf(await loader({ names: true })(id))).toContain("count_up");
  expect(wasmOf(await loader()(id))).not.toContain("count_up");
});

it("honours include, exclude and dts", async () => {
  const app = {
    "main.js": 'export { one as only } from "./a/prog.g?only=one"; export * from "./a/prog.g";',
    "a/prog.g": "Definition one := 1.",
  };
  const folder = folderWith(app);
  await bundlers.rollup(folder, { include: "**/a/*.g", dts: false });
  expect(existsSync(join(folder, "a/prog.d.g.ts"))).toBe(false);
  await expect(bundlers.rollup(folder, { exclude: /prog\.g$/ })).rejects.toThrow();
  await expect(bundlers.rollup(folder, { include: "**/b/*.g" })).rejects.toThrow();
});

it("refuses a wrong option or export", async () => {
  expect(() => bantam({ proof: "require" })).toThrow("there is no option `proof`. Did you mean `proofs`?");
  expect(() => bantam({ proofs: true })).toThrow("the option `proofs` must be");
  await expect(loader()(`${join(folderWith(files), "prog.g")}?only=count_pu`)).rejects.toThrow(
    "Did you mean `count_up`?",
  );
});
