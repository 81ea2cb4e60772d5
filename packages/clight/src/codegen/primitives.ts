/** The function of the runtime that does each primitive on numbers of any size. */
import type { Closed, Primitive } from "@bantam/core";
import { largestImmediate } from "../abi.ts";
import { isPowerOfTwo } from "./analysis/low-bits.ts";

export type RuntimeCall = Readonly<{ name: string; args: readonly Closed.Atom[] }>;

/** `runtime/bignum/short.c` has quicker and smaller functions for some literals. */
function withLiteral(op: Primitive, operand: Closed.Atom, literal: Closed.Atom): RuntimeCall | undefined {
  if (literal.kind !== "integer" || literal.value <= 0n || literal.value > largestImmediate) return undefined;
  if (op === "and") return { name: "bt_mask", args: [operand, literal] };
  if (op === "mod" && isPowerOfTwo(literal.value))
    return { name: "bt_mask", args: [operand, { ...literal, value: literal.value - 1n }] };
  const isShort = (op === "mul" || op === "div" || op === "mod") && literal.value < 2n ** 32n;
  return isShort ? { name: `bt_${op}_short`, args: [operand, literal] } : undefined;
}

export function runtimeCall(op: Primitive, args: readonly Closed.Atom[]): RuntimeCall {
  const [a, b] = args;
  const commutes = op === "mul" || op === "and";
  const special = b && (withLiteral(op, a, b) ?? (commutes ? withLiteral(op, b, a) : undefined));
  return special ?? { name: `bt_${op.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`)}`, args };
}
