import type { Context } from "../context.ts";
import { type GuardFault, isGuardFault, KernelError, type LimitFault } from "../errors.ts";
import { watchSkipped } from "../skipped.ts";
import type { Fix } from "../term.ts";
import { checkCofixpoint } from "./cofixpoint.ts";
import { checkFixpoint } from "./fixpoint.ts";

function faultIn(cx: Context, fix: Fix): GuardFault | undefined {
  try {
    if (fix.kind === "fix") checkFixpoint(cx, fix);
    else checkCofixpoint(cx, fix);
    return undefined;
  } catch (error) {
    if (error instanceof KernelError && isGuardFault(error.fault)) return error.fault;
    throw error;
  }
}

/** Why a well-typed fixpoint might not terminate, or a cofixpoint not produce. Groups nested in it are not judged. */
export function guardFault(cx: Context, fix: Fix): GuardFault | LimitFault | undefined {
  const [fault, proof] = watchSkipped(cx, (watched) => faultIn(watched, fix));
  return fault && proof !== undefined ? { kind: "needs-skipped-proof", proof } : fault;
}
