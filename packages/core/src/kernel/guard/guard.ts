import type { Context } from "../context.ts";
import { type GuardFault, isGuardFault, KernelError } from "../errors.ts";
import type { Fix } from "../term.ts";
import { checkCofixpoint } from "./cofixpoint.ts";
import { checkFixpoint } from "./fixpoint.ts";

/** Why a well-typed fixpoint might not terminate, or a cofixpoint not produce. Groups nested in it are not judged. */
export function guardFault(cx: Context, fix: Fix): GuardFault | undefined {
  try {
    if (fix.kind === "fix") checkFixpoint(cx, fix);
    else checkCofixpoint(cx, fix);
    return undefined;
  } catch (error) {
    if (error instanceof KernelError && isGuardFault(error.fault)) return error.fault;
    throw error;
  }
}
