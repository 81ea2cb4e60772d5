/**
 * Tail recursion modulo constructors and addition. A function that puts its recursive result straight into a block
 * allocates the block first, and goes on in a loop that fills the hole. One that adds to it keeps a running sum.
 *
 *     map(l) = … r = map(t); return cons(y, r)
 *         becomes      map(l) = … c = cons(y, _); k(t, c, c)
 *                      loop k(l, first, last) = … c = cons(y, _); last.1 := c; k(t, first, c)
 *
 * The first turn is a copy of the body, so it needs no dummy block, and its tail calls are still tail calls.
 */
import { countUsesIn } from "../analysis/census.ts";
import type { Site } from "../analysis/sites.ts";
import * as build from "../build.ts";
import { Cursor } from "../build.ts";
import { Copier } from "../copy.ts";
import type { Atom, Call, Fn, Let, Place, Program, Variable } from "../syntax.ts";
import { calleeOf, functionsIn, ownPlaces, sizeOf } from "../traverse.ts";

/** The field of a block that the recursive result goes into, or else a sum. */
type Context = number | "sum";

/** A recursive call, after which operations lead from its result to the function's: first `innermost`, last `result`. */
type Recursion = Readonly<{
  place: Place;
  call: Call;
  context: Context;
  operations: readonly Let[];
  innermost: Let;
  /** Where the recursive result stands among the operands of `innermost`. */
  position: number;
  result: Atom;
}>;

const largestBody = 300;

export function loopTailRecursion(program: Program): boolean {
  return functionsIn(program).filter((fn) => fn.isLoopBreaker && fn.result.arity === 1 && transform(fn)).length > 0;
}

function transform(fn: Fn): boolean {
  if (sizeOf(fn, largestBody) > largestBody) return false;
  const recursions = recursionsIn(fn, fn);
  const countOf = (wanted: Context): number => recursions.filter(({ context }) => context === wanted).length;
  const context = recursions
    .map((each) => each.context)
    .sort((a, b) => countOf(b) - countOf(a))
    .at(0);
  if (context === undefined) return false;
  // A sum has no first turn of its own, so a tail call of another function would start to use stack.
  if (context === "sum" && exitsOf(fn).some(({ term }) => term.kind === "call" && calleeOf(term) !== fn)) return false;

  const loop = new Copier().function(fn);
  countUsesIn(loop);
  if (context === "sum") accumulate(fn, loop);
  else fillHoles(fn, loop, context);
  fn.body = build.letFunctions([loop], fn.body);
  return true;
}

function accumulate(fn: Fn, loop: Fn): void {
  const sum = build.variable("sum");
  rewriteExits(fn, loop, "sum", [sum], {
    recur(at, { innermost, position, result, call }) {
      innermost.args[position] = sum;
      at.close(build.call(loop, [...call.args, result], loop.result));
    },
    finish: (at, value) => at.primitive("add", sum, value),
  });
  fn.body = build.call(loop, [...fn.params, build.integer(0)], fn.result);
}

function fillHoles(fn: Fn, loop: Fn, index: number): void {
  const [first, last] = [build.variable("first"), build.variable("last")];
  function leaveHole({ innermost, position }: Recursion): Variable {
    if (innermost.operator.kind === "block") innermost.operator = { kind: "unfinished", tag: innermost.operator.tag };
    innermost.args[position] = build.integer(0);
    return innermost.variable;
  }
  rewriteExits(fn, loop, index, [first, last], {
    recur(at, recursion) {
      at.open(build.store(index, [last, recursion.result]));
      at.close(build.call(loop, [...recursion.call.args, first, leaveHole(recursion)], loop.result));
    },
    finish(at, value) {
      at.open(build.store(index, [last, value]));
      return first;
    },
  });
  for (const recursion of recursionsIn(fn, fn).filter(({ context }) => context === index)) {
    const args = [...recursion.call.args, recursion.result, leaveHole(recursion)];
    operateFirst(recursion).close(build.call(loop, args, fn.result));
  }
}

type Exits = Readonly<{
  /** Goes on with the loop, once the recursion's operations have been done. */
  recur(at: Cursor, recursion: Recursion): void;
  /** Gives the loop's result, where the function would have returned `value`. */
  finish(at: Cursor, value: Atom): Atom;
}>;

/** Makes `loop`, a copy of `fn`, carry `state` from turn to turn. */
function rewriteExits(fn: Fn, loop: Fn, wanted: Context, state: readonly Variable[], { recur, finish }: Exits): void {
  const recursions = recursionsIn(loop, fn).filter(({ context }) => context === wanted);
  const cursors = recursions.map(operateFirst);
  for (const { place, term } of exitsOf(loop)) {
    const at = new Cursor(place);
    if (term.kind === "call" && calleeOf(term) === fn) {
      at.close(build.call(loop, [...term.args, ...state], loop.result));
      continue;
    }
    const value = term.kind === "jump" ? term.args[0] : at.call(term.callee, term.args, 1)[0];
    const result = finish(at, value);
    at.close(build.jump(loop.result, [result]));
  }
  for (const [index, recursion] of recursions.entries()) recur(cursors[index], recursion);
  loop.params = [...loop.params, ...state];
}

/** Replaces the call and what follows it by the operations alone. */
function operateFirst({ place, operations }: Recursion): Cursor {
  const at = new Cursor(place);
  for (const operation of operations) at.open(operation);
  at.close(build.absurd());
  return at;
}

const exitsOf = (fn: Fn): Site[] =>
  ownPlaces(fn).flatMap((place) => {
    const term = place.body;
    return (term.kind === "call" || term.kind === "jump") && term.to === fn.result ? [{ place, term }] : [];
  });

const recursionsIn = (owner: Fn, callee: Fn): Recursion[] =>
  ownPlaces(owner).flatMap((place) => recursionAt(place, owner, callee) ?? []);

function recursionAt(place: Place, owner: Fn, callee: Fn): Recursion | undefined {
  if (place.body.kind !== "letContinuation") return undefined;
  const { continuation, body: call } = place.body;
  if (call.kind !== "call" || calleeOf(call) !== callee || call.to !== continuation || continuation.isLoop)
    return undefined;

  const [operations, chain]: Let[][] = [[], []];
  let [result] = continuation.params;
  let term = continuation.body;
  for (; term.kind === "let"; term = term.body) {
    operations.push(term);
    if (!term.args.includes(result)) continue;
    if (result.uses !== 1) return undefined;
    chain.push(term);
    result = term.variable;
  }
  if (term.kind !== "jump" || term.to !== owner.result || term.args[0] !== result || chain.length === 0)
    return undefined;

  const [innermost] = chain;
  const position = innermost.args.indexOf(continuation.params[0]);
  const isSum = chain.every(({ operator }) => operator.kind === "primitive" && operator.op === "add");
  if (result.uses !== 1 || !(isSum || chain.every(({ operator }) => operator.kind === "block"))) return undefined;
  return { place, call, context: isSum ? "sum" : position, operations, innermost, position, result };
}
