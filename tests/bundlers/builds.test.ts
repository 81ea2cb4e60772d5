import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { folderWith } from "../support/folders.ts";
import { node, output } from "../support/processes.ts";
import { bundlers } from "./bundlers.ts";

const app = {
  "package.json": '{ "type": "module", "sideEffects": false }',
  "main.js": `
    import { triple } from "./src/prog.g";
    import some from "./src/prog.g?only=shout";
    import { seven } from "./src/other.v";
    import { packaged } from "./node_modules/dependency/index.js";
    console.log(triple(seven), Object.keys(some).join(), some.shout("a"), packaged);`,
  "src/prog.g": `Require Import String Base.
    Definition triple (n : nat) := base * n.
    Definition unused_constant := 1.
    (* @import upper from "../lib/host.js" *) Axiom upper : string -> string.
    Definition shout (s : string) := upper s.`,
  "src/Base.g": "Definition base := 3.",
  "src/other.v": "Definition seven := 7.",
  "lib/host.js": "export const upper = (text) => text.toUpperCase();",
  "node_modules/dependency/package.json": '{ "type": "module", "sideEffects": false }',
  "node_modules/dependency/index.js": 'export { packaged } from "./packaged.g";',
  "node_modules/dependency/packaged.g": "Definition packaged := true.",
};

const small = {
  "package.json": '{ "type": "module" }',
  "main.js": 'import { double } from "./prog.g"; console.log(double(21));',
  "prog.g": "Definition double n := 2 * n.",
};

/** Stands for a runtime that imports `.wasm` files compiled, and forbids compiling bytes. */
const strictRuntime = {
  "register.js":
    'import { register } from "node:module"; register("./hooks.js", import.meta.url); globalThis.compile = WebAssembly.compile; WebAssembly.Module = WebAssembly.compile = undefined;',
  "hooks.js": `export const load = (url, context, next) => url.endsWith(".wasm")
    ? { format: "module", shortCircuit: true, source: 'import fs from "node:fs"; export default await compile(fs.readFileSync(new URL(import.meta.url)));' }
    : next(url, context);`,
};

const wasmFiles = (folder) =>
  readdirSync(join(folder, "dist"), { recursive: true }).filter((name) => name.endsWith(".wasm"));

describe.each(Object.entries(bundlers))("%s", (_, bundle) => {
  it("builds an app that runs, with declarations, no absolute path and no unused constant", async () => {
    const folder = folderWith(app);
    await bundle(folder, {});
    expect(await output(node(["dist/main.js"], { cwd: folder }))).toBe("21n shout A true");
    expect(readFileSync(join(folder, "src/prog.d.g.ts"), "utf8")).toContain("triple");
    expect(existsSync(join(folder, "node_modules/dependency/packaged.d.g.ts"))).toBe(false);
    expect(readFileSync(join(folder, "dist/main.js"), "utf8").replace(/^\s*\/\/.*/gm, "")).not.toContain(folder);
  });

  it("reports a fault at its place", async () => {
    const folder = folderWith({ ...small, "prog.g": "\nDefinition double n := 2 * m." });
    await expect(bundle(folder, {})).rejects.toThrow(/prog\.g:2:28: error: /);
  });

  it("emits the WebAssembly as an asset", async () => {
    const folder = folderWith(small);
    await bundle(folder, { wasm: "asset" });
    expect(wasmFiles(folder)).toHaveLength(1);
    expect(await output(node(["dist/main.js"], { cwd: folder }))).toBe("42n");
  });

  it("imports the WebAssembly as a compiled module", async () => {
    const folder = folderWith({ ...small, ...strictRuntime });
    await bundle(folder, { wasm: "module" });
    expect(await output(node(["--import", "./register.js", "dist/main.js"], { cwd: folder }))).toBe("42n");
  });
});

it.each(["vite", "rollup", "rolldown", "esbuild"])("%s drops a constant that is not used", async (name) => {
  const folder = folderWith(app);
  await bundlers[name](folder, {});
  expect(readFileSync(join(folder, "dist/main.js"), "utf8")).not.toContain("unused_constant");
});
