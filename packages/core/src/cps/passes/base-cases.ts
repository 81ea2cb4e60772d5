/**
 * Tests for a function's base case before each call that it makes of itself. In a walk over a tree, half of the calls
 * would be on leaves.
 *
 *     size(t) = case t of Leaf → return 0 | Node → … k <- size(l) …
 *         has that call replaced by      case l of Leaf → k(0) | Node → k <- size(l)
 */
import * as build from "../build.ts";
import { Copier } from "../copy.ts";
import type { Atom, Branch, Call, Fn, Place, Program, Target, Term } from "../syntax.ts";
import { calleeOf, functionsIn, ownPlaces } from "../traverse.ts";

const mostOperations = 2;
const mostArms = 3;
const mostCalls = 6;

export function inlineBaseCases(program: Program): boolean {
  return functionsIn(program).filter((fn) => fn.isLoopBreaker && guardCalls(fn)).length > 0;
}

function guardCalls(fn: Fn): boolean {
  const test = firstTest(fn);
  if (test === undefined) return false;
  const calls = ownPlaces(fn).flatMap((place) => {
    const call = place.body;
    return call.kind === "call" && calleeOf(call) === fn && call.to !== fn.result ? [{ place, call }] : [];
  });
  const recurs = ({ body }: Place): boolean =>
    body.kind === "call" ? calleeOf(body) === fn : body.kind === "jump" && test.loops.has(body.to);
  const recursAgain = ({ to }: Call): boolean => to.kind === "continuation" && ownPlaces(to).some(recurs);
  // Along a list, the extra test would save just one call.
  if (calls.length > mostCalls || !calls.some(({ call }) => recursAgain(call))) return false;
  for (const { place, call } of calls) place.body = guard(fn, test, call);
  return true;
}

/** The function may start with `loops`, whose parameters have their first values in `entry`. */
type FirstTest = Readonly<{ branch: Branch; loops: ReadonlySet<Target>; entry: ReadonlyMap<Atom, Atom> }>;

function firstTest(fn: Fn): FirstTest | undefined {
  const entry = new Map<Atom, Atom>();
  const loops = new Set<Target>();
  let term = fn.body;
  while (term.kind === "letContinuation") {
    const { continuation, body } = term;
    if (body.kind === "jump" && body.to === continuation) {
      for (const [at, param] of continuation.params.entries())
        entry.set(param, entry.get(body.args[at]) ?? body.args[at]);
      loops.add(continuation);
      term = continuation.body;
    } else term = body;
  }
  if (term.kind !== "branch" || term.arms.length > mostArms) return undefined;
  return term.arms.some((arm) => isBaseCase(fn, arm)) ? { branch: term, loops, entry } : undefined;
}

function isBaseCase(fn: Fn, arm: Place): boolean {
  let term = arm.body;
  for (let count = 0; term.kind === "let" && count < mostOperations; count++) term = term.body;
  return term.kind === "jump" && term.to === fn.result;
}

function guard(fn: Fn, { branch, entry }: FirstTest, call: Call): Term {
  const recur = build.continuation([], call);
  const arms = branch.arms.map((arm) => (isBaseCase(fn, arm) ? arm : build.place(build.jump(recur, []))));
  const copier = new Copier({ atom: (atom) => entry.get(atom) ?? atom, target: (target) => target });
  for (const [at, param] of fn.params.entries()) copier.atoms.set(param, call.args[at]);
  copier.targets.set(fn.result, call.to);
  return build.letContinuation(recur, copier.term(build.branch(branch.test, branch.args, arms)));
}
