/** What the operators compute, for constant propagation and the interpreters. `undefined` is undefined behaviour. */
import { Cminor } from "@bantam/clight";
import type { BinaryOp, Condition, Operation, Type, UnaryOp } from "../rtl/syntax.ts";

/** An integer is the signed reading of its bits, and a `number` is a float. */
export type Value = bigint | number;

const wrap = (type: Type, value: bigint): bigint => BigInt.asIntN(Cminor.bitsOf(type), value);
const round = (type: Type, value: number): number => (type === "f32" ? Math.fround(value) : value);

export function floatOfInteger(type: Type, value: bigint): number {
  if (value < 0n) return -floatOfInteger(type, -value);
  // Rounding twice would be wrong, so the bits that a double drops are kept as one sticky bit.
  const isLong = type === "f32" && value >= 2n ** 53n && (value & 0xfffn) !== 0n;
  return round(type, Number(isLong ? (value & ~0xfffn) | 0x800n : value));
}

function integerOfFloat(type: Type, value: number, isSigned: boolean): bigint | undefined {
  if (!Number.isFinite(value)) return undefined;
  const whole = BigInt(Math.trunc(value));
  return (isSigned ? BigInt.asIntN : BigInt.asUintN)(Cminor.bitsOf(type), whole) === whole
    ? wrap(type, whole)
    : undefined;
}

export function applyUnary(op: UnaryOp, type: Type, from: Type, value: Value): Value | undefined {
  const unsigned = (): bigint => BigInt.asUintN(Cminor.bitsOf(from), BigInt(value));
  const digits = (): string => unsigned().toString(2).padStart(Cminor.bitsOf(from), "0");
  switch (op) {
    case "negate":
      return -value;
    case "abs":
      return Math.abs(Number(value));
    case "sqrt":
      return round(type, Math.sqrt(Number(value)));
    case "clz":
      return BigInt(`${digits()}1`.indexOf("1"));
    case "ctz":
      return BigInt(Cminor.bitsOf(from) - 1 - digits().lastIndexOf("1"));
    case "popcount":
      return BigInt(digits().replaceAll("0", "").length);
    case "signExtend8":
      return BigInt.asIntN(8, BigInt(value));
    case "signExtend16":
      return BigInt.asIntN(16, BigInt(value));
    case "wrap":
    case "extendSigned":
      return wrap(type, BigInt(value));
    case "extendUnsigned":
      return unsigned();
    case "floatOfSigned":
      return floatOfInteger(type, BigInt(value));
    case "floatOfUnsigned":
      return floatOfInteger(type, unsigned());
    case "signedOfFloat":
    case "unsignedOfFloat":
      return integerOfFloat(type, Number(value), op === "signedOfFloat");
    case "floatOfFloat":
      return round(type, Number(value));
    case "reinterpret":
      return typeof value === "bigint" ? new Float64Array(BigInt64Array.of(value).buffer)[0] : bitsOfFloat(from, value);
  }
}

export const bitsOfFloat = (type: Type, value: number): bigint =>
  type === "f32"
    ? BigInt(new Int32Array(Float32Array.of(value).buffer)[0])
    : new BigInt64Array(Float64Array.of(value).buffer)[0];

export function applyBinary(op: BinaryOp, type: Type, a: Value, b: Value): Value | undefined {
  if (typeof a === "number" || typeof b === "number") {
    const [x, y] = [Number(a), Number(b)];
    return round(type, op === "add" ? x + y : op === "sub" ? x - y : op === "mul" ? x * y : x / y);
  }
  const bits = Cminor.bitsOf(type);
  if (op === "mulHigh") return (a * b) >> BigInt(bits);
  if (op === "rotate") return wrap(type, (a << b) | (BigInt.asUintN(bits, a) >> (BigInt(bits) - b)));
  const exact = Cminor.applyBinary(op, bits, a, b);
  return exact === undefined ? undefined : wrap(type, exact);
}

export function holds({ op, type, immediate }: Condition, [a, second]: readonly Value[]): boolean {
  const b = immediate ?? second;
  if (typeof a === "bigint" && typeof b === "bigint") {
    if (op === "overlap" || op === "disjoint") return ((a & b) !== 0n) === (op === "overlap");
    return Cminor.applyBinary(op, Cminor.bitsOf(type), a, b) === 1n;
  }
  return op === "eq"
    ? a === b
    : op === "ne"
      ? a !== b
      : op === "lt"
        ? a < b
        : op === "le"
          ? a <= b
          : op === "gt"
            ? a > b
            : a >= b;
}

/** Gives nothing for an address or a load, which depend on more than their operands. */
export function applyOperation(operation: Operation, type: Type, args: readonly Value[]): Value | undefined {
  switch (operation.kind) {
    case "move":
      return args[0];
    case "constant":
      return operation.value;
    case "unary":
      return applyUnary(operation.op, type, operation.from, args[0]);
    case "binary":
      return applyBinary(operation.op, type, args[0], operation.immediate ?? args[1]);
    case "test":
      return BigInt(holds(operation.condition, args));
    case "select":
      return args.at(holds(operation.condition, args) ? -2 : -1);
    case "addCarry":
      return applyBinary("add", type, args[args.length - 1], BigInt(holds(operation.condition, args)));
    default:
      return undefined;
  }
}
