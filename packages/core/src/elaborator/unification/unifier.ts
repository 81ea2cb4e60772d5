/**
 * Unification up to conversion. An equation that cannot be decided yet is postponed until one of its metavariables
 * is solved. It does not compare universe levels: the kernel infers the constraints on the finished term.
 */
import type { Span } from "../../diagnostics/source.ts";
import { spend } from "../../kernel/budget.ts";
import type { Context } from "../../kernel/context.ts";
import { convert } from "../../kernel/conversion.ts";
import { sameNode } from "../../kernel/equality.ts";
import { isCompact, unfoldLiteral } from "../../kernel/literals.ts";
import { blocker, whnfCore } from "../../kernel/reduce.ts";
import { isPropSort, isSetSort, type Level, levelSort, type Sort } from "../../kernel/sort.ts";
import { instantiate } from "../../kernel/substitute.ts";
import {
  argsOf,
  hasMeta,
  headOf,
  type Local,
  type Meta,
  mkApp,
  mkLocal,
  mkProjection,
  mkSort,
  type Term,
} from "../../kernel/term.ts";
import { mentionsLocal, someChild, someSubterm } from "../../kernel/traverse.ts";
import type { Globals } from "../globals.ts";
import { flexibleHead, guessFlexible, solveFlexible } from "./flexible.ts";
import { Metas, type MetasCheckpoint } from "./metas.ts";
import type { Scope } from "./scope.ts";
import { solveByUnfolding } from "./unfolding.ts";

/** With the order "below", `left` may be a subtype of `right`. */
export type Equation = Readonly<{
  left: Term;
  right: Term;
  order: "equal" | "below" | "above";
  scope: Scope;
  span: Span;
}>;

type Postponed = Readonly<{ equation: Equation; waitsFor: readonly Meta[] }>;

export type Checkpoint = Readonly<{ metas: MetasCheckpoint; postponed: readonly Postponed[] }>;

const opposite = { equal: "equal", below: "above", above: "below" } as const;

export function flip(equation: Equation): Equation {
  return { ...equation, left: equation.right, right: equation.left, order: opposite[equation.order] };
}

/** In the units of the command's budget. */
const stepCost = 30;

export class Unifier {
  readonly globals: Globals;
  readonly metas: Metas;
  readonly kernel: Context;
  /** The universe levels made so far. */
  readonly levels: Level[] = [];
  #postponed: readonly Postponed[] = [];
  /** Instance search unfolds less than ordinary unification. */
  #isSearching = false;

  constructor(globals: Globals) {
    this.globals = globals;
    this.metas = new Metas(globals.env);
    this.kernel = this.metas.kernel;
  }

  /** What `Type` means. */
  freshSort(): Term {
    const level = this.globals.env.universes.freshAboveSet();
    this.levels.push(level);
    return mkSort(levelSort(level));
  }

  checkpoint(): Checkpoint {
    return { metas: this.metas.checkpoint(), postponed: this.#postponed };
  }

  rollback({ metas, postponed }: Checkpoint): void {
    this.metas.rollback(metas);
    this.#postponed = postponed;
  }

  /** Undoes what `action` did, unless it succeeds. */
  attempt(action: () => boolean): boolean {
    const checkpoint = this.checkpoint();
    if (action()) return true;
    this.rollback(checkpoint);
    return false;
  }

  /** Solves or postpones the equation, along with those that it wakes; or else changes nothing. */
  unify(equation: Equation): boolean {
    return this.attempt(() => this.solve(equation) && this.#wake());
  }

  /** Like `unifyNow`, but classes and what is `Typeclasses Opaque` stay folded. */
  unifyInSearch(equation: Equation): boolean {
    this.#isSearching = true;
    try {
      return this.unifyNow(equation);
    } finally {
      this.#isSearching = false;
    }
  }

  /** Like `unify`, but it guesses or fails rather than leave more equations postponed. */
  unifyNow(equation: Equation): boolean {
    const count = this.#postponed.length;
    const isSettled = (): boolean => this.#postponed.length <= count;
    return this.attempt(() => this.unify(equation) && (isSettled() || (this.guess() && isSettled())));
  }

  /** Whether the head of the term must stay folded. */
  isSealed(term: Term): boolean {
    const head = headOf(term);
    return this.#isSearching && head.kind === "constant" && this.globals.isOpaqueForClasses(head.name);
  }

  get postponed(): Equation[] {
    return this.#postponed.map(({ equation }) => equation);
  }

  /** Settles what it can of the postponed equations, by guessing. Gives false if that changed nothing. */
  guess(): boolean {
    const before = this.#postponed;
    for (let at = 0; at < this.#postponed.length; ) {
      const chosen = this.#postponed[at];
      const { left, right } = chosen.equation;
      const settled = this.attempt(() => {
        this.#postponed = this.#postponed.filter((each) => each !== chosen);
        const equation = { ...chosen.equation, left: this.#core(left), right: this.#core(right) };
        return guessFlexible(this, equation) && this.#wake();
      });
      at = settled ? 0 : at + 1;
    }
    return this.#postponed !== before;
  }

  /** Takes the postponed equations one at a time, and gives the first that fails. What the others say is kept. */
  contradiction(): Equation | undefined {
    const equations = this.postponed;
    this.#postponed = [];
    return equations.filter((equation) => !this.unifyNow(equation))[0];
  }

  /** Commits each hole that still has a choice to the first that agrees with the postponed equations. */
  commitChoices(metas: readonly Meta[]): boolean {
    const take = (meta: Meta, choice: Term): boolean =>
      this.attempt(() => {
        this.metas.define(meta, choice);
        return this.#wake();
      });
    return metas.every(
      (meta) => this.metas.isSolved(meta) || this.metas.hole(meta).choices?.some((choice) => take(meta, choice)),
    );
  }

  postpone(equation: Equation): true {
    const { left, right } = equation;
    // Like Coq, it does not look at `?f ?x = t` again just because `?x` has become a variable.
    const awaited = flexibleHead(left) && !flexibleHead(right) ? headOf(left) : left;
    const waitsFor = [...this.metas.within(awaited), ...this.metas.within(right)];
    this.#postponed = [...this.#postponed, { equation, waitsFor }];
    return true;
  }

  #wake(): boolean {
    const isReady = ({ waitsFor }: Postponed): boolean => waitsFor.some((meta) => this.metas.isSolved(meta));
    for (let ready = this.#postponed.find(isReady); ready; ready = this.#postponed.find(isReady)) {
      this.#postponed = this.#postponed.filter((each) => each !== ready);
      if (!this.solve(ready.equation)) return false;
    }
    return true;
  }

  /** Whether the term's evaluation stops at a metavariable. */
  isBlocked(term: Term): boolean {
    return hasMeta(term) && blocker(this.kernel, term)?.kind === "meta";
  }

  #core(term: Term): Term {
    const resolved = this.metas.head(term);
    const { kind } = headOf(resolved);
    return kind === "constant" || kind === "meta" || kind === "local" ? resolved : whnfCore(this.kernel, resolved);
  }

  /** Solves pairwise equalities in the place of `parent`. Like `solve`, it does not undo a failure. */
  solveAll(parent: Equation, lefts: readonly Term[], rights: readonly Term[]): boolean {
    const { scope, span } = parent;
    return (
      lefts.length === rights.length &&
      lefts.every((left, at) => this.solve({ left, right: rights[at], order: "equal", scope, span }))
    );
  }

  /** A step of `unify`. A failure may leave metavariables solved. */
  solve(given: Equation): boolean {
    spend(stepCost);
    let left = this.metas.zonk(given.left);
    let right = this.metas.zonk(given.right);
    if (left === right) return true;
    const { order, scope, span } = given;
    if (!hasMeta(left) && !hasMeta(right) && !this.#hasSealed(left) && !this.#hasSealed(right)) {
      if (this.#convertible(left, right, order)) return true;
      if (!hidesMeta(left) && !hidesMeta(right)) return false;
    }
    left = this.#core(left);
    right = this.#core(right);
    const equation = { left, right, order, scope, span };
    const leftMeta = flexibleHead(left);
    if (leftMeta) return solveFlexible(this, equation, leftMeta);
    const rightMeta = flexibleHead(right);
    if (rightMeta) return solveFlexible(this, flip(equation), rightMeta);
    return this.attempt(() => this.#solveRigid(equation)) || solveByUnfolding(this, equation);
  }

  #hasSealed(term: Term): boolean {
    return this.#isSearching && someSubterm(term, (child) => this.isSealed(child) || undefined);
  }

  /** A sort worked out before all the implicit arguments were known may be too large, so `Type` passes below `Set`. */
  readonly #compareSorts = (lower: Sort, upper: Sort, cumulative: boolean): boolean => {
    if (cumulative || isPropSort(lower) || isPropSort(upper))
      return isPropSort(lower) ? cumulative || isPropSort(upper) : !isPropSort(upper);
    const { universes } = this.kernel.env;
    return isSetSort(lower) ? universes.mayBeSet(upper) : !isSetSort(upper) || universes.mayBeSet(lower);
  };

  #convertible(left: Term, right: Term, order: Equation["order"]): boolean {
    const [lower, upper] = order === "above" ? [right, left] : [left, right];
    return convert(this.kernel, lower, upper, order !== "equal", this.#compareSorts);
  }

  /** Compares the two sides as they stand. */
  #solveRigid(equation: Equation): boolean {
    const { left, right, order } = equation;
    const [leftHead, rightHead] = [headOf(left), headOf(right)];
    if (left.kind === "sort" && right.kind === "sort") {
      const [lower, upper] = order === "above" ? [right, left] : [left, right];
      return this.#compareSorts(lower.sort, upper.sort, order !== "equal");
    }
    if (!sameNode(leftHead, rightHead)) return this.#solveByEta(equation) || this.#solveByEta(flip(equation));
    if (left.kind === "pi" && right.kind === "pi") {
      if (!this.solveAll(equation, [left.type], [right.type])) return false;
      const local = mkLocal(left.name, left.type);
      const [leftBody, rightBody] = [instantiate(left.body, [local]), instantiate(right.body, [local])];
      return this.solve({ ...equation, left: leftBody, right: rightBody, scope: equation.scope.push(local) });
    }
    const locals = bindersOf(leftHead);
    const inner = locals.length === 0 ? equation : { ...equation, scope: equation.scope.pushAll(locals) };
    return (
      this.solveAll(inner, partsOf(leftHead, locals), partsOf(rightHead, locals)) &&
      this.solveAll(equation, argsOf(left), argsOf(right))
    );
  }

  /** Expands the right side to the shape of the left: a function, a primitive record or a literal's constructor. */
  #solveByEta(equation: Equation): boolean {
    const { left, right, scope } = equation;
    if (left.kind === "lambda") {
      const local = mkLocal(left.name, left.type);
      const inner = { ...equation, scope: scope.push(local) };
      return this.solveAll(inner, [instantiate(left.body, [local])], [mkApp(right, [local])]);
    }
    const head = headOf(left);
    if (head.kind !== "constructor" || headOf(right).kind === "constructor") return false;
    if (isCompact(right)) return this.solveAll(equation, [left], [unfoldLiteral(right)]);
    const { record, recursion, parameterCount, constructors } = this.kernel.env.inductive(head.inductive);
    if (record !== "primitive" || recursion !== "variant") return false;
    const fields = Array.from({ length: constructors[0].fieldCount }, (_, at) =>
      mkProjection(head.inductive, at, right),
    );
    return this.solveAll(equation, argsOf(left).slice(parameterCount), fields);
  }
}

/** Whether a metavariable may lie in the value of a let-bound local. */
const hidesMeta = (term: Term): boolean =>
  mentionsLocal(term, ({ value }) => value !== undefined && (hasMeta(value) || mentionsLocal(value, isOpenLet)));

const isOpenLet = ({ value }: Local): boolean => value !== undefined && hasMeta(value);

/** Fresh locals for what a node binds. */
function bindersOf(head: Term): Local[] {
  if (head.kind === "lambda") return [mkLocal(head.name, head.type)];
  return head.kind === "fix" || head.kind === "cofix"
    ? head.functions.map(({ name, type }) => mkLocal(name, type))
    : [];
}

function partsOf(head: Term, locals: readonly Local[]): Term[] {
  const parts: Term[] = [];
  someChild(head, (child, binders) => {
    parts.push(binders === 0 ? child : instantiate(child, locals));
    return false;
  });
  return parts;
}
