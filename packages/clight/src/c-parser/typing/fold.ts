/** Computes an operator whose operands are constants, as array sizes, case labels and initialisers need. */
import { double, i32, int, isFloating, truth, wrapTo } from "../../clight/build.ts";
import type { Layout } from "../../clight/layout.ts";
import type { BinaryOp, Expr, IntType } from "../../clight/syntax.ts";
import type { Unit } from "./unit.ts";

function compare<T extends bigint | number>(op: BinaryOp, a: T, b: T): boolean | undefined {
  switch (op) {
    case "==":
      return a === b;
    case "!=":
      return a !== b;
    case "<":
      return a < b;
    case "<=":
      return a <= b;
    case ">":
      return a > b;
    case ">=":
      return a >= b;
    default:
      return undefined;
  }
}

function onIntegers(op: BinaryOp, a: bigint, b: bigint, bits: number): bigint | undefined {
  switch (op) {
    case "+":
      return a + b;
    case "-":
      return a - b;
    case "*":
      return a * b;
    case "/":
      return b === 0n ? undefined : a / b;
    case "%":
      return b === 0n ? undefined : a % b;
    case "&":
      return a & b;
    case "|":
      return a | b;
    case "^":
      return a ^ b;
    case "<<":
      return b < 0n || b >= bits ? undefined : a << b;
    case ">>":
      return b < 0n || b >= bits ? undefined : a >> b;
    default:
      return compare(op, a, b) ? 1n : 0n;
  }
}

const onFloats = (op: BinaryOp, a: number, b: number): number =>
  op === "+" ? a + b : op === "-" ? a - b : op === "*" ? a * b : a / b;

/** Rounds to odd, so that rounding the result to single precision is as if it were done in one step. */
function roundToOdd(value: bigint): number {
  if (value < 0n) return -roundToOdd(-value);
  return Number(value < 2n ** 53n || value % 2048n === 0n ? value : (value & ~2047n) | 2048n);
}

const resolved = (type: IntType, layout: Layout): IntType =>
  type.width === "pointer" ? { ...type, width: layout.target.pointerBytes === 4 ? 32 : 64 } : type;

function integerValue(expr: Expr, layout: Layout): bigint | undefined {
  if (expr.kind === "sizeof") return BigInt(layout.sizeOf(expr.of));
  if (expr.kind === "binary") {
    const { op, left, right } = expr;
    if (left.kind === "double" && right.kind === "double") return compare(op, left.value, right.value) ? 1n : 0n;
    if (left.kind !== "int" || right.kind !== "int" || left.type.kind === "pointer") return undefined;
    return onIntegers(op, left.value, right.value, 8 * layout.sizeOf(left.type));
  }
  if (expr.kind !== "unary" && expr.kind !== "cast") return undefined;
  const { operand } = expr;
  if (operand.kind === "double") return Number.isFinite(operand.value) ? BigInt(Math.trunc(operand.value)) : undefined;
  if (operand.kind !== "int") return undefined;
  if (expr.kind === "cast") return operand.value;
  return expr.op === "-" ? -operand.value : expr.op === "~" ? ~operand.value : BigInt(operand.value === 0n);
}

function floatValue(expr: Expr): number | undefined {
  if (expr.kind === "binary") {
    return expr.left.kind === "double" && expr.right.kind === "double"
      ? onFloats(expr.op, expr.left.value, expr.right.value)
      : undefined;
  }
  if (expr.kind !== "unary" && expr.kind !== "cast") return undefined;
  const { operand } = expr;
  if (operand.kind === "double") return expr.kind === "unary" ? -operand.value : operand.value;
  if (operand.kind !== "int") return undefined;
  return expr.type.kind === "float" ? roundToOdd(operand.value) : Number(operand.value);
}

/** Folds the outermost node, unless its value is undefined or depends on the target. */
export function fold(unit: Unit, expr: Expr): Expr {
  const { type } = expr;
  if (expr.kind === "conditional" && expr.test.kind === "int")
    return expr.test.value === 0n ? expr.ifFalse : expr.ifTrue;
  if (expr.kind === "binary" && (expr.op === "&&" || expr.op === "||")) {
    if (expr.left.kind !== "int") return expr;
    const decides = (expr.left.value !== 0n) === (expr.op === "||");
    return decides ? int(i32, Number(expr.op === "||")) : fold(unit, truth(expr.right));
  }
  if (isFloating(type)) {
    const value = floatValue(expr);
    return value === undefined ? expr : double(value, type);
  }
  if (type.kind !== "int") return expr;
  const value = unit.onEveryTarget((layout) => {
    const exact = integerValue(expr, layout);
    return exact === undefined ? undefined : wrapTo(resolved(type, layout), exact);
  });
  return value === undefined ? expr : int(type, value);
}

function isAddressConstant(expr: Expr): boolean {
  switch (expr.kind) {
    case "address": {
      let place = expr.of;
      while (place.kind === "field") place = place.of;
      return place.kind === "global" || (place.kind === "deref" && isAddressConstant(place.pointer));
    }
    case "cast": {
      const keepsAddress =
        expr.type.kind === "pointer" ||
        (expr.type.kind === "int" && (expr.type.width === "pointer" || expr.type.width === 64));
      return keepsAddress && isAddressConstant(expr.operand);
    }
    case "binary":
      return (expr.op === "+" || expr.op === "-") && isAddressConstant(expr.left) && isIntegerConstant(expr.right);
    default:
      return false;
  }
}

/** Takes in those that `fold` leaves alone because they depend on the target. */
function isIntegerConstant(expr: Expr): boolean {
  if (expr.kind === "unary" || expr.kind === "cast") return !isFloating(expr.type) && isIntegerConstant(expr.operand);
  if (expr.kind !== "binary") return expr.kind === "int" || expr.kind === "sizeof";
  const divides = expr.op === "/" || expr.op === "%";
  return (
    isIntegerConstant(expr.left) &&
    (divides ? expr.right.kind === "int" && expr.right.value !== 0n : isIntegerConstant(expr.right))
  );
}

/** Whether a linker could compute it. */
export const isStaticConstant = (expr: Expr): boolean =>
  expr.kind === "double" || isIntegerConstant(expr) || isAddressConstant(expr);
