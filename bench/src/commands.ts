/** Running other programs, never through a shell. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** A program and its arguments. */
export type Command = readonly string[];

/** Gives the standard output, and throws if the command fails. */
export function execute([program, ...args]: Command, cwd?: string): string {
  const { error, status, stdout, stderr } = spawnSync(program, args, { cwd, encoding: "utf8" });
  if (error || status !== 0) throw new Error(`${[program, ...args].join(" ")}: ${error?.message ?? stderr + stdout}`);
  return stdout;
}

export const succeeds = ([program, ...args]: Command): boolean => spawnSync(program, args).status === 0;

export function secondsFor(work: () => void): number {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
}

export const leastOf = (runs: number, measure: () => number): number =>
  Math.min(...Array.from({ length: runs }, measure));

const scratchRoot = mkdtempSync(join(tmpdir(), "bantam-bench-"));
process.on("exit", () => rmSync(scratchRoot, { recursive: true, force: true }));

/** An empty folder that lasts as long as this process. */
export const scratchFolder = (): string => mkdtempSync(join(scratchRoot, "run-"));
