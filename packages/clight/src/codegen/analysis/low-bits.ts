/**
 * Finds the results of which only the bits that fit an immediate are ever used, such as the product and the sum in
 * `(a * x + c) mod 2^32`. These may wrap around, so they need no check for overflow.
 */
import type { Closed, Primitive } from "@bantam/core";
import { largestImmediate } from "../../abi.ts";
import { forEachUse } from "./terms.ts";

/** The low bits of their results depend only on the low bits of their operands. */
const modular: ReadonlySet<Primitive> = new Set(["add", "sub", "mul", "and", "or", "xor"]);

export const isPowerOfTwo = (n: bigint): boolean => n > 0n && (n & (n - 1n)) === 0n;

const isLiteral = (atom: Closed.Atom, test: (n: bigint) => boolean): boolean =>
  atom.kind === "integer" && atom.value <= largestImmediate && test(atom.value);

function discardsHighBits(op: Primitive, args: readonly Closed.Atom[]): boolean {
  if (op === "and") return args.some((arg) => isLiteral(arg, (mask) => mask >= 0n));
  return op === "mod" && isLiteral(args[1], isPowerOfTwo);
}

const isModular = (op: Primitive, args: readonly Closed.Atom[]): boolean =>
  op === "shiftLeft" ? isLiteral(args[1], (count) => count >= 0n) : modular.has(op);

/** `subterms` are in the order of `subtermsOf`. */
export function findLowBitResults(subterms: readonly Closed.Term[]): Set<Closed.Variable> {
  const exact = new Set<Closed.Variable>();
  const found = new Set<Closed.Variable>();
  for (const term of subterms.toReversed()) {
    if (term.kind === "let" && term.value.kind === "primitive") {
      const { op, args } = term.value;
      if (isModular(op, args) && !exact.has(term.variable)) found.add(term.variable);
      if (found.has(term.variable) || discardsHighBits(op, args)) continue;
    }
    forEachUse(term, (variable) => exact.add(variable));
  }
  return found;
}
