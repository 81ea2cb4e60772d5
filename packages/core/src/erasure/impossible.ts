/** The branches of a match that its subject's indices rule out, as `vec A (S n)` rules out `vnil`. */
import type { Context } from "../kernel/context.ts";
import { asInductive, constructorFields } from "../kernel/inductive-types.ts";
import { unfoldLiteral } from "../kernel/literals.ts";
import { whnf } from "../kernel/reduce.ts";
import { isProposition, typeOf } from "../kernel/retype.ts";
import { argsOf, headOf, type Match, type Term } from "../kernel/term.ts";

/** Indices are compared no deeper than this, so that a large numeral costs nothing. */
const mostDepth = 8;

function areDistinct(cx: Context, first: Term, second: Term, depth: number): boolean {
  const [left, right] = [first, second].map((term) => unfoldLiteral(whnf(cx, term)));
  const [leftHead, rightHead] = [headOf(left), headOf(right)];
  if (leftHead.kind !== "constructor" || rightHead.kind !== "constructor") return false;
  // Two proofs may be assumed equal, whatever their constructors.
  if (leftHead.inductive !== rightHead.inductive || isProposition(cx, typeOf(cx, left))) return false;
  if (leftHead.index !== rightHead.index) return true;
  return depth < mostDepth && someDistinct(cx, argsOf(left), argsOf(right), depth + 1);
}

const someDistinct = (cx: Context, lefts: readonly Term[], rights: readonly Term[], depth: number): boolean =>
  lefts.some((left, at) => at < rights.length && areDistinct(cx, left, rights[at], depth));

export function impossibleBranches(cx: Context, { inductive: name, scrutinee }: Match): readonly boolean[] {
  const instance = cx.env.inductive(name).indexCount > 0 ? asInductive(cx, typeOf(cx, scrutinee)) : undefined;
  if (!instance) return [];
  const { inductive, parameters, indices } = instance;
  return inductive.constructors.map((_, index) =>
    someDistinct(cx, indices, constructorFields(cx, inductive, index, parameters).indices, 0),
  );
}
