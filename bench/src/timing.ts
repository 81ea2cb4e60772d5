/** Times one build of one program, in fresh processes, and verifies its checksum. */
import { spawnSync } from "node:child_process";
import type { Command } from "./commands.ts";
import type { Problem } from "./programs.ts";

export const capSeconds = 8;

export type Timing =
  | Readonly<{ kind: "finished"; seconds: number; kilobytes: number }>
  | Readonly<{ kind: "too slow" }>
  | Readonly<{ kind: "stack overflow" | "crash" | "wrong checksum"; detail: string }>;

export function timeOnce([program, ...args]: Command, { size, checksum }: Problem): Timing {
  const run = spawnSync(program, [...args, String(size)], { encoding: "utf8", timeout: capSeconds * 1000 });
  if (run.error && "code" in run.error && run.error.code === "ETIMEDOUT") return { kind: "too slow" };
  if (run.error) return { kind: "crash", detail: run.error.message };
  if (run.status !== 0) {
    const isOverflow = /stack[_ ]overflow|Maximum call stack/i.test(run.stderr);
    return { kind: isOverflow ? "stack overflow" : "crash", detail: run.signal ?? run.stderr.trim().slice(-200) };
  }
  const [answer, microseconds, kilobytes] = run.stdout.trim().split(" ");
  // Coq's inductive numbers are printed in binary.
  const actual = /^0b[01]+$/.test(answer) ? String(BigInt(answer)) : answer;
  if (actual !== checksum) return { kind: "wrong checksum", detail: `got ${actual}, expected ${checksum}` };
  return { kind: "finished", seconds: Number(microseconds) / 1e6, kilobytes: Number(kilobytes) };
}

/** Repeating a long run would not change a ratio by much. */
const enoughSeconds = 2;

/** The fastest of at most `runs`, or the first failure. */
export function timeBest(command: Command, problem: Problem, runs: number): Timing {
  let best = timeOnce(command, problem);
  for (let done = 1; done < runs && best.kind === "finished" && done * best.seconds < enoughSeconds; done++) {
    const next = timeOnce(command, problem);
    if (next.kind !== "finished" || next.seconds < best.seconds) best = next;
  }
  return best;
}
