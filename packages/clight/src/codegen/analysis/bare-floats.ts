/**
 * Finds the results of operations on floats that only other such operations use, within one region, like the product
 * in `a * x + b`, or that a loop carries. Fast code keeps these in registers, and never boxes them.
 */
import type { Closed } from "@bantam/core";
import { givesFloat } from "../floats.ts";
import { type FloatLoop, isFloatOperation } from "./loop-floats.ts";
import { forEachUse, type Join } from "./terms.ts";

/** `crossing` are the variables that are live where some region starts. */
export function findBareFloats(
  subterms: readonly Closed.Term[],
  crossing: Iterable<readonly Closed.Variable[]>,
  joins: ReadonlyMap<Closed.JoinLabel, Join>,
  loops: ReadonlyMap<Closed.JoinLabel, FloatLoop>,
): Set<Closed.Variable> {
  const found = new Set<Closed.Variable>();
  for (const term of subterms) {
    const loop = term.kind === "jump" ? loops.get(term.label) : undefined;
    if (isFloatOperation(term)) {
      if (givesFloat(term.value.op)) found.add(term.variable);
    } else if (term.kind === "jump" && loop?.repeating.has(term)) {
      const params = joins.get(term.label)?.params ?? [];
      for (const [at, arg] of term.args.entries())
        if (arg.kind === "variable" && !loop.carried.has(params[at])) found.delete(arg.variable);
    } else if (found.size > 0) forEachUse(term, (variable) => found.delete(variable));
  }
  if (found.size > 0) for (const live of crossing) for (const variable of live) found.delete(variable);
  return found;
}
