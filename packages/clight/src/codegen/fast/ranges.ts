/** Intervals of integers. Fast code knows one for each variable that it has found to be an immediate. */
import { largestImmediate, smallestImmediate } from "../../abi.ts";

export type Range = Readonly<{ low: bigint; high: bigint }>;

export const immediates: Range = { low: smallestImmediate, high: largestImmediate };
export const naturals: Range = { low: 0n, high: largestImmediate };
export const positives: Range = { low: 1n, high: largestImmediate };

export const min = (a: bigint, b: bigint): bigint => (a < b ? a : b);
export const max = (a: bigint, b: bigint): bigint => (a < b ? b : a);

export const exactly = (n: bigint): Range => ({ low: n, high: n });
export const constantOf = ({ low, high }: Range): bigint | undefined => (low === high ? low : undefined);
export const isWithin = (inner: Range, outer: Range): boolean => outer.low <= inner.low && inner.high <= outer.high;
export const hull = (a: Range, b: Range): Range => ({ low: min(a.low, b.low), high: max(a.high, b.high) });

/** If the two have nothing in common, the code that asks never runs, and either will do. */
export function overlap(a: Range, b: Range): Range {
  const common = { low: max(a.low, b.low), high: min(a.high, b.high) };
  return [common, b].find(({ low, high }) => low <= high) ?? a;
}

/** The range of an operation that is monotonic in each operand while the other is fixed. */
export function corners(a: Range, b: Range, f: (x: bigint, y: bigint) => bigint): Range {
  const results = [f(a.low, b.low), f(a.low, b.high), f(a.high, b.low), f(a.high, b.high)];
  return { low: results.reduce(min), high: results.reduce(max) };
}

/** The numbers that need no more bits, in two's complement, than those of `a` and `b`. */
export function sameWidth(a: Range, b: Range): Range {
  const { low, high } = hull(a, b);
  const bound = 1n << BigInt(max(high, ~low).toString(2).length);
  return { low: low < 0n ? -bound : 0n, high: bound - 1n };
}
