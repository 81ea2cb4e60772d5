/** Unfolding definitions a step at a time, so that solutions and messages keep the user's names. */
import type { Context } from "../../kernel/context.ts";
import { sameNode, sameTerm } from "../../kernel/equality.ts";
import { unfoldHead, whnf, whnfCore } from "../../kernel/reduce.ts";
import { headOf, type Term } from "../../kernel/term.ts";
import { solveCanonical } from "./canonical.ts";
import { type Equation, flip, type Unifier } from "./unifier.ts";

/** The head of a transparent constant's body, under its parameters. */
function definedHead(cx: Context, head: Term): Term | undefined {
  if (head.kind !== "constant") return undefined;
  const { body } = cx.env.constant(head.name);
  if (body.kind !== "transparent") return undefined;
  let result = body.term;
  while (result.kind === "lambda") result = result.body;
  return headOf(result);
}

/** Undefined if the head is not a definition, or is a recursive one that is stuck. */
export function unfoldOnce(cx: Context, term: Term): Term | undefined {
  if (definedHead(cx, headOf(term))?.kind === "fix") {
    const reduced = whnf(cx, term);
    return sameTerm(reduced, term) ? undefined : reduced;
  }
  const unfolded = unfoldHead(cx, term);
  return unfolded && whnfCore(cx, unfolded);
}

/** Whether unfolding `term` looks like the way to make its head that of `other`. */
function unfoldsTowards(cx: Context, term: Term, other: Term): boolean {
  const head = headOf(term);
  if (head.kind === "local") return head.value !== undefined;
  const goal = headOf(other);
  for (let next = definedHead(cx, head); next; next = definedHead(cx, next)) if (sameTerm(next, goal, 1)) return true;
  return false;
}

/** The first of the sides that can take a step, after that step. */
function firstUnfolded(unifier: Unifier, sides: readonly Equation[]): Equation | undefined {
  for (const side of sides) {
    const left = unifier.isSealed(side.left) ? undefined : unfoldOnce(unifier.kernel, side.left);
    if (left) return { ...side, left };
  }
  return undefined;
}

/** For two rigid sides that differ as they stand. */
export function solveByUnfolding(unifier: Unifier, equation: Equation): boolean {
  const { kernel } = unifier;
  const sides = [flip(equation), equation];
  if (sides.some((side) => solveCanonical(unifier, side, false))) return true;
  if (unfoldsTowards(kernel, equation.left, equation.right)) sides.reverse();
  const blocked = sides.filter(({ left }) => unifier.isBlocked(left));
  const step = firstUnfolded(
    unifier,
    sides.filter((side) => !blocked.includes(side)),
  );
  if (blocked.length > 0) {
    // Unless unfolding settles it, the equation waits folded, so that its heads can still be matched later.
    const settles = (next: Equation | undefined): boolean => {
      const { postponed } = unifier.checkpoint();
      return (
        next !== undefined && unifier.attempt(() => unifier.solve(next) && unifier.checkpoint().postponed === postponed)
      );
    };
    return (
      settles(step) ||
      sides.some((side) => solveCanonical(unifier, side, true)) ||
      (!step && settles(firstUnfolded(unifier, blocked))) ||
      unifier.postpone(equation)
    );
  }
  if (step) return unifier.solve(step);
  // All that is left to unfold is a stuck recursive constant, which may equal another fixpoint.
  if (sameNode(headOf(equation.left), headOf(equation.right))) return false;
  return sides.some((side) => {
    const left = unifier.isSealed(side.left) ? undefined : unfoldHead(kernel, side.left);
    return left !== undefined && unifier.attempt(() => unifier.solve({ ...side, left }));
  });
}
