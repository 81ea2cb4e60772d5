/**
 * Uncurrying: a function that does nothing but return another takes that one's parameters too.
 *
 *     f(a) = let g(b) = B in return g      becomes      f(a, b) = let g(b) = B in g(b)
 *
 * Calls are curried, so none has to change, and no work is repeated because none stood between the two. The shrink
 * reducer then moves `g` in, and makes the thesis's curried shell at each call that still passes `a` alone.
 */
import * as build from "../build.ts";
import type { Fn, Place, Program } from "../syntax.ts";
import { functionsIn } from "../traverse.ts";

/** Says whether anything changed. */
export function uncurry(program: Program): boolean {
  // Inner functions go first, so that a whole chain of them falls in one pass.
  return functionsIn(program).reverse().filter(absorbResult).length > 0;
}

function absorbResult(fn: Fn): boolean {
  if (fn.role !== "plain" || fn.params.length === 0) return false;
  let last: Place = fn;
  while (last.body.kind === "letFunctions") last = last.body;
  if (last === fn || last.body.kind !== "jump" || last.body.args.length !== 1) return false;
  const [inner] = last.body.args;
  if (inner.kind !== "function" || inner === fn) return false;
  const extra = build.variablesLike(inner.params);
  fn.params = [...fn.params, ...extra];
  last.body = build.call(inner, extra, fn.result);
  return true;
}
