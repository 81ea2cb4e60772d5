/**
 * Finds the results of operations on floats that only other such operations use, within one region, like the product
 * in `a * x + b`. Fast code keeps these in registers, and never boxes them.
 */
import { type Closed, isFloatPrimitive } from "@bantam/core";
import { forEachUse } from "./terms.ts";

/** `crossing` are the variables that are live where some region starts. */
export function findBareFloats(
  subterms: readonly Closed.Term[],
  crossing: Iterable<readonly Closed.Variable[]>,
): Set<Closed.Variable> {
  const found = new Set<Closed.Variable>();
  for (const term of subterms) {
    if (term.kind === "let" && term.value.kind === "primitive" && isFloatPrimitive(term.value.op)) {
      found.add(term.variable);
    } else if (found.size > 0) forEachUse(term, (variable) => found.delete(variable));
  }
  if (found.size > 0) for (const live of crossing) for (const variable of live) found.delete(variable);
  return found;
}
