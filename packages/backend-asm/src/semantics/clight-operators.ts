/** Clight's operators on mathematical integers. Unlike the machine's, they go wrong wherever C leaves a result undefined. */
import type { Clight, Layout } from "@bantam/clight";
import { applyBinary, applyUnary, floatOfInteger, holds, type Value } from "./operators.ts";
import { defined, goWrong } from "./world.ts";

export const isSigned = (type: Clight.Type): boolean => type.kind === "int" && type.signed;

const wrap = (value: bigint, type: Clight.Type, layout: Layout): bigint =>
  (isSigned(type) ? BigInt.asIntN : BigInt.asUintN)(8 * layout.sizeOf(type), value);

export function convert(value: Value, to: Clight.Type, layout: Layout): Value {
  if (to.kind === "double" || to.kind === "float") {
    if (typeof value === "bigint") return floatOfInteger(to.kind === "float" ? "f32" : "f64", value);
    return to.kind === "float" ? Math.fround(value) : value;
  }
  if (typeof value === "bigint") return wrap(value, to, layout);
  const whole = Number.isFinite(value) ? BigInt(Math.trunc(value)) : undefined;
  return whole !== undefined && wrap(whole, to, layout) === whole ? whole : goWrong("a float out of range");
}

const comparisons: Readonly<Record<Clight.ComparisonOp, (a: Value, b: Value) => boolean>> = {
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
};

const onIntegers: Readonly<Record<Clight.ArithmeticOp, (a: bigint, b: bigint) => bigint>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
  "<<": (a, b) => a << b,
  ">>": (a, b) => a >> b,
};

const isComparison = (op: Clight.BinaryOp): op is Clight.ComparisonOp => op in comparisons;

export function operate(
  op: Clight.ArithmeticOp | Clight.ComparisonOp,
  type: Clight.Type,
  a: Value,
  b: Value,
  layout: Layout,
): Value {
  if (isComparison(op)) return BigInt(comparisons[op](a, b));
  if (typeof a === "number" || typeof b === "number") {
    const [x, y] = [Number(a), Number(b)];
    return convert(op === "+" ? x + y : op === "-" ? x - y : op === "*" ? x * y : x / y, type, layout);
  }
  if ((op === "/" || op === "%") && b === 0n) goWrong("a division by zero");
  if ((op === "<<" || op === ">>") && (b < 0n || b >= 8 * layout.sizeOf(type))) goWrong("a shift by too much");
  const exact = onIntegers[op](a, b);
  const wrapped = wrap(exact, type, layout);
  return isSigned(type) && wrapped !== exact ? goWrong("a signed overflow") : wrapped;
}

/** The result may need wrapping to its type. */
export function applyBuiltin(name: Exclude<Clight.Builtin, "table_entry">, [a, b]: readonly Value[]): Value {
  const result = (value: Value | undefined): Value => defined(value, "an undefined operation");
  const width = name.endsWith("32") ? "i32" : "i64";
  switch (name) {
    case "likely":
    case "unlikely":
      return BigInt(a !== 0n);
    case "clz32":
    case "clz64":
      return result(applyUnary("clz", width, width, a));
    case "ctz32":
    case "ctz64":
      return result(applyUnary("ctz", width, width, a));
    case "popcount32":
    case "popcount64":
      return result(applyUnary("popcount", width, width, a));
    case "add_overflows":
      return BigInt(holds({ op: "addOverflows", type: "i64" }, [a, b]));
    case "sub_overflows":
      return BigInt(holds({ op: "subOverflows", type: "i64" }, [a, b]));
    case "mul_overflows":
      return BigInt(holds({ op: "mulOverflows", type: "i64" }, [a, b]));
    case "mul_high":
      return result(applyBinary("mulHighu", "i64", a, b));
    case "sqrt":
      return Math.sqrt(Number(a));
    case "fabs":
      return Math.abs(Number(a));
    case "double_to_bits":
      return result(applyUnary("reinterpret", "i64", "f64", a));
    case "bits_to_double":
      return result(applyUnary("reinterpret", "f64", "i64", a));
  }
}
