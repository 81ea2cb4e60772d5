/**
 * One allowance for all the work on a command: evaluation, and every walk over terms. Sharing lets a short source
 * stand for a term of any size, so no single walk can be trusted to end soon. Work is counted rather than timed,
 * which keeps the verdict on a file the same on every machine.
 */
import { refuse } from "./errors.ts";

/** A unit is about one step of evaluation. */
const baseAllowance = 100_000_000;
const allowancePerCharacter = 100;

const meter = { remaining: 0, isRunning: false };

export function spend(units: number): void {
  if (!meter.isRunning) return;
  meter.remaining -= units;
  if (meter.remaining < 0) refuse({ kind: "too-much-computation" });
}

/** Runs `action` with an allowance of its own, which grows with the length of the source that it works on. */
export function withBudget<Result>(sourceLength: number, action: () => Result): Result {
  const outer = { ...meter };
  Object.assign(meter, { remaining: baseAllowance + allowancePerCharacter * sourceLength, isRunning: true });
  try {
    return action();
  } finally {
    Object.assign(meter, outer);
  }
}
