import { spawn } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { loadModule, prelude } from "../support/compile.ts";
import { folderWith, writeTree } from "../support/folders.ts";
import { bantam, cli, output } from "../support/processes.ts";

const cwd = folderWith({
  "prog.g": `${prelude}Definition main := [1; -2].\nDefinition scale (k : Z) (l : list Z) := map (Z.mul k) l.\n`,
  "bad.g": `${prelude}Definition main : Z :=\n  true.\n`,
  "hungry.g": "Require Import List. Definition main := length (rev_append (seq 0 (1000 * 1000 * 100)) nil).",
  "deep.g": `Definition main := ${"S (".repeat(1900)}O${")".repeat(1900)}.`,
});

describe("run", () => {
  it("prints main, or a function applied to Gallina terms", async () => {
    expect(await bantam(["run", "prog.g", "--proofs", "skip"], { cwd })).toEqual({
      status: 0,
      stdout: "[1; -2]\n",
      stderr: "",
    });
    expect(await output(bantam(["run", "prog.g", "scale", "-3", "main ++ [0]", "--target", "eval"], { cwd }))).toBe(
      "[-3; 6; 0]",
    );
  });

  it("locates a fault in an argument", async () => {
    const { status, stderr } = await bantam(["run", "prog.g", "scale", "1", "[true]", "--proofs", "skip"], { cwd });
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^<argument 2>:1:\d+: error: /)]);
  });

  it("reports a program that runs out of memory", async () => {
    const result = await bantam(["run", "hungry.g", "--max-memory", "16M", "--proofs", "skip"], { cwd });
    expect(result).toEqual({ status: 1, stdout: "", stderr: "bantam: error: out of memory\n" });
  });

  it("compiles what is too deep for the main thread's stack", async () => {
    expect(await output(bantam(["run", "deep.g", "--proofs", "skip"], { cwd }))).toBe("1900");
  });
});

describe("build", () => {
  it("writes a module and its declarations, the same from any folder", async () => {
    await output(bantam(["build", "prog.g", "-o", "out", "--proofs", "skip"], { cwd }));
    expect(readdirSync(join(cwd, "out"))).toEqual(["prog.d.mts", "prog.mjs"]);
    expect(loadModule(join(cwd, "out/prog.mjs")).scale(2, [4])).toEqual([8n]);
    const elsewhere = folderWith({ "a b/é/prog.g": readFileSync(join(cwd, "prog.g")) });
    await output(bantam(["build", join(elsewhere, "a b/é/prog.g"), "-o", elsewhere, "--proofs", "skip"]));
    for (const file of ["prog.d.mts", "prog.mjs"])
      expect(readFileSync(join(elsewhere, file), "utf8")).toBe(readFileSync(join(cwd, "out", file), "utf8"));
  });

  it("gives a faulty program a located diagnostic, and writes nothing", async () => {
    const { status, stdout, stderr } = await bantam(["build", "bad.g", "-o", "none"], { cwd });
    expect([status, stdout, existsSync(join(cwd, "none"))]).toEqual([1, "", false]);
    expect(stderr).toMatch(/^bad\.g:3:3: error: /);
    expect(stderr).not.toMatch(/^\s+at /m);
  });

  it("lists a stage", async () => {
    expect(await output(bantam(["build", "prog.g", "--emit", "lambda-box", "--proofs", "skip"], { cwd }))).toContain(
      "scale",
    );
  });
});

it.each([
  [[], "say what to do"],
  [["biuld", "prog.g"], "Did you mean `build`?"],
  [["run", "prog.g", "--taget", "eval"], "Did you mean `--target`?"],
  [["run", "missing.g"], "missing.g does not exist"],
  [["build", "prog.g"], "needs an output folder"],
  [["build", "prog.g", "-o", "out", "--target", "eval"], "cannot build"],
  [["build", "prog.g", "--emit", "ssa"], 'no stage "ssa"'],
  [["build", "prog.g", "-o", "prog.g", "--proofs", "skip"], "cannot write to"],
  [["run", "prog.g", "--max-memory", "1K", "--proofs", "skip"], "maxMemory must be an integer from 1048576"],
  [["run", "prog.g", "--max-memory", "-1"], 'not "-1"'],
])("exits with 2 for the wrong call %j", async (args, message) => {
  expect(await bantam(args, { cwd })).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
});

it("keeps declarations current with --watch, through errors, required files and new files", async () => {
  const folder = folderWith({
    "main.g": "Require Import Base. Definition copy := base.",
    "Base.g": "Definition base := 1.",
  });
  const watcher = spawn(process.execPath, [cli, "types", ".", "--watch", "--proofs", "skip"], { cwd: folder });
  onTestFinished(() => watcher.kill());
  let stderr = "";
  watcher.stderr.on("data", (data) => {
    stderr += data;
  });
  const eventually = (read, text) => vi.waitFor(() => expect(read()).toContain(text), { timeout: 60_000 });
  const file = (name) => () => readFileSync(join(folder, name), "utf8");
  await eventually(file("main.d.g.ts"), "copy: bigint");
  writeTree(folder, { "Base.g": "Definition base := oops." });
  await eventually(() => stderr, "Base.g:1:20: error");
  writeTree(folder, { "Base.g": "Definition base := true.", "new.g": "Definition fresh := tt." });
  await eventually(file("main.d.g.ts"), "copy: boolean");
  await eventually(file("new.d.g.ts"), "fresh: undefined");
});
