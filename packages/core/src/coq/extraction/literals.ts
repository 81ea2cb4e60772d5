/** Extraction spells numbers and strings out in constructors. This folds them back. */
import { boolName, join, mkBool } from "../../kernel/literals.ts";
import { mkNumber, mkString, type Term } from "../../kernel/term.ts";
import type { Expr, GlobalName } from "../../lambda-box/syntax.ts";

function asTerm(expr: Expr): Term | undefined {
  if (expr.kind === "number") return mkNumber(expr.type, expr.value);
  if (expr.kind === "string") return mkString(expr.bytes);
  return expr.kind === "construct" && expr.inductive === boolName ? mkBool(expr.index === 0) : undefined;
}

export function foldConstructor(inductive: GlobalName, index: number, args: readonly Expr[]): Expr {
  const fields = args.map(asTerm).filter((field) => field !== undefined);
  const literal = fields.length === args.length ? join(inductive, index, fields) : undefined;
  if (!literal) return { kind: "construct", inductive, index, args };
  return literal.kind === "string"
    ? { kind: "string", bytes: literal.bytes }
    : { kind: "number", type: literal.type, value: literal.value };
}

/** Coq writes a large `nat` as this function of its digits. */
export const natOfDigits = "Coq.Init.Nat.of_num_uint";
export const digitTypes: readonly GlobalName[] = ["Coq.Init.Number.uint", "Coq.Init.Decimal.uint"];

export function foldDigits(number: Expr): Expr | undefined {
  if (number.kind !== "construct" || number.index !== 0) return undefined;
  let digits = "0";
  // `Nil` is constructor 0, and the digits follow it.
  for (let rest = number.args[0]; rest.kind === "construct"; rest = rest.args[0]) {
    if (rest.index === 0) return { kind: "number", type: "nat", value: BigInt(digits) };
    digits += rest.index - 1;
  }
  return undefined;
}

const specialFloats = new Map([
  ["infinity", Infinity],
  ["neg_infinity", -Infinity],
]);

export const floatOf = (text: string): number => specialFloats.get(text) ?? Number(text);
