/** Builds that are killed, or that run side by side, in real processes. */
import { readdirSync, readFileSync, rmSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, it } from "vitest";
import { folderWith, repository, writeTree } from "../support/folders.ts";
import { cli, node, output } from "../support/processes.ts";

const plugin = pathToFileURL(join(repository, "packages/unplugin/dist/rollup.js"));

const scripts = {
  // Kills its own process at step number STEP: halfway through a write in this folder, or just before a rename.
  "saboteur.mjs": `
    import fs from "node:fs";
    import { syncBuiltinESMExports } from "node:module";
    const { writeFileSync, renameSync } = fs;
    let steps = Number(process.env.STEP);
    const isLast = (path) => String(path).match(/(out|plugin-cache).[^/]*$|prog\\.d/) && --steps === 0;
    const die = () => process.kill(process.pid, "SIGKILL");
    fs.writeFileSync = (path, data, options) =>
      isLast(path) ? die(writeFileSync(path, data.slice(0, data.length / 2))) : writeFileSync(path, data, options);
    fs.renameSync = (from, to) => (isLast(from) ? die() : renameSync(from, to));
    syncBuiltinESMExports();`,
  "load.mjs": `
    import bantam from ${JSON.stringify(plugin)};
    const { load } = bantam({ proofs: "skip", cache: "plugin-cache" });
    const code = await (load.handler ?? load).call({ addWatchFile() {}, warn() {} }, "prog.g");
    console.log((await import("data:text/javascript," + encodeURIComponent(code))).answer);`,
};

const build = (name) => [cli, "build", name, "-o", "out", "--proofs", "skip"];
const sabotaged = (args, cwd, step) => node(["--import", "./saboteur.mjs", ...args], { cwd, env: { STEP: step } });
const read = (folder, ...names) => names.map((name) => readFileSync(join(folder, name), "utf8"));
const outputs = ["out/prog.mjs", "out/prog.d.mts"];

it("leaves each output as it was or as it should be, wherever the command is killed", async () => {
  const cwd = folderWith({ ...scripts, "prog.g": "Definition before := 1." });
  await output(node(build("prog.g"), { cwd }));
  const before = read(cwd, ...outputs);
  writeTree(cwd, { "prog.g": "Definition after := 2." });
  const left = [];
  while ((await sabotaged(build("prog.g"), cwd, left.length + 1)).status === "SIGKILL") {
    left.push(read(cwd, ...outputs));
    writeTree(cwd, Object.fromEntries(outputs.map((name, at) => [name, before[at]])));
  }
  const after = read(cwd, ...outputs);
  expect(after).toEqual(outputs.map(() => expect.stringContaining("after")));
  expect(left.length).toBeGreaterThanOrEqual(outputs.length);
  for (const files of left) for (const [at, file] of files.entries()) expect([before[at], after[at]]).toContain(file);
});

it("removes the drafts of a killed build, once they are too old to be a running one's", async () => {
  const cwd = folderWith({ ...scripts, "prog.g": "Definition answer := 42.", "out/.mine.tmp": "" });
  const listing = () => readdirSync(join(cwd, "out")).sort();
  expect((await sabotaged(build("prog.g"), cwd, 2)).status).toBe("SIGKILL");
  const [old, young] = listing();
  for (const name of [old, ".mine.tmp"]) utimesSync(join(cwd, "out", name), 0, 0);
  await output(node(build("prog.g"), { cwd }));
  expect(listing()).toEqual([young, ".mine.tmp", "prog.d.mts", "prog.mjs"]);
});

it("builds rightly after a plugin was killed while it wrote to its cache", async () => {
  const cwd = folderWith({ ...scripts, "prog.g": "Definition answer := 42." });
  for (const step of [1, 2]) {
    rmSync(join(cwd, "plugin-cache"), { recursive: true, force: true });
    expect((await sabotaged(["load.mjs"], cwd, step)).status).toBe("SIGKILL");
    expect(await output(node(["load.mjs"], { cwd }))).toBe("42n");
  }
});

it("runs builds at once on one cache and one output folder", async () => {
  const cwd = folderWith({ ...scripts, "prog.g": "Definition answer := 42.", "other.g": "Definition answer := 7." });
  const commands = [["load.mjs"], ["load.mjs"], build("prog.g"), build("prog.g"), build("other.g")];
  const printed = await Promise.all(commands.map((args) => output(node(args, { cwd }))));
  expect(printed.slice(0, 2)).toEqual(["42n", "42n"]);
  const check = 'import a from "./out/prog.mjs"; import b from "./out/other.mjs"; console.log(a.answer, b.answer);';
  expect(await output(node(["--input-type=module", "-e", check], { cwd }))).toBe("42n 7n");
  expect(await output(node(["load.mjs"], { cwd }))).toBe("42n");
});
