/**
 * Gives a function that is both called and used as a value a wrapper, which takes its place as the value. The function
 * itself is then only called, so later passes may change its signature.
 *
 *     f(x) = B in … f(a) … map(f, l)      becomes      f(x) = B and w(y) = f(y) in … f(a) … map(w, l)
 */
import { Sites } from "../analysis/sites.ts";
import * as build from "../build.ts";
import type { Atom, Fn, Program } from "../syntax.ts";
import { calleeOf, forEachPlace, groupsIn, replaceAtoms } from "../traverse.ts";

export function wrapEscaping(program: Program): boolean {
  const sites = new Sites(program);
  const isMixed = (fn: Fn): boolean => fn.role === "plain" && sites.callsOf(fn).length > 0 && !sites.isOnlyCalled(fn);
  const wrappers = new Map<Atom, Fn>(sites.functions.filter(isMixed).map((fn) => [fn, wrapperOf(fn)]));
  if (wrappers.size === 0) return false;

  forEachPlace(program, ({ body: term }) => {
    const callee = term.kind === "call" ? calleeOf(term) : undefined;
    replaceAtoms(term, (atom) => wrappers.get(atom) ?? atom);
    if (term.kind === "call" && callee !== undefined) term.callee = callee;
  });
  for (const group of groupsIn(program)) {
    group.functions = group.functions.concat(group.functions.flatMap((fn) => wrappers.get(fn) ?? []));
  }
  return true;
}

function wrapperOf(fn: Fn): Fn {
  const wrapper = build.fn(fn.name, build.variablesLike(fn.params));
  wrapper.body = build.call(fn, [...wrapper.params], wrapper.result);
  return wrapper;
}
