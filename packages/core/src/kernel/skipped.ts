/** A check that fails at a skipped `Defined` proof has no verdict: with the proof's body, Coq might succeed. */
import type { Context } from "./context.ts";
import { subtypeButForUniverses } from "./conversion.ts";
import { refuse } from "./errors.ts";
import { whnf } from "./reduce.ts";
import type { GlobalName, Term } from "./term.ts";

/** Runs `action`, and tells which such proof its evaluations stopped at first. */
export function watchSkipped<Result>(cx: Context, action: (cx: Context) => Result): [Result, GlobalName | undefined] {
  let proof: GlobalName | undefined;
  const onSkipped = (name: GlobalName): void => {
    proof ??= name;
  };
  return [action({ ...cx, onSkipped }), proof];
}

/** To be called before reporting that two types differ. */
export function refuseIfSkippedBetween(cx: Context, actual: Term, expected: Term): void {
  const [agree, proof] = watchSkipped(cx, (watched) => subtypeButForUniverses(watched, actual, expected));
  if (!agree && proof !== undefined) refuse({ kind: "needs-skipped-proof", proof });
}

/** To be called before reporting that a type is not of the form that was needed. */
export function refuseIfSkippedIn(cx: Context, type: Term): void {
  const [, proof] = watchSkipped(cx, (watched) => whnf(watched, type));
  if (proof !== undefined) refuse({ kind: "needs-skipped-proof", proof });
}
