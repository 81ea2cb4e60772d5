/**
 * Lambda lifting: moves a local function to the top level, where it needs no closure. Its free variables become
 * parameters, so this takes a function that has none, or one that is only ever called.
 *
 *     f(a) = let g(b) = a + b in … g(c) …      becomes      f(a) = … g(c, a) … and g(b, a') = a' + b
 */
import { freeVariables } from "../analysis/free-variables.ts";
import { Sites } from "../analysis/sites.ts";
import * as build from "../build.ts";
import type { Atom, Fn, LetFunctions, Program, Term, Variable } from "../syntax.ts";
import { calleeOf, groupsIn, isFunction, replaceAtoms, topLevel, walkScopes } from "../traverse.ts";

/** Past this, one closure is cheaper than passing everything on each call. */
const mostExtraParams = 12;

type Extras = ReadonlyMap<Fn, readonly (Variable | Fn)[]>;

export const liftLambdas = (program: Program): boolean => lift(program, mostExtraParams);

/** Lifts only the closed functions, so that copies of the code around them share them. */
export const hoistFunctions = (program: Program): boolean => lift(program, 0);

function lift(program: Program, limit: number): boolean {
  const global = new Set<Term>(topLevel(program));
  const extras = chooseExtras(program, global, limit);
  if (extras.size === 0) return false;

  const lifted: [LetFunctions, Fn][] = [];
  const newParams = new Map<Fn, Variable[]>();
  const renamings: Map<Atom, Atom>[] = [];
  const rename = (atom: Atom): Atom => renamings.at(-1)?.get(atom) ?? atom;
  // The top-level group around each function takes it in, for `regroup` to sort out.
  let home: LetFunctions | undefined;
  const unlinked = new Set<Term>();
  walkScopes(
    program,
    (place) => {
      const needs = isFunction(place) && extras.get(place);
      if (needs && home) {
        const params = build.variablesLike(needs);
        renamings.push(new Map(needs.map((name, index) => [name, params[index]])));
        newParams.set(place, params);
        lifted.push([home, place]);
      }
      const term = place.body;
      if (term.kind === "letFunctions" && global.has(term)) home = term;
      if (term.kind === "letFunctions" && extras.has(term.functions[0])) unlinked.add(term);
      const callee = term.kind === "call" && calleeOf(term);
      if (callee) term.args = [...term.args, ...(extras.get(callee) ?? [])];
      replaceAtoms(term, rename);
    },
    (place) => {
      if (isFunction(place) && extras.has(place)) renamings.pop();
      if (place.body.kind === "letFunctions" && unlinked.has(place.body)) place.body = place.body.body;
    },
  );
  for (const [fn, params] of newParams) fn.params = [...fn.params, ...params];
  for (const [group, fn] of lifted) group.functions.push(fn);
  return true;
}

/** A function that has lost all its parameters can only be called by name. */
const isValue = (name: Variable | Fn): boolean => name.kind === "variable" || name.params.length > 0;

/** Outer groups go first: a function that calls a lifted one needs what that one needs. */
function chooseExtras(program: Program, global: ReadonlySet<Term>, limit: number): Extras {
  const extras = new Map<Fn, readonly (Variable | Fn)[]>();
  const groups = groupsIn(program).filter((group) => !global.has(group));
  if (groups.length === 0) return extras;
  const [free, sites] = [freeVariables(program), new Sites(program)];
  for (const { functions } of groups) {
    const needs = new Set<Variable | Fn>();
    for (const name of functions.flatMap((fn) => [...(free.get(fn) ?? [])])) {
      for (const need of (name.kind === "function" && extras.get(name)) || [name]) needs.add(need);
    }
    for (const fn of functions) needs.delete(fn);
    const canPass = needs.size <= limit && functions.every((fn) => sites.isOnlyCalled(fn)) && [...needs].every(isValue);
    if (needs.size === 0 || canPass) for (const fn of functions) extras.set(fn, [...needs]);
  }
  return extras;
}
