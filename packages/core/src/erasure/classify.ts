/** What has no content at run time: types, families of types, and proofs. */
import type { Context } from "../kernel/context.ts";
import { whnf } from "../kernel/reduce.ts";
import { typeOf } from "../kernel/retype.ts";
import { isPropSort, type Sort, setLevel } from "../kernel/sort.ts";
import { openPi } from "../kernel/telescope.ts";
import { headOf, type Term } from "../kernel/term.ts";

/** What the values of a type are. A "predicate" is a proposition or a family of them, and a "type" any other arity's value. */
export type Content = "data" | "proof" | "predicate" | "type";

/** Whether no template instance of this sort is Prop. */
const isAlwaysData = (sort: Sort): boolean => sort.some(({ level, plus }) => level === setLevel || plus > 0);

export function classify(cx: Context, type: Term): Content {
  const result = whnf(cx, openPi(cx, type).body);
  if (result.kind === "sort") return isPropSort(result.sort) ? "predicate" : "type";
  const head = headOf(result);
  if (head.kind === "inductive" && isAlwaysData(cx.env.inductive(head.name).sort)) return "data";
  const sort = whnf(cx, typeOf(cx, result));
  return sort.kind === "sort" && isPropSort(sort.sort) ? "proof" : "data";
}

/** Whether the values of a type are erased to □. */
export const isLogical = (cx: Context, type: Term): boolean => classify(cx, type) !== "data";
