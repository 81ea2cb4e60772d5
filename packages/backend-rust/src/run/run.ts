/** `bantam run --target rust`: builds the program with rustc, and runs it. */
import { execFile } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { type Job, RunError, ToolError, type TypedTerm } from "@bantam/core";
import { writeFiles } from "@bantam/core/node";
import { executableFiles } from "./executable.ts";
import { writeTerm } from "./term.ts";

type Failure = Readonly<{ code?: string | number; signal?: string; stderr?: string }>;

const execute = (program: string, ...args: string[]): Promise<Readonly<{ stdout: string }>> =>
  promisify(execFile)(program, args, { maxBuffer: 2 ** 29, env: { ...process.env, RUST_BACKTRACE: "0" } });

function explain({ stderr = "", signal, code }: Failure): string {
  if (stderr.includes("overflowed its stack")) return "the program ran out of stack";
  // Before Rust 1.73 the message came first, in quotes.
  const panic = /panicked at '(.*)',/.exec(stderr) ?? /panicked at .*\n(.*)/.exec(stderr);
  return panic?.[1] ?? (stderr.trim() || `the program was stopped by ${signal ?? code}`);
}

export async function runInRust(job: Job, term: TypedTerm): Promise<string> {
  const written = writeTerm(job, term);
  job.emit("rust", () => written.module);
  const rustc = process.env.RUSTC || "rustc";
  const folder = mkdtempSync(join(tmpdir(), "bantam-"));
  try {
    writeFiles(folder, executableFiles([written]));
    const executable = join(folder, "main.exe");
    await execute(rustc, "--edition=2021", "-O", join(folder, "src/main.rs"), "-o", executable).catch(
      ({ code, stderr }: Failure) => {
        const missing = `the target rust needs \`${rustc}\`, which is not on PATH. Install Rust, or set RUSTC.`;
        throw new ToolError(code === "ENOENT" ? missing : `\`${rustc}\` failed:\n${stderr}`);
      },
    );
    const { stdout } = await execute(executable, "0").catch((failure: Failure) => {
      throw new RunError(explain(failure));
    });
    return written.read(stdout);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
