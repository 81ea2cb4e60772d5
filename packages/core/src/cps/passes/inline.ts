/**
 * The inliner. Heuristics choose the calls, and cannot make it unsound: the shrink reducer does the rewriting, and a
 * budget keeps the program's growth linear.
 */
import { holdsFunction } from "../analysis/worth-specialising.ts";
import { blockOf } from "../fold.ts";
import type { Rewrite } from "../rewrites.ts";
import type { Atom, Call, Fn, Program, Term } from "../syntax.ts";
import { forEachPlace, sizeOf } from "../traverse.ts";
import { type Frequency, shrink } from "./shrink.ts";

/** `size` is the number of nodes in the callee. */
export type CallSite = Readonly<{ callee: Fn; call: Call; size: number; frequency: Frequency }>;
export type Heuristic = (site: CallSite) => boolean;

const largestCallee = 120;

function contains(fn: Fn, isWanted: (term: Term) => boolean): boolean {
  let isFound = false;
  forEachPlace(fn, ({ body }) => {
    isFound ||= isWanted(body);
  });
  return isFound;
}

export const anyOf =
  (...heuristics: readonly Heuristic[]): Heuristic =>
  (site) =>
    heuristics.some((heuristic) => heuristic(site));

export const allOf =
  (...heuristics: readonly Heuristic[]): Heuristic =>
  (site) =>
    heuristics.every((heuristic) => heuristic(site));

/** The body costs little more than the call would. */
export const isSmall: Heuristic = ({ size, call }) => size <= 10 + call.args.length;

/** A combinator such as `bind`, given the functions that it combines. */
export const takesKnownFunction: Heuristic = ({ size, call }) =>
  size <= 30 && call.args.some((arg) => holdsFunction(arg));

/** A combinator, or an instance of a class: its caller gains by knowing the functions that it makes. */
export const makesFunction: Heuristic = ({ callee, size }) => {
  let result = callee.body;
  while (result.kind === "let" || result.kind === "letFunctions") result = result.body;
  if (result.kind !== "jump") return false;
  return result.args.some((value) => holdsFunction(value) && (value.kind !== "function" || size <= 30));
};

/** The callee branches on an argument that is known here, so much of the copy folds away. */
export const decidesBranch: Heuristic = ({ callee, call, size }) => {
  if (size > 30) return false;
  const known = new Set<Atom>(
    callee.params.filter((_, at) => call.args[at].kind === "constant" || blockOf(call.args[at])),
  );
  const isKnown = (arg: Atom): boolean => arg.kind === "constant" || known.has(arg);
  return known.size > 0 && contains(callee, (term) => term.kind === "branch" && term.args.every(isKnown));
};

/** The callee applies an argument that nothing else uses, so whatever computes that argument can be specialised. */
export const appliesArgument: Heuristic = ({ callee, call, size }) =>
  size <= 40 &&
  contains(callee, (term) => {
    if (term.kind !== "call" || term.callee.kind !== "variable" || term.callee.uses !== 1) return false;
    const arg = call.args[callee.params.indexOf(term.callee)];
    return arg?.kind === "variable" && arg.uses === 1;
  });

/** The caller at once branches on the result, which a callee that makes no call could hand over without building it. */
export const feedsBranch: Heuristic = ({ callee, call: { to }, size }) =>
  size <= 30 &&
  to.kind === "continuation" &&
  to.body.kind === "branch" &&
  to.body.test.kind === "switch" &&
  to.body.args[0] === to.params[0] &&
  !contains(callee, ({ kind }) => kind === "call");

/** A formula, which gains from the code generator's knowing the ranges of its operands. */
export const isFormula: Heuristic = ({ callee, size }) =>
  size <= 16 && !contains(callee, ({ kind }) => kind !== "let" && kind !== "jump");

/** A short loop within another, such as `nth`: each copy's branches are predicted on their own. */
export const isInnerLoop: Heuristic = ({ callee, size, frequency }) =>
  size <= 16 && frequency === "often" && !contains(callee, ({ kind }) => kind === "call" || kind === "store");

const repeats = (term: Term): boolean =>
  term.kind === "letFunctions"
    ? term.functions.some(({ isLoopBreaker }) => isLoopBreaker)
    : term.kind === "letContinuation" && term.continuation.isLoop;

const isTiny: Heuristic = ({ size }) => size <= 3;
const mayRunAgain: Heuristic = ({ frequency }) => frequency !== "once";
const hasNoLoop: Heuristic = ({ callee }) => !contains(callee, repeats);

export const defaultHeuristic = anyOf(
  makesFunction,
  appliesArgument,
  allOf(anyOf(mayRunAgain, isTiny), anyOf(isSmall, takesKnownFunction, decidesBranch), hasNoLoop),
  allOf(mayRunAgain, anyOf(feedsBranch, isFormula, isInnerLoop)),
);

/** Says whether anything changed. */
export function inline(program: Program, log?: Rewrite[], heuristic = defaultHeuristic): boolean {
  let budget = 2000 + 2 * sizeOf(program);
  return shrink(program, log, (callee, call, frequency) => {
    const size = sizeOf(callee, largestCallee);
    if (size > largestCallee || size > budget || !heuristic({ callee, call, size, frequency })) return false;
    budget -= size;
    return true;
  });
}
