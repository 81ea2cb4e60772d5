/** Finds what each local function needs from the functions around it, in time proportional to the answer. */
import type { Fn, Name, Program, Variable } from "../syntax.ts";
import { forEachUse, isFunction, walkScopes } from "../traverse.ts";

/** Top-level names are free in nothing. A function is not free in itself, but the others of its group are. */
export function freeVariables(program: Program): ReadonlyMap<Fn, ReadonlySet<Variable | Fn>> {
  const free = new Map<Fn, Set<Variable | Fn>>();
  /** The number of functions around each local binder. */
  const depths = new Map<Name, number>();
  const around: Readonly<{ fn: Fn; needs: Set<Variable | Fn> }>[] = [];

  function bind(names: readonly Name[]): void {
    if (around.length > 0) for (const name of names) depths.set(name, around.length);
  }

  function use(name: Name): void {
    if (name.kind !== "variable" && name.kind !== "function") return;
    const depth = depths.get(name) ?? around.length;
    for (let at = around.length - 1; at >= depth && around[at].fn !== name && !around[at].needs.has(name); at--) {
      around[at].needs.add(name);
    }
  }

  walkScopes(
    program,
    (place) => {
      if (isFunction(place)) {
        const needs = new Set<Variable | Fn>();
        free.set(place, needs);
        around.push({ fn: place, needs });
        bind(place.params);
      }
      const term = place.body;
      forEachUse(term, use);
      if (term.kind === "let") bind([term.variable]);
      else if (term.kind === "letFunctions") bind(term.functions);
      else if (term.kind === "letContinuation") bind(term.continuation.params);
    },
    (place) => {
      if (isFunction(place)) around.pop();
    },
  );
  return free;
}
