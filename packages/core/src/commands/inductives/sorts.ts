/**
 * Chooses the sort of a type whose arity ends in `Type` or is left out. As in Coq 8.16 it is the least that holds the
 * fields: Set for two constructors without any, and even Prop for one constructor that holds only proofs.
 */
import type { Context } from "../../kernel/context.ts";
import { sortOf } from "../../kernel/retype.ts";
import {
  isPropSort,
  type Level,
  levelOfSort,
  maxSort,
  propSort,
  type Sort,
  setSort,
  substituteLevels,
} from "../../kernel/sort.ts";
import { openPi } from "../../kernel/telescope.ts";
import { withSort } from "../../kernel/template.ts";
import type { Term } from "../../kernel/term.ts";
import { TypeChecker } from "../../kernel/typing.ts";
import type { ElaboratedBlock, ElaboratedType } from "./elaborate.ts";

function flexibleLevel(arity: Term, levels: readonly Level[]): Level | undefined {
  let conclusion = arity;
  while (conclusion.kind === "pi" || conclusion.kind === "let") conclusion = conclusion.body;
  const level = conclusion.kind === "sort" ? levelOfSort(conclusion.sort) : undefined;
  return level !== undefined && levels.includes(level) ? level : undefined;
}

function sortOfFields(cx: Context, { constructors }: ElaboratedType, parameterCount: number): Sort {
  const fields = constructors.flatMap(({ type }) => openPi(cx, type).locals.slice(parameterCount));
  return fields.reduce(
    (sort, { type }) => maxSort(sort, sortOf(cx, type)),
    constructors.length > 1 ? setSort : propSort,
  );
}

/** In Coq the constructors are checked while the type is still in `Type`, so they cannot use it as a Set. */
function checkAsWritten(cx: Context, types: readonly ElaboratedType[]): void {
  const checkpoint = cx.env.universes.checkpoint();
  for (const { constructors } of types) for (const { type } of constructors) new TypeChecker(cx).inferSort(type);
  cx.env.universes.rollback(checkpoint);
}

export function minimisedArities(cx: Context, { types, levels, parameterImplicits }: ElaboratedBlock): Term[] {
  checkAsWritten(cx, types);
  const own = types.map(({ arity }) => flexibleLevel(arity, levels));
  const needed = types.map((type, at) => (own[at] ? sortOfFields(cx, type, parameterImplicits.length) : propSort));
  // A type needs what the types of the block that it holds need, and each round follows one more such step.
  let sorts = types.map(() => propSort);
  for (const _ of types) {
    const known = sorts;
    sorts = needed.map((sort) => substituteLevels(sort, (level) => known[own.indexOf(level)]));
  }
  return types.map(({ arity }, at) => {
    const isUnbounded = types.length > 1 && isPropSort(sorts[at]);
    return own[at] ? withSort(arity, isUnbounded ? setSort : sorts[at]) : arity;
  });
}
