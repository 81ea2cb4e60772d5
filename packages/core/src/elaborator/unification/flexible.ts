/** Equations with a metavariable at the head of one side. */
import { typeOf } from "../../kernel/retype.ts";
import { isPropSort, levelOfSort, setLevel } from "../../kernel/sort.ts";
import { instantiate } from "../../kernel/substitute.ts";
import { openPi } from "../../kernel/telescope.ts";
import { argsOf, hasMeta, headOf, type Meta, mkApp, mkPi, propTerm, type Term } from "../../kernel/term.ts";
import { mentionsBound } from "../../kernel/traverse.ts";
import { type Failure, invert } from "./inversion.ts";
import { unfoldOnce } from "./unfolding.ts";
import { type Equation, flip, type Unifier } from "./unifier.ts";

export function flexibleHead(term: Term): Meta | undefined {
  const head = headOf(term);
  return head.kind === "meta" ? head : undefined;
}

function etaReduce(term: Term): Term {
  if (term.kind !== "lambda") return term;
  const body = etaReduce(term.body);
  const last = argsOf(body).at(-1);
  if (last?.kind !== "bound" || last.index !== 0) return term;
  const callee = mkApp(headOf(body), argsOf(body).slice(0, -1));
  return mentionsBound(callee, 0) ? term : instantiate(callee, [propTerm]);
}

/** A type that was inferred may end in a sort that cannot be written, or that is needlessly tied to another. */
export function refreshSort(unifier: Unifier, type: Term, onlyAlgebraic: boolean): Term {
  if (type.kind === "pi") {
    const body = refreshSort(unifier, type.body, onlyAlgebraic);
    return body === type.body ? type : mkPi(type.name, type.type, body);
  }
  if (type.kind !== "sort" || isPropSort(type.sort)) return type;
  const level = levelOfSort(type.sort);
  return level === setLevel || (level !== undefined && onlyAlgebraic) ? type : unifier.freshSort();
}

/** A type that ends in a hole is a proposition if that hole is one, which a hole for a `Type` cannot be. */
function makeProposition({ metas, kernel }: Unifier, type: Term): void {
  let conclusion = metas.zonk(type);
  while (conclusion.kind === "pi") conclusion = conclusion.body;
  if (conclusion.kind !== "meta") return;
  const hole = metas.hole(conclusion);
  if (hole.type.kind === "sort" && kernel.env.universes.mayBeSet(hole.type.sort))
    metas.define(conclusion, metas.fresh({ ...hole, type: propTerm }));
}

/** Solves `?m args = right` for `?m`. Unless it may `guess`, the arguments must be variables (Miller's patterns). */
function assign(unifier: Unifier, equation: Equation, meta: Meta, guess: boolean): true | Failure {
  const { metas, kernel } = unifier;
  const args = argsOf(equation.left);
  if (!guess && args.some((arg) => metas.head(arg).kind !== "local")) return "stuck";
  const hole = metas.hole(meta);
  if (hole.choices) return "stuck";
  const { locals, body: resultType } = openPi(kernel, hole.type, args.length);
  if (locals.length < args.length) return "stuck";
  const ambient = metas.ambient(meta);
  const sources = [...meta.instance, ...args];
  const targets = [...hole.scope.since(ambient), ...locals];
  const checkpoint = unifier.checkpoint();
  const inverted = invert(unifier, { solving: meta, ambient, sources, targets, guess }, equation.right);
  if (typeof inverted !== "string" && !metas.isSolved(meta)) {
    const body = refreshSort(unifier, inverted, equation.order === "equal");
    metas.define(meta, locals.length === 0 ? body : etaReduce(metas.lambdaOver(locals, body)));
    // Both sides of an equation between types are types, and which universe they are in is the kernel's business.
    if (resultType.kind === "sort" && !isPropSort(resultType.sort)) return true;
    if (resultType.kind === "sort" && body.kind === "pi") makeProposition(unifier, body);
    const scope = hole.scope.pushAll(locals);
    if (
      unifier.solve({ ...equation, scope, left: typeOf(kernel, metas.zonk(body)), right: resultType, order: "below" })
    )
      return true;
  }
  unifier.rollback(checkpoint);
  return inverted === "stuck" ? "stuck" : "impossible";
}

/** From `?f a = g b c`, `?f = g b` and `a = c`. It may lose solutions. */
function firstOrder(unifier: Unifier, equation: Equation): boolean {
  const { left, right } = equation;
  const count = Math.min(argsOf(left).length, argsOf(right).length);
  if (count === 0 || (count < argsOf(left).length && !flexibleHead(right))) return false;
  const callee = (term: Term): Term => mkApp(headOf(term), argsOf(term).slice(0, -count));
  return unifier.attempt(
    () =>
      unifier.solveAll(equation, argsOf(left).slice(-count), argsOf(right).slice(-count)) &&
      unifier.solveAll(equation, [callee(left)], [callee(right)]),
  );
}

const isDefined = ({ kernel }: Unifier, head: Term): boolean =>
  head.kind === "constant" && kernel.env.constant(head.name).body.kind === "transparent";

/** `firstOrder`, with the right side unfolded a step at a time for as long as `goesOn` holds of it. */
function firstOrderUnfolding(unifier: Unifier, equation: Equation, goesOn: (right: Term) => boolean): boolean {
  for (let right: Term | undefined = equation.right; right && goesOn(right); ) {
    if (firstOrder(unifier, { ...equation, right })) return true;
    right = unifier.isSealed(right) ? undefined : unfoldOnce(unifier.kernel, right);
  }
  return false;
}

function solveSameMeta(unifier: Unifier, equation: Equation, first: Meta, second: Meta): boolean {
  const { metas } = unifier;
  const prefix = metas.ambient(first.instance.length > second.instance.length ? first : second);
  const parts = (meta: Meta, term: Term): Term[] => [...metas.widen(meta, prefix).instance, ...argsOf(term)];
  const lefts = parts(first, equation.left);
  const rights = parts(second, equation.right);
  if (lefts.length !== rights.length) return false;
  return unifier.attempt(() => unifier.solveAll(equation, lefts, rights)) || unifier.postpone(equation);
}

function solveTwoMetas(unifier: Unifier, equation: Equation, first: Meta, second: Meta): boolean {
  if (first.id === second.id) return solveSameMeta(unifier, equation, first, second);
  const { metas } = unifier;
  // The one that sees more is solved by the other, which then needs no pruning.
  const lead = metas.hole(first).scope.depth - metas.hole(second).scope.depth || first.id - second.id;
  const attempts: [Equation, Meta][] = [
    [equation, first],
    [flip(equation), second],
  ];
  if (lead < 0) attempts.reverse();
  const outcomes: Failure[] = [];
  for (const [oriented, meta] of attempts) {
    const outcome = assign(unifier, oriented, meta, false);
    if (outcome === true) return true;
    outcomes.push(outcome);
  }
  return outcomes.includes("stuck") && (firstOrder(unifier, equation) || unifier.postpone(equation));
}

/** Waits for as long as several of the hole's choices would do. */
function choose(unifier: Unifier, equation: Equation, meta: Meta, choices: readonly Term[]): boolean {
  const take = (choice: Term): boolean => {
    unifier.metas.define(meta, choice);
    return unifier.solve(equation);
  };
  const viable = choices.filter((choice) => {
    const checkpoint = unifier.checkpoint();
    const fits = take(choice);
    unifier.rollback(checkpoint);
    return fits;
  });
  return viable.length > 1 ? unifier.postpone(equation) : viable.length === 1 && take(viable[0]);
}

/** `meta` is the head of the left side. */
export function solveFlexible(unifier: Unifier, equation: Equation, meta: Meta): boolean {
  const other = flexibleHead(equation.right);
  const { choices } = unifier.metas.hole(meta);
  if (choices) {
    const isOtherFree = other && !unifier.metas.hole(other).choices;
    return isOtherFree ? solveFlexible(unifier, flip(equation), other) : choose(unifier, equation, meta, choices);
  }
  if (other) return solveTwoMetas(unifier, equation, meta, other);
  const outcome = assign(unifier, equation, meta, false);
  if (outcome === true) return true;
  if (outcome === "stuck") {
    const isEager = (right: Term): boolean => argsOf(equation.left).length > 0 && isDefined(unifier, headOf(right));
    return firstOrderUnfolding(unifier, equation, isEager) || unifier.postpone(equation);
  }
  if (firstOrder(unifier, equation)) return true;
  const unfolded = !unifier.isSealed(equation.right) && unfoldOnce(unifier.kernel, equation.right);
  if (unfolded) return unifier.solve({ ...equation, right: unfolded });
  return unifier.isBlocked(equation.right) && unifier.postpone(equation);
}

/** The last resort for an equation that stayed postponed: commits to one of its solutions. */
export function guessFlexible(unifier: Unifier, equation: Equation): boolean {
  const sides = [equation, flip(equation)];
  const first = flexibleHead(equation.left);
  const second = flexibleHead(equation.right);
  if (first && first.id === second?.id) return makeConstant(unifier, first) && unifier.solve(equation);
  return (
    sides.some(
      (side) =>
        flexibleHead(side.left) && argsOf(side.left).length > 0 && firstOrderUnfolding(unifier, side, () => true),
    ) ||
    sides.some((side) => {
      const meta = flexibleHead(side.left);
      // Like Coq, it finds no predicate by abstracting over the arguments, unless the other side is a variable.
      if (!meta || (argsOf(side.left).length > 0 && side.right.kind !== "local")) return false;
      return assign(unifier, side, meta, true) === true || project(unifier, side, meta);
    })
  );
}

/** Solves a metavariable by a variable of its scope, for which its instance has something still unknown. */
function project(unifier: Unifier, equation: Equation, meta: Meta): boolean {
  const { metas } = unifier;
  const { scope, type, choices } = metas.hole(meta);
  return (
    !choices &&
    scope.since(metas.ambient(meta)).some(
      (local, at) =>
        hasMeta(metas.zonk(meta.instance[at])) &&
        unifier.attempt(() => {
          metas.define(meta, local);
          return unifier.solveAll({ ...equation, scope }, [local.type], [type]) && unifier.solve(equation);
        }),
    )
  );
}

/** Makes a metavariable ignore its instance. */
function makeConstant(unifier: Unifier, meta: Meta): boolean {
  if (meta.instance.length === 0) return false;
  const { metas } = unifier;
  const hole = metas.hole(meta);
  const ambient = metas.ambient(meta);
  const type = invert(unifier, { solving: meta, ambient, sources: [], targets: [], guess: true }, hole.type);
  if (typeof type === "string") return false;
  metas.define(meta, metas.fresh({ ...hole, scope: ambient, type }));
  return true;
}
