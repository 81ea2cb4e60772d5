import { fail } from "../diagnostics/diagnostic.ts";
import { noteProgress } from "../diagnostics/progress.ts";
import type { Span } from "../diagnostics/source.ts";
import { withBudget } from "../kernel/budget.ts";
import { KernelError } from "../kernel/errors.ts";

/** For work on the types of a checked declaration, which may have to be evaluated further than checking did. */
export function withinLimits<Result>(span: Span, action: () => Result): Result {
  noteProgress(span);
  try {
    return withBudget(span.file.text.length, action);
  } catch (error) {
    if (!(error instanceof KernelError && error.fault.kind === "too-much-computation")) throw error;
    return fail({
      code: "too-much-computation",
      title: "Working out the types in this takes more computation than Bantam allows",
      primary: { span },
    });
  }
}
