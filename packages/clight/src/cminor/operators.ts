import type { BinaryOp, Chunk, Comparison, ValueType } from "./syntax.ts";

export const isInteger = (type: ValueType): boolean => type === "i32" || type === "i64";

export const bitsOf = (type: ValueType): number => (type === "i32" || type === "f32" ? 32 : 64);

export const chunkBytes: Readonly<Record<Chunk, number>> = {
  i8: 1,
  u8: 1,
  i16: 2,
  u16: 2,
  i32: 4,
  f32: 4,
  i64: 8,
  f64: 8,
};

export const typeOfChunk = (chunk: Chunk): ValueType =>
  chunk === "i64" || chunk === "f32" || chunk === "f64" ? chunk : "i32";

/** The comparison of integers that holds exactly when this one does not. */
export const opposite: Readonly<Record<Comparison, Comparison>> = {
  eq: "ne",
  ne: "eq",
  lt: "ge",
  ltu: "geu",
  le: "gt",
  leu: "gtu",
  gt: "le",
  gtu: "leu",
  ge: "lt",
  geu: "ltu",
};

const comparisons: ReadonlySet<string> = new Set(Object.keys(opposite));

export const isComparison = (op: BinaryOp): op is Comparison => comparisons.has(op);

export const isTest = (op: BinaryOp): boolean =>
  isComparison(op) || op === "addOverflows" || op === "subOverflows" || op === "mulOverflows";

/** The result on two integers of `bits` bits, before it is wrapped; `undefined` for a division by zero. */
export function applyBinary(op: BinaryOp, bits: number, a: bigint, b: bigint): bigint | undefined {
  const [ua, ub] = [BigInt.asUintN(bits, a), BigInt.asUintN(bits, b)];
  const count = b & BigInt(bits - 1);
  const overflows = (exact: bigint): bigint => BigInt(BigInt.asIntN(bits, exact) !== exact);
  switch (op) {
    case "add":
      return a + b;
    case "sub":
      return a - b;
    case "mul":
      return a * b;
    case "div":
      return b === 0n ? undefined : a / b;
    case "divu":
      return b === 0n ? undefined : ua / ub;
    case "rem":
      return b === 0n ? undefined : a % b;
    case "remu":
      return b === 0n ? undefined : ua % ub;
    case "mulHighu":
      return (ua * ub) >> BigInt(bits);
    case "and":
      return a & b;
    case "or":
      return a | b;
    case "xor":
      return a ^ b;
    case "shl":
      return a << count;
    case "shr":
      return a >> count;
    case "shru":
      return ua >> count;
    case "eq":
      return BigInt(a === b);
    case "ne":
      return BigInt(a !== b);
    case "lt":
      return BigInt(a < b);
    case "ltu":
      return BigInt(ua < ub);
    case "le":
      return BigInt(a <= b);
    case "leu":
      return BigInt(ua <= ub);
    case "gt":
      return BigInt(a > b);
    case "gtu":
      return BigInt(ua > ub);
    case "ge":
      return BigInt(a >= b);
    case "geu":
      return BigInt(ua >= ub);
    case "addOverflows":
      return overflows(a + b);
    case "subOverflows":
      return overflows(a - b);
    case "mulOverflows":
      return overflows(a * b);
  }
}
