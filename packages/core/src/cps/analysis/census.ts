/** Counts the occurrences of every name. */
import type { Name, Place, Program, Variable } from "../syntax.ts";
import { forEachPlace, forEachUse } from "../traverse.ts";

function addUse(name: Name): void {
  name.uses++;
}

/** Adds the uses in new code to the counts. */
export function countUsesIn(code: Place): void {
  forEachPlace(code, ({ body }) => forEachUse(body, addUse));
}

function resetParams(params: readonly Variable[]): void {
  for (let at = 0; at < params.length; at++) {
    params[at].uses = 0;
    params[at].definition = undefined;
  }
}

/** Sets every `uses` and `definition`. One walk is enough, since it meets a binder before any of its uses. */
export function takeCensus(program: Program): void {
  program.result.uses = 0;
  forEachPlace(program, ({ body: term }) => {
    if (term.kind === "letContinuation") {
      term.continuation.uses = 0;
      resetParams(term.continuation.params);
    } else if (term.kind === "letFunctions") {
      for (const fn of term.functions) {
        fn.uses = 0;
        fn.result.uses = 0;
        resetParams(fn.params);
      }
    } else forEachUse(term, addUse);
    if (term.kind === "let") {
      term.variable.uses = 0;
      term.variable.definition = term;
    }
  });
}
