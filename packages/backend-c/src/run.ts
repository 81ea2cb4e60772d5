/** `bantam run --target c`: builds the program with the user's C compiler, and runs it. */
import { execFile } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Job, printValue, RunError, ToolError, type TypedTerm } from "@bantam/core";
import { writeFiles } from "@bantam/core/node";
import { compileTerm } from "./compile-term.ts";
import { readCopy } from "./read-copy.ts";

type Outcome = Readonly<{ code?: string | number | null; signal?: string; stderr: string }>;

const execute = ([program, ...args]: readonly string[], cwd?: string): Promise<Outcome | undefined> =>
  new Promise((done) =>
    execFile(program, args, { cwd, maxBuffer: 2 ** 28 }, (error, _, stderr) =>
      done(error ? { code: error.code, signal: error.signal, stderr: stderr.trim() } : undefined),
    ),
  );

/** As in `make`, a variable may hold several words. No shell sees them. */
const wordsOf = (variable: string, fallback: string): string[] =>
  (process.env[variable]?.trim() || fallback).split(/\s+/);

async function runCompiler(args: readonly string[]): Promise<void> {
  const compiler = wordsOf("CC", "cc");
  const failure = await execute([...compiler, ...wordsOf("CFLAGS", "-O2"), ...args]);
  if (failure?.code === "ENOENT")
    throw new ToolError(
      `the target c needs a C compiler, but \`${compiler[0]}\` is not on PATH. Install one, or set CC.`,
    );
  if (failure) throw new ToolError(`\`${compiler.join(" ")}\` failed:\n${failure.stderr}`);
}

export async function runInC(job: Job, { term, type }: TypedTerm): Promise<string> {
  const files = compileTerm(job, term);
  const folder = mkdtempSync(join(tmpdir(), "bantam-"));
  try {
    writeFiles(folder, files);
    const sources = files.filter(({ path }) => path.endsWith(".c")).map(({ path }) => join(folder, path));
    const [executable, result] = [join(folder, "main.exe"), join(folder, "result")];
    const compilations = await Promise.allSettled(
      sources.map((source) => runCompiler(["-c", source, "-o", `${source}.o`])),
    );
    for (const each of compilations) if (each.status === "rejected") throw each.reason;
    await runCompiler([...sources.map((source) => `${source}.o`), "-o", executable, "-lm"]);
    const failure = await execute([executable, result]);
    if (failure)
      throw new RunError(
        failure.stderr.replace(/^result: /, "") || `the program was stopped by ${failure.signal ?? failure.code}`,
      );
    return printValue(job.checked.env, type, readCopy(new BigInt64Array(new Uint8Array(readFileSync(result)).buffer)));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
