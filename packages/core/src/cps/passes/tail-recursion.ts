/**
 * Tail recursion modulo constructors and addition. A function that puts its recursive result straight into a block
 * allocates the block first, and goes on in a loop that fills the hole. One that adds to it keeps a running sum.
 *
 *     map(l) = … r = map(t); return cons(y, r)
 *         becomes      map(l) = root = block(_, _); go(l, root, root)
 *                      go(l, root, last) = … c = cons(y, _); last.1 := c; go(t, root, c)
 *
 * and where `map` returned `v`, `go` stores it in the last hole and returns `root.1`.
 */
import { append, type Site } from "../analysis/sites.ts";
import * as build from "../build.ts";
import { Cursor } from "../build.ts";
import type { Atom, Call, Fn, Let, Place, Program, Variable } from "../syntax.ts";
import { calleeOf, groupsIn, ownPlaces } from "../traverse.ts";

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

/** How a loop keeps what is left to do. */
type Scheme = Readonly<{
  state: readonly Variable[];
  /** Gives the first state. */
  start(at: Cursor): Atom[];
  /** Gives the next state, once the recursion's operations have been done. */
  step(at: Cursor, recursion: Recursion): Atom[];
  /** Gives the result, where the function would have returned `value`. */
  finish(at: Cursor, value: Atom): Atom;
}>;

export function loopTailRecursion(program: Program): boolean {
  const recursive = groupsIn(program).filter(({ functions }) => functions.some(({ isLoopBreaker }) => isLoopBreaker));
  // Callers go first, while their callees' tail calls are still the ones that were written.
  return (
    recursive
      .flatMap(({ functions }) => functions)
      .reverse()
      .filter(transform).length > 0
  );
}

/** Whether each tail call that the function makes is of itself, or of a function that passes `isAllowed`. */
const tailCallsOnly = (fn: Fn, isAllowed: (callee: Fn) => boolean): boolean =>
  exitsOf(fn).every(({ term }) => {
    const callee = term.kind === "call" ? calleeOf(term) : fn;
    return callee === fn || (callee !== undefined && isAllowed(callee));
  });

function transform(fn: Fn): boolean {
  const recursions = commonest(
    fn.result.arity === 1 ? ownPlaces(fn).flatMap((place) => recursionAt(place, fn) ?? []) : [],
  );
  // A tail call stops being one, which must not make a loop through other functions use stack.
  if (recursions.length === 0 || !tailCallsOnly(fn, (callee) => tailCallsOnly(callee, () => false))) return false;

  const [{ context }] = recursions;
  // In a tree, most calls are near the leaves, and the root block would cost them more than the loop saves.
  const selfCalls = ownPlaces(fn).filter(
    ({ body }) => body.kind === "call" && body.callee === fn && body.to !== fn.result,
  );
  if (context !== "sum" && selfCalls.length >= 2 * recursions.length) return false;
  const scheme = context === "sum" ? summing() : filling(context);
  const loop = build.fn(fn.name, [...fn.params, ...scheme.state]);
  loop.isLoopBreaker = true;
  const cursors = recursions.map(operateFirst);
  for (const { place, term } of exitsOf(fn)) {
    const at = new Cursor(place);
    if (term.kind === "call" && calleeOf(term) === fn)
      at.close(build.call(loop, [...term.args, ...scheme.state], fn.result));
    else {
      const result = scheme.finish(at, term.kind === "jump" ? term.args[0] : at.call(term.callee, term.args, 1)[0]);
      at.close(build.jump(fn.result, [result]));
    }
  }
  for (const [index, recursion] of recursions.entries()) {
    const state = scheme.step(cursors[index], recursion);
    cursors[index].close(build.call(loop, [...recursion.call.args, ...state], fn.result));
  }

  [loop.body, loop.result, fn.result] = [fn.body, fn.result, loop.result];
  fn.params = build.variablesLike(fn.params);
  const at = new Cursor(fn);
  at.open(build.letFunctions([loop]));
  const state = scheme.start(at);
  at.close(build.call(loop, [...fn.params, ...state], fn.result));
  return true;
}

function commonest(recursions: readonly Recursion[]): readonly Recursion[] {
  const byContext = new Map<Context, Recursion[]>();
  for (const recursion of recursions) append(byContext, recursion.context, recursion);
  return [...byContext.values()].reduce((best, other) => (other.length > best.length ? other : best), []);
}

const zero = build.integer(0);

function summing(): Scheme {
  const sum = build.variable("sum");
  return {
    state: [sum],
    start: () => [zero],
    step(_, { innermost, position, result }) {
      innermost.args[position] = sum;
      return [result];
    },
    finish: (at, value) => at.primitive("add", sum, value),
  };
}

function filling(index: number): Scheme {
  const [root, last, size] = [build.variable("root"), build.variable("last"), index + 1];
  return {
    state: [root, last],
    start(at) {
      const block = at.bind({ kind: "unfinished", tag: 0 }, new Array<Atom>(size).fill(zero), "root");
      return [block, block];
    },
    step(at, { innermost, position, result }) {
      if (innermost.operator.kind === "block") innermost.operator = { kind: "unfinished", tag: innermost.operator.tag };
      innermost.args[position] = zero;
      at.open(build.store(index, [last, result]));
      return [root, innermost.variable];
    },
    finish(at, value) {
      at.open(build.store(index, [last, value]));
      return at.bind({ kind: "field", index, tag: 0, size }, [root]);
    },
  };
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

function recursionAt(place: Place, fn: Fn): Recursion | undefined {
  if (place.body.kind !== "letContinuation") return undefined;
  const { continuation, body: call } = place.body;
  if (call.kind !== "call" || calleeOf(call) !== fn || call.to !== continuation || continuation.isLoop)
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
  if (term.kind !== "jump" || term.to !== fn.result || term.args[0] !== result || chain.length === 0) return undefined;

  const [innermost] = chain;
  const position = innermost.args.indexOf(continuation.params[0]);
  const isSum = chain.every(({ operator }) => operator.kind === "primitive" && operator.op === "add");
  if (result.uses !== 1 || !(isSum || chain.every(({ operator }) => operator.kind === "block"))) return undefined;
  return { place, call, context: isSum ? "sum" : position, operations, innermost, position, result };
}
