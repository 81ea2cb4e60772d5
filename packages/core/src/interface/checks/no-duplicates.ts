/** `NoDup` in n log n steps: a merge sort that drops equal items keeps the length just when there are none. */
import type { Term } from "../../kernel/term.ts";
import type { Expr } from "../../lambda-box/syntax.ts";
import { add, bind, expr, ifEqual, no, yes } from "../../natives/builders.ts";
import { names } from "../library-names.ts";
import { apply, type Coder, cons, match, nil, recursive } from "./code.ts";
import { compare } from "./compare.ts";

const cases = (list: Expr, ifEmpty: Expr, otherwise: (head: Expr, tail: Expr) => Expr): Expr =>
  match(names.list, list, () => ifEmpty, otherwise);

const lengthOf = (list: Expr): Expr =>
  recursive(
    (count, rest, total) => cases(rest, total, (_head, tail) => apply(count, [tail, add(total, 1n)])),
    (count) => apply(count, [list, expr(0n)]),
  );

/** The first, third, fifth… items. */
const alternate = (list: Expr): Expr =>
  recursive(
    (pick, rest) =>
      cases(rest, nil, (head, tail) =>
        cons(
          head,
          cases(tail, nil, (_skipped, after) => apply(pick, [after])),
        ),
      ),
    (pick) => apply(pick, [list]),
  );

const merged = (coder: Coder, item: Term, first: Expr, second: Expr): Expr =>
  recursive(
    (merge, left, right) =>
      cases(left, right, (x, xs) =>
        cases(right, left, (y, ys) =>
          match(
            names.comparison,
            compare(coder, item, x, y),
            () => apply(merge, [xs, right]),
            () => cons(x, apply(merge, [xs, right])),
            () => cons(y, apply(merge, [left, ys])),
          ),
        ),
      ),
    (merge) => apply(merge, [first, second]),
  );

export function hasNoDuplicates(coder: Coder, item: Term, list: Expr): Expr {
  return recursive(
    (sort, items) =>
      cases(items, nil, (_first, rest) =>
        cases(rest, items, (_second, _others) =>
          merged(coder, item, apply(sort, [alternate(items)]), apply(sort, [alternate(rest)])),
        ),
      ),
    (sort) => bind(list, (items) => ifEqual(lengthOf(apply(sort, [items])), lengthOf(items), yes, no)),
  );
}
