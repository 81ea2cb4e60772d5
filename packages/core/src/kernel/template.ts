/** Template polymorphism: `list nat` is a Set and `True * True` a Prop, although `list` and `prod` take any Type. */
import type { Context } from "./context.ts";
import type { Inductive } from "./declaration.ts";
import { whnf } from "./reduce.ts";
import { type Level, levelSort, maxSort, propSort, type Sort, substituteLevels } from "./sort.ts";
import { openPi } from "./telescope.ts";
import { mkLet, mkPi, mkSort, type Term } from "./term.ts";

/** The sort that a type ends in, if it has the form `forall xs, sort`. */
export function aritySort(cx: Context, type: Term): Sort | undefined {
  const result = whnf(cx, openPi(cx, type).body);
  return result.kind === "sort" ? result.sort : undefined;
}

/** Replaces the sort at the end of manifest products. */
export function withSort(arity: Term, sort: Sort): Term {
  if (arity.kind === "pi") return mkPi(arity.name, arity.type, withSort(arity.body, sort));
  if (arity.kind === "let") return mkLet(arity.name, arity.type, arity.value, withSort(arity.body, sort));
  return mkSort(sort);
}

/** The type of an inductive type at one use. `typeOfArgument` gives undefined for an argument that is not there. */
export function instanceType(
  cx: Context,
  { type, sort, template }: Inductive,
  typeOfArgument: (position: number) => Term | undefined,
): Term {
  if (!template) return type;
  const actual = new Map<Level, Sort>();
  template.forEach((level, position) => {
    if (level === undefined) return;
    const argumentType = typeOfArgument(position);
    const argumentSort = (argumentType && aritySort(cx, argumentType)) ?? levelSort(level);
    actual.set(level, maxSort(actual.get(level) ?? propSort, argumentSort));
  });
  return withSort(
    type,
    substituteLevels(sort, (level) => actual.get(level)),
  );
}
