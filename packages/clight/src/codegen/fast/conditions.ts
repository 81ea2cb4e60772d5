/** The tests of `if`, and what each outcome tells of its operands. */
import type { Closed } from "@bantam/core";
import * as C from "../../clight/build.ts";
import type { Expr } from "../../clight/syntax.ts";
import { comparisons, fitsImmediate, hasArity } from "../words.ts";
import type { Path } from "./path.ts";
import { constantOf, immediates } from "./ranges.ts";

export type Branch = Readonly<{ test: Expr; ifTrue: Path; ifFalse: Path }>;

type Compare = Extract<Closed.Test, { kind: "compare" }>;

const order = C.temp("order", C.i32);

export function branchOn(test: Closed.Test, path: Path): Branch {
  const { unit } = path;
  const fork = (condition: Expr): Branch => ({ test: condition, ifTrue: path.fork(), ifFalse: path.fork() });
  if (test.kind === "hasArity") return fork(hasArity(unit.data.atom(test.closure), test.arity));

  const operands = [test.left, test.right];
  const [left, right] = unit.data.atoms(operands);
  if (operands.some((atom) => atom.kind === "integer" && !fitsImmediate(atom.value))) {
    path.emit([unit.call(order, "bt_compare", [left, right])]);
    return fork(C.binary(comparisons[test.op], order, 0));
  }
  // A big integer never equals an immediate, so one immediate is enough to compare words.
  if (test.op !== "equal") path.requireSmall(operands);
  else if (operands.every((atom) => path.rangeOf(atom) === undefined)) path.requireSmall([test.right]);

  const branch = fork(C.binary(comparisons[test.op], left, right));
  if (test.op === "equal") {
    learnEquality(test.left, test.right, branch);
    learnEquality(test.right, test.left, branch);
  } else {
    learnOrder(branch.ifTrue, test, test.op === "less" ? 1n : 0n);
    learnOrder(branch.ifFalse, { left: test.right, right: test.left }, test.op === "less" ? 0n : 1n);
  }
  return branch;
}

function learnEquality(atom: Closed.Atom, other: Closed.Atom, { ifTrue, ifFalse }: Branch): void {
  const [range, otherRange] = [ifFalse.rangeOf(atom), ifFalse.rangeOf(other)];
  if (otherRange === undefined) return;
  ifTrue.narrow(atom, otherRange);
  if (range !== undefined && range.low === constantOf(otherRange))
    ifFalse.narrow(atom, { ...range, low: range.low + 1n });
}

/** On this path, `left + gap <= right`. */
function learnOrder(path: Path, { left, right }: Pick<Compare, "left" | "right">, gap: bigint): void {
  const [smaller, larger] = [left, right].map((atom) => path.rangeOf(atom) ?? immediates);
  path.narrow(left, { low: smaller.low, high: larger.high - gap });
  path.narrow(right, { low: smaller.low + gap, high: larger.high });
}
