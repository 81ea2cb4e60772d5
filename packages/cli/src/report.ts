/** Results go to stdout, and all else to stderr. */
import { renderDiagnostic } from "@bantam/core";
import { hasFailed, type Outcome } from "@bantam/core/node";

export const ExitCode = { success: 0, faultyProgram: 1, wrongCall: 2, bug: 70 } as const;

const colour = process.stderr.isTTY === true && process.stderr.hasColors();

export function complain(message: string): void {
  process.stderr.write(`bantam: error: ${message}\n`);
}

/** Returns the exit code. */
export function report(outcome: Outcome): number {
  const { diagnostics, failure, listings, results } = outcome;
  for (const diagnostic of diagnostics) process.stderr.write(`${renderDiagnostic(diagnostic, { colour })}\n\n`);
  for (const text of [...listings.map(({ text }) => text), ...results]) process.stdout.write(`${text.trimEnd()}\n`);
  if (!failure) return hasFailed(outcome) ? ExitCode.faultyProgram : (outcome.status ?? ExitCode.success);
  complain(failure.message);
  return { program: ExitCode.faultyProgram, call: ExitCode.wrongCall, compiler: ExitCode.bug }[failure.blame];
}
