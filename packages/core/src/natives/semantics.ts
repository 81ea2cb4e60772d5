/** What each primitive means. The kernel, the constant folder and the reference evaluators all compute with these. */
import { bitsMeanings } from "./bit-buffers.ts";
import { floatMeanings, intMeanings } from "./machine-numbers.ts";
import type { Comparison, ScalarPrimitive } from "./primitives.ts";

/** The compiler refuses to compute a number with more binary digits than this (about 20 million decimal ones). */
export const maximumNumberBits = 2 ** 26;

export class NumberTooLargeError extends Error {
  override readonly name = "NumberTooLargeError";

  constructor() {
    super(`This computes a number of more than ${maximumNumberBits} bits`);
  }
}

const abs = (x: bigint): bigint => (x < 0n ? -x : x);

/** The number of binary digits of the absolute value; 0 for 0. */
export function bitLength(x: bigint): number {
  const magnitude = abs(x);
  if (magnitude <= 0xffff_ffffn) return 32 - Math.clz32(Number(magnitude));
  const digits = magnitude.toString(16);
  return digits.length * 4 + 28 - Math.clz32(Number.parseInt(digits[0], 16));
}

function requireRoom(bits: number): void {
  if (bits > maximumNumberBits) throw new NumberTooLargeError();
}

function mul(x: bigint, y: bigint): bigint {
  if (BigInt.asIntN(64, x) !== x && BigInt.asIntN(64, y) !== y) requireRoom(bitLength(x) + bitLength(y) - 1);
  return x * y;
}

function mod(x: bigint, y: bigint): bigint {
  if (y === 0n) return x;
  const remainder = x % y;
  return remainder !== 0n && remainder < 0n !== y < 0n ? remainder + y : remainder;
}

function div(x: bigint, y: bigint): bigint {
  if (y === 0n) return 0n;
  const quotient = x / y;
  return x < 0n !== y < 0n && quotient * y !== x ? quotient - 1n : quotient;
}

function shiftLeft(x: bigint, count: bigint): bigint {
  if (x === 0n) return 0n;
  if (count > 64n) requireRoom(bitLength(x) + Number(count));
  return x << count;
}

function pow(base: bigint, exponent: bigint): bigint {
  if (exponent <= 0n) return exponent === 0n ? 1n : 0n;
  if (abs(base) <= 1n) return exponent % 2n === 0n ? abs(base) : base;
  requireRoom((bitLength(base) - 1) * Number(exponent));
  return base ** exponent;
}

function gcd(x: bigint, y: bigint): bigint {
  let [a, b] = [abs(x), abs(y)];
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}

/** Newton's method from above, started at the root of the upper half so that it needs only a few divisions. */
function sqrt(x: bigint): bigint {
  if (x < 2n ** 52n) return x < 0n ? 0n : BigInt(Math.floor(Math.sqrt(Number(x))));
  const quarter = BigInt(bitLength(x) >> 2);
  let root = (sqrt(x >> (2n * quarter)) + 1n) << quarter;
  for (;;) {
    const better = (root + x / root) >> 1n;
    if (better >= root) return root;
    root = better;
  }
}

const meanings: Readonly<Record<ScalarPrimitive, (...operands: bigint[]) => bigint>> = {
  ...intMeanings,
  ...floatMeanings,
  ...bitsMeanings,
  add: (x, y) => x + y,
  sub: (x, y) => x - y,
  mul,
  div,
  mod,
  quot: (x, y) => (y === 0n ? 0n : x / y),
  rem: (x, y) => (y === 0n ? x : x % y),
  and: (x, y) => x & y,
  or: (x, y) => x | y,
  xor: (x, y) => x ^ y,
  shiftLeft,
  shiftRight: (x, count) => shiftLeft(x, -count),
  pow,
  gcd,
  sqrt,
  bitLength: (x) => BigInt(bitLength(x)),
};

/** Throws `NumberTooLargeError`, at once, rather than build a huge result. */
export const applyPrimitive = (op: ScalarPrimitive, args: readonly bigint[]): bigint => meanings[op](...args);

export function applyComparison(op: Comparison, left: bigint, right: bigint): boolean {
  switch (op) {
    case "equal":
      return left === right;
    case "less":
      return left < right;
    case "lessOrEqual":
      return left <= right;
  }
}
