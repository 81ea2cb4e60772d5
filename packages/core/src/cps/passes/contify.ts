/**
 * Contification: a local function whose calls all return to one continuation becomes a continuation itself.
 *
 *     let f(x) = … return v in if c then k <- f(a) else k <- f(b)
 *         becomes      let j(x) = … k(v) in if c then j(a) else j(b)
 */
import { Sites } from "../analysis/sites.ts";
import * as build from "../build.ts";
import type { Continuation, Fn, LetFunctions, Place, Program, Target, Term } from "../syntax.ts";
import { calleeOf, forEachPlace, isFunction, topLevel } from "../traverse.ts";

/** The place where a binder's scope starts. Of two binders that are both in scope, the inner has the higher `order`. */
type Scope<Start = Place> = Readonly<{ start: Start; order: number }>;

export function contify(program: Program): boolean {
  const { scopes, candidates } = survey(program);
  if (candidates.length === 0) return false;
  const sites = new Sites(program);
  const joins = new Map<Fn, Continuation>();
  const returns = new Map<Target, Target>();
  function resolve(start: Target): Target {
    let target = start;
    for (let next = returns.get(target); next !== undefined; next = returns.get(target)) target = next;
    return target;
  }

  // Inner functions go first, so that their tail calls of outer ones count as returning to where they do.
  for (const group of candidates.reverse()) {
    const [fn] = group.start.functions;
    const [to, ...others] = sites.callsOf(fn).map(({ term }) => resolve(term.to));
    const scope = scopes.get(to);
    if (scope === undefined || !sites.isOnlyCalled(fn) || others.some((other) => other !== to)) continue;
    const join = build.continuation(fn.params);
    const { start } = scope.order > group.order ? scope : group;
    start.body = build.letContinuation(join, start.body);
    joins.set(fn, join);
    returns.set(fn.result, to);
  }
  if (joins.size === 0) return false;

  for (const [fn, join] of joins) join.body = fn.body;
  forEachPlace(program, (place) => {
    while (place.body.kind === "letFunctions" && joins.has(place.body.functions[0])) place.body = place.body.body;
    const term = place.body;
    if (term.kind !== "call" && term.kind !== "jump") return;
    const callee = term.kind === "call" ? calleeOf(term) : undefined;
    const join = callee && joins.get(callee);
    if (join === undefined) term.to = resolve(term.to);
    else place.body = build.jump(join, term.args);
  });
  return true;
}

function survey(program: Program): Readonly<{ scopes: Map<Target, Scope>; candidates: Scope<LetFunctions>[] }> {
  const global = new Set<Term>(topLevel(program));
  const scopes = new Map<Target, Scope>();
  const candidates: Scope<LetFunctions>[] = [];
  let order = 0;
  forEachPlace(program, (place) => {
    const term = place.body;
    if (isFunction(place)) scopes.set(place.result, { start: place, order: order++ });
    if (term.kind === "letContinuation" && !term.continuation.isLoop) {
      scopes.set(term.continuation, { start: term, order: order++ });
    }
    if (term.kind !== "letFunctions" || term.functions.length > 1 || global.has(term)) return;
    const [{ uses, isLoopBreaker }] = term.functions;
    if (uses > 1 && !isLoopBreaker) candidates.push({ start: term, order: order++ });
  });
  return { scopes, candidates };
}
