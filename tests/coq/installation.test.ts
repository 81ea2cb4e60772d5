/** How Bantam finds Coq, and what it does when Coq is missing or misbehaves. The stand-ins are shell scripts. */
import { spawn } from "node:child_process";
import { chmodSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it, vi } from "vitest";
import { folderWith, writeTree } from "../support/folders.ts";
import { bantam, cli, execute, userEnvironment } from "../support/processes.ts";
import { describeWithTool } from "../support/tools.ts";

const program = "Lemma l : True. Proof. exact I. Qed. Definition main := 1.";

function project(script, name = "coqc") {
  const cwd = folderWith({ "prog.g": program, "tactics.g": "Definition main : nat. Proof. constructor. Defined." });
  if (script) {
    writeTree(cwd, { [`a b;$x/${name}`]: `#!/bin/sh\n${script}\n` });
    chmodSync(join(cwd, "a b;$x", name), 0o755);
  }
  return { cwd, env: { COQBIN: join(cwd, "a b;$x"), BANTAM_CACHE: join(cwd, "cache") } };
}

const version = 'case "$*" in *--version*) echo "The Coq Proof Assistant, version 8.16.1"; exit;; esac';
const hanging = `${version}\nsleep 300 & echo $! >"$BANTAM_CACHE/../pid"; wait`;

/** An orphan that has been killed stays a zombie until something reaps it. */
async function expectGone(pidFile) {
  const pid = readFileSync(pidFile, "utf8").trim();
  const state = async () => (await execute("ps", ["-o", "stat=", "-p", pid])).stdout.trim();
  await vi.waitFor(async () => expect(await state()).toMatch(/^(Z.*)?$/), { timeout: 20_000 });
}

it("without Coq, warns once, or says what to install", async () => {
  const setting = project();
  const automatic = await bantam(["run", "prog.g"], setting);
  expect([automatic.status, automatic.stdout, automatic.stderr.match(/warning: .*/g)]).toEqual([
    0,
    "1\n",
    ["warning: 1 tactic proof is unchecked"],
  ]);
  for (const flags of [
    ["--proofs", "require"],
    ["--frontend", "coq"],
  ])
    expect(await bantam(["run", "prog.g", ...flags], setting)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("needs Coq, which was not found. Install Coq"),
    });
  expect(await bantam(["run", "tactics.g", "--proofs", "skip"], setting)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^tactics\.g:1:\d+: error: [\s\S]*install Coq/i),
  });
});

describeWithTool("ps", "a Coq that misbehaves", () => {
  it.each([
    ["kill -SEGV $$", "SIGSEGV"],
    [`${version}\necho "Error: Anomaly: oops" >&2; exit 129`, "Anomaly: oops"],
    [`${version}\nexit 0`, "wrote no"],
  ])("is reported when it does %j", async (script, cause) => {
    const { status, stderr } = await bantam(["run", "prog.g"], project(script));
    expect([status, stderr.includes(cause), stderr.includes("--proofs skip")]).toEqual([2, true, true]);
  });

  it("is stopped, with its children, when it hangs", async () => {
    const setting = project(hanging);
    const { status, stderr } = await bantam(["run", "prog.g", "--coq-timeout", "6"], setting);
    expect([status, stderr]).toEqual([
      2,
      expect.stringMatching(/^Coq is checking prog\.g \(\d+ s\)\n.*Coq was stopped after 6 s/),
    ]);
    await expectGone(join(setting.cwd, "pid"));
  });

  it("is stopped when Bantam is", async () => {
    const { cwd, env } = project(hanging);
    const child = spawn(process.execPath, [cli, "run", "prog.g"], { cwd, env: { ...userEnvironment, ...env } });
    await vi.waitFor(() => expect(readFileSync(join(cwd, "pid"), "utf8")).toMatch(/\d\n/), { timeout: 60_000 });
    child.kill("SIGTERM");
    await expectGone(join(cwd, "pid"));
  });
});

describeWithTool("coqc", "a real Coq", (coqc) => {
  it("is run as `rocq compile`, and again only when the source or its version changes", async () => {
    const script = `[ "$1" = compile ] || exit 9; shift
      case "$*" in *--version*) echo "version $(cat version)"; exit;; esac
      echo run >>"$BANTAM_CACHE/../log"; exec ${coqc} "$@"`;
    const setting = project(script, "rocq");
    const runsAfter = async (files) => {
      writeTree(setting.cwd, files);
      expect((await bantam(["run", "prog.g", "--target", "eval"], setting)).status).toBe(0);
      return readFileSync(join(setting.cwd, "log"), "utf8").match(/run/g).length;
    };
    expect(await runsAfter({ version: "8.16.1" })).toBe(1);
    expect(await runsAfter({ "prog.g": program })).toBe(1);
    expect(await runsAfter({ version: "8.16.2" })).toBe(2);
    expect(await runsAfter({ "prog.g": `${program} Goal True. Proof. auto. Qed.` })).toBe(3);
    expect(existsSync(join(setting.cwd, "prog.vo"))).toBe(false);
  });
});
