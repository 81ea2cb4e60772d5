/**
 * Convertibility and cumulativity. Both sides are evaluated lazily, and a definition at the head unfolds only when
 * comparing it as it stands has failed. Universe constraints are added as they are needed.
 */
import type { Context } from "./context.ts";
import { sameNode, sameTerm } from "./equality.ts";
import { compactType, isCompact, spell } from "./literals.ts";
import {
  applyClosure,
  type Bindings,
  bind,
  Closure,
  freshVariable,
  lookup,
  projectClosure,
  suspend,
} from "./machine/closure.ts";
import { Machine } from "./machine/machine.ts";
import { isPropSort, type Sort } from "./sort.ts";
import { type Fix, headOf, type Term } from "./term.ts";
import { someChild } from "./traverse.ts";

/** With `cumulative`, the left may be a subtype of the right. */
type Problem = Readonly<{ left: Closure; right: Closure; cumulative: boolean }>;

type CompareSorts = (left: Sort, right: Sort, cumulative: boolean) => boolean;

const equation = (left: Closure, right: Closure): Problem => ({ left, right, cumulative: false });

const equations = (lefts: readonly Closure[], rights: readonly Closure[]): Problem[] =>
  lefts.map((left, at) => equation(left, rights[at]));

/** The subterms of a closure's head. Those under binders see the same `variables` on both sides. */
function partsOf({ term, bindings, subject }: Closure, variables: Closure[]): Closure[] {
  const parts: Closure[] = [];
  someChild(term, (child, binders) => {
    let inner: Bindings = bindings;
    for (let at = 0; at < binders; at++) {
      variables[at] ??= freshVariable();
      inner = bind(variables[at], inner);
    }
    parts.push(suspend(child, inner));
    return false;
  });
  if (subject && term.kind !== "cofix") parts[0] = subject;
  return parts;
}

class Conversion {
  readonly #machine: Machine;
  readonly #compareSorts: CompareSorts;
  /** Arguments that differed once, and will be met again when their function unfolds. */
  readonly #different = new Map<Closure, Closure>();
  /** Pairs that are equal, provided that the problems still pending are solved. It keeps shared terms linear. */
  readonly #assumed = new Map<Closure, Closure>();
  readonly #assumptions: Closure[] = [];

  constructor(cx: Context, compareSorts: CompareSorts) {
    this.#machine = new Machine(cx);
    this.#compareSorts = compareSorts;
  }

  /** Solves all the problems, or else leaves no constraint behind. */
  attempt(problems: readonly Problem[]): boolean {
    const { universes } = this.#machine.cx.env;
    const checkpoint = universes.checkpoint();
    const assumptionCount = this.#assumptions.length;
    const failed = problems.find((problem) => !this.#solve(problem));
    if (!failed) return true;
    this.#different.set(failed.left, failed.right);
    for (const closure of this.#assumptions.splice(assumptionCount)) this.#assumed.delete(closure);
    universes.rollback(checkpoint);
    return false;
  }

  #solve(first: Problem): boolean {
    const pending = [first];
    for (let problem = pending.pop(); problem; problem = pending.pop()) {
      const { left, right } = problem;
      if (left === right || this.#assumed.get(left) === right) continue;
      if (this.#different.get(left) === right) return false;
      this.#machine.spend(4);
      const parts = this.#decompose(problem);
      if (!parts) return false;
      if (!problem.cumulative && parts.length > 1) {
        this.#assumed.set(left, right);
        this.#assumptions.push(left);
      }
      for (let at = parts.length - 1; at >= 0; at--) pending.push(parts[at]);
    }
    return true;
  }

  /** The problems that this one comes down to, or undefined if it has no solution. */
  #decompose(problem: Problem): readonly Problem[] | undefined {
    const { left, right } = problem;
    const machine = this.#machine;
    if (left.term === right.term && left.bindings === right.bindings && left.args === right.args) return [];
    for (;;) {
      machine.evaluate(left, 0);
      machine.evaluate(right, 0);
      if (left.isFinal && right.isFinal) return this.#decomposeFinal(problem);
      const sameHead = sameNode(left.term, right.term) && left.args.length === right.args.length;
      if (sameHead && this.attempt(equations(left.args, right.args))) return [];
      const order = left.isFinal ? -1 : right.isFinal ? 1 : this.#rank(left.term) - this.#rank(right.term);
      if (order >= 0) machine.evaluate(left, 1);
      if (order <= 0) machine.evaluate(right, 1);
    }
  }

  /** Of two definitions, the one that may be built on the other ranks higher, and unfolds first. */
  #rank(head: Term): number {
    if (head.kind === "local") return 2 ** 40 + head.id;
    if (head.kind !== "constant") return 0;
    const { env } = this.#machine.cx;
    const age = env.positionOf(head.name);
    if (age !== undefined) return 2 ** 20 + age;
    const { body } = env.constant(head.name);
    if (body.kind !== "transparent") return 0;
    let result = body.term;
    while (result.kind === "lambda") result = result.body;
    return result.kind === "fix" ? 0 : 1 + this.#rank(headOf(result));
  }

  #decomposeFinal({ left, right, cumulative }: Problem): readonly Problem[] | undefined {
    const { term } = left;
    if (term.kind === "sort" && right.term.kind === "sort")
      return this.#compareSorts(term.sort, right.term.sort, cumulative) ? [] : undefined;
    if (term.kind === "array" && right.term.kind === "array")
      return left.args.length === right.args.length ? equations(left.args, right.args) : undefined;
    if (!sameNode(term, right.term) || left.args.length !== right.args.length)
      return this.#expand(left, right) ?? this.#expand(right, left)?.map((part) => equation(part.right, part.left));
    const args = equations(left.args, right.args);
    if ((term.kind === "fix" || term.kind === "cofix") && this.#isSameFix(term, left, right)) return args;
    const variables: Closure[] = [];
    const parts = equations(partsOf(left, variables), partsOf(right, variables));
    if (term.kind === "pi") return [parts[0], { ...parts[1], cumulative }];
    return parts.length === 0 ? args : [...parts, ...args];
  }

  /** Spares comparing the bodies of two uses of one definition. */
  #isSameFix(fix: Fix, left: Closure, right: Closure): boolean {
    if (!("functions" in right.term) || right.term.functions !== fix.functions) return false;
    const bound = (closure: Closure): Closure[] =>
      Array.from({ length: fix.looseRange }, (_, index) => lookup(closure.bindings, index));
    return this.attempt(equations(bound(left), bound(right)));
  }

  /** Compares a value with something of another shape: by η for functions and primitive records, or as a literal. */
  #expand(value: Closure, other: Closure): Problem[] | undefined {
    const { term, bindings, args } = value;
    if (term.kind === "lambda") {
      const variable = freshVariable();
      return [equation(suspend(term.body, bind(variable, bindings)), applyClosure(other, [variable]))];
    }
    if (term.kind !== "constructor" || other.term.kind === "constructor" || other.term.kind === "lambda")
      return undefined;
    if (isCompact(other.term)) {
      const { index, fields } = spell(other.term);
      if (index !== term.index || fields.length !== args.length || compactType(other.term) !== term.inductive)
        return undefined;
      return fields.map((field, at) => equation(args[at], suspend(field, undefined)));
    }
    const { record, recursion, parameterCount, constructors } = this.#machine.cx.env.inductive(term.inductive);
    if (record !== "primitive" || recursion !== "variant") return undefined;
    if (args.length !== parameterCount + constructors[0].fieldCount) return undefined;
    return args.slice(parameterCount).map((arg, field) => equation(arg, projectClosure(term.inductive, field, other)));
  }
}

/** With `compareSorts`, the caller decides how sorts compare. */
export function convert(
  cx: Context,
  left: Term,
  right: Term,
  cumulative: boolean,
  compareSorts?: CompareSorts,
): boolean {
  if (sameTerm(left, right, 1000)) return true;
  const { universes } = cx.env;
  const enforce: CompareSorts = (lower, upper, leq) =>
    leq ? universes.enforceLeq(lower, upper) : universes.enforceEq(lower, upper);
  const problem = { left: new Closure(left), right: new Closure(right), cumulative };
  return new Conversion(cx, compareSorts ?? enforce).attempt([problem]);
}

/** Unsolved metavariables are rigid. On failure, no constraint is added. */
export const convertible = (cx: Context, left: Term, right: Term): boolean => convert(cx, left, right, false);

export const subtype = (cx: Context, actual: Term, expected: Term): boolean => convert(cx, actual, expected, true);

/** Whether a failure of `subtype` is only a matter of universes. */
export const subtypeButForUniverses = (cx: Context, actual: Term, expected: Term): boolean =>
  convert(cx, actual, expected, true, (lower, upper, cumulative) =>
    isPropSort(lower) ? cumulative || isPropSort(upper) : !isPropSort(upper),
  );
