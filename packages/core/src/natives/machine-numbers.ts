/**
 * Coq's `int` and `float`. After λ□T each is encoded as an integer, so the later languages, the collector and the
 * layout of static data need no case for them:
 *
 * - an `int` is the signed number with the same 63 bits, which always fits an immediate;
 * - a `float` is 2^64 plus its 64 bits, which makes it a block whose first word is the double.
 */
import type { Expr } from "../lambda-box/syntax.ts";
import type { FloatPrimitive, IntPrimitive } from "./primitives.ts";

export const intName = "Coq.Numbers.Cyclic.Int63.PrimInt63.int";
export const floatName = "Coq.Floats.PrimFloat.float";

/** Keeps the lowest 63 bits. */
export const encodeInt = (value: bigint): bigint => BigInt.asIntN(63, value);
export const decodeInt = (encoded: bigint): bigint => BigInt.asUintN(63, encoded);

const floatMark = 1n << 64n;
const scratch = new DataView(new ArrayBuffer(8));

export function encodeFloat(value: number): bigint {
  scratch.setFloat64(0, value);
  return floatMark + scratch.getBigUint64(0);
}

export function decodeFloat(encoded: bigint): number {
  scratch.setBigUint64(0, encoded);
  return scratch.getFloat64(0);
}

export type NativeLiteral = Extract<Expr, { kind: "number" | "int" | "float" }>;

/** The integer that a literal is at run time. */
export function encodeLiteral(literal: NativeLiteral): bigint {
  if (literal.kind === "number") return literal.value;
  return literal.kind === "int" ? encodeInt(literal.value) : encodeFloat(literal.value);
}

export type Meaning = (x: bigint, y: bigint) => bigint;

const onInts =
  (operation: Meaning): Meaning =>
  (x, y) =>
    encodeInt(operation(decodeInt(x), decodeInt(y)));

export const intMeanings: Readonly<Record<IntPrimitive, Meaning>> = {
  intOfInteger: encodeInt,
  intUnsigned: decodeInt,
  intSigned: (x) => x,
  intAdd: (x, y) => encodeInt(x + y),
  intSub: (x, y) => encodeInt(x - y),
  intMul: (x, y) => encodeInt(x * y),
  intMulHigh: onInts((x, y) => (x * y) >> 63n),
  intDiv: onInts((x, y) => (y === 0n ? 0n : x / y)),
  intMod: onInts((x, y) => (y === 0n ? x : x % y)),
  intAnd: (x, y) => x & y,
  intOr: (x, y) => x | y,
  intXor: (x, y) => x ^ y,
  intShiftLeft: onInts((x, count) => (count < 63n ? x << count : 0n)),
  intShiftRight: onInts((x, count) => (count < 63n ? x >> count : 0n)),
};

const unary =
  (operation: (x: number) => number): Meaning =>
  (x) =>
    encodeFloat(operation(decodeFloat(x)));

const binary =
  (operation: (x: number, y: number) => number): Meaning =>
  (x, y) =>
    encodeFloat(operation(decodeFloat(x), decodeFloat(y)));

const test =
  (holds: (x: number, y: number) => boolean): Meaning =>
  (x, y) =>
    holds(decodeFloat(x), decodeFloat(y)) ? 1n : 0n;

export const floatMeanings: Readonly<Record<FloatPrimitive, Meaning>> = {
  floatAdd: binary((x, y) => x + y),
  floatSub: binary((x, y) => x - y),
  floatMul: binary((x, y) => x * y),
  floatDiv: binary((x, y) => x / y),
  floatNegate: unary((x) => -x),
  floatAbs: unary(Math.abs),
  floatSqrt: unary(Math.sqrt),
  floatEqual: test((x, y) => x === y),
  floatLess: test((x, y) => x < y),
  floatLessOrEqual: test((x, y) => x <= y),
  floatOfInt: (x) => encodeFloat(Number(decodeInt(x))),
  floatMagnitude: encodeInt,
  floatOfMagnitude: (bits) => floatMark + decodeInt(bits),
};
