/** Constructors for Cminor that fold constants and apply algebraic identities as they go. */
import { applyBinary, bitsOf, isComparison, isInteger, isTest, opposite, typeOfChunk } from "./operators.ts";
import type { Access, BinaryOp, Chunk, Expr, Label, Stmt, UnaryOp, ValueType } from "./syntax.ts";

const makeInt = (type: ValueType, value: bigint): Expr => ({ kind: "int", type, value });

/** Most constants are small, and share these. */
const small: Readonly<Record<string, Expr[]>> = { i32: [], i64: [], f32: [], f64: [] };

export function int(type: ValueType, value: bigint | number): Expr {
  if (!(value >= 0 && value < 256)) return makeInt(type, BigInt.asIntN(bitsOf(type), BigInt(value)));
  small[type][Number(value)] ??= makeInt(type, BigInt(value));
  return small[type][Number(value)];
}

export const float = (type: ValueType, value: number): Expr => ({
  kind: "float",
  type,
  value: type === "f32" ? Math.fround(value) : value,
});

const isShort = (value: bigint): boolean => value >= 0n && value <= 0x7fff_ffffn;

/** Moves a constant that was added to a pointer into the offset. */
export function access(chunk: Chunk, address: Expr, offset: number): Access {
  if (address.kind === "binary" && address.op === "add" && address.right.kind === "int") {
    const total = address.right.value + BigInt(offset);
    if (isShort(total)) return { chunk, address: address.left, offset: Number(total) };
  }
  return { chunk, address, offset };
}

export const load = ({ chunk, address, offset }: Access): Expr => ({
  kind: "load",
  type: typeOfChunk(chunk),
  chunk,
  address,
  offset,
});

function foldUnary(op: UnaryOp, type: ValueType, operand: Expr): Expr | undefined {
  if (operand.kind === "float") {
    if (op === "negate") return float(type, -operand.value);
    return op === "floatOfFloat" ? float(type, operand.value) : undefined;
  }
  if (operand.kind !== "int") return undefined;
  switch (op) {
    case "not":
      return int(type, BigInt(operand.value === 0n));
    case "wrap":
    case "extendSigned":
      return int(type, operand.value);
    case "extendUnsigned":
      return int(type, BigInt.asUintN(32, operand.value));
    case "signExtend8":
      return int(type, BigInt.asIntN(8, operand.value));
    case "signExtend16":
      return int(type, BigInt.asIntN(16, operand.value));
    default:
      return undefined;
  }
}

/** Whether this is an `i64` with all but its low 31 bits masked away. */
const isMasked = (value: Expr): boolean =>
  value.type === "i64" &&
  value.kind === "binary" &&
  value.op === "and" &&
  value.right.kind === "int" &&
  isShort(value.right.value);

const wrap = (value: Expr): Expr => unary("wrap", "i32", value);

export function unary(op: UnaryOp, type: ValueType, operand: Expr): Expr {
  const folded = foldUnary(op, type, operand);
  if (folded) return folded;
  if (op === "extendUnsigned" && operand.kind === "symbol") return { ...operand, type };
  if (op === "wrap") {
    if (operand.kind === "unary" && (operand.op === "extendSigned" || operand.op === "extendUnsigned"))
      return operand.operand;
    if (operand.kind === "binary" && operand.op === "and")
      return binary("and", wrap(operand.left), wrap(operand.right));
  }
  if (op === "not") {
    if (isMasked(operand)) return not(wrap(operand));
    if (operand.kind === "binary" && isComparison(operand.op) && isInteger(operand.left.type)) {
      return binary(opposite[operand.op], operand.left, operand.right);
    }
    if (operand.kind === "unary" && operand.op === "not")
      return binary("ne", operand.operand, int(operand.operand.type, 0));
  }
  return { kind: "unary", type, op, operand };
}

export const not = (operand: Expr): Expr => unary("not", "i32", operand);

const isBoolean = (value: Expr): boolean =>
  (value.kind === "binary" && isTest(value.op)) || (value.kind === "unary" && value.op === "not");

/** The exponent, if `value` is a power of two. */
export const log2 = (value: bigint): number | undefined =>
  value > 0n && (value & (value - 1n)) === 0n ? Math.round(Math.log2(Number(value))) : undefined;

function withConstant(op: BinaryOp, left: Expr, value: bigint): Expr | undefined {
  const { type } = left;
  switch (op) {
    case "sub":
      return binary("add", left, int(type, -value));
    case "add":
      if (value === 0n) return left;
      if ((left.kind === "symbol" || left.kind === "frame") && isShort(value + BigInt(left.offset))) {
        return { ...left, offset: left.offset + Number(value) };
      }
      return left.kind === "binary" && left.op === "add" && left.right.kind === "int"
        ? binary("add", left.left, int(type, left.right.value + value))
        : undefined;
    case "or":
    case "xor":
    case "shl":
    case "shr":
    case "shru":
      return value === 0n ? left : undefined;
    case "mul":
    case "divu": {
      const exponent = log2(value);
      return exponent === undefined ? undefined : binary(op === "mul" ? "shl" : "shru", left, int(type, exponent));
    }
    case "remu":
      return log2(value) === undefined ? undefined : binary("and", left, int(type, value - 1n));
    case "ltu":
      return value === 0n ? int("i32", 0) : undefined;
    case "gtu":
      return value === 0n ? binary("ne", left, int(type, 0)) : undefined;
    case "eq":
    case "ne":
      if (isMasked(left) && isShort(value)) return binary(op, wrap(left), int("i32", value));
      if (value !== 0n) return undefined;
      return op === "eq" ? not(left) : isBoolean(left) ? left : undefined;
    default:
      return undefined;
  }
}

const commutative: ReadonlySet<BinaryOp> = new Set(["add", "mul", "and", "or", "xor", "eq", "ne"]);

export function binary(op: BinaryOp, left: Expr, right: Expr): Expr {
  const type = isTest(op) ? "i32" : left.type;
  if (right.kind === "int") {
    const value = left.kind === "int" ? applyBinary(op, bitsOf(left.type), left.value, right.value) : undefined;
    const simpler = value === undefined ? withConstant(op, left, right.value) : int(type, value);
    if (simpler) return simpler;
  } else if (left.kind === "int" && commutative.has(op)) return binary(op, right, left);
  return { kind: "binary", type, op, left, right };
}

/** Where any value but 0 will do for truth, `x != 0` is `x`. */
function asTest(test: Expr): Expr {
  const redundant = test.kind === "binary" && test.op === "ne" && test.right.kind === "int" && test.right.value === 0n;
  return redundant && test.left.type === "i32" ? test.left : test;
}

export function conditional(test: Expr, ifTrue: Expr, ifFalse: Expr): Expr {
  if (test.kind === "int") return test.value === 0n ? ifFalse : ifTrue;
  return { kind: "conditional", type: ifTrue.type, test: asTest(test), ifTrue, ifFalse };
}

export const ifElse = (test: Expr, ifTrue: readonly Stmt[], ifFalse: readonly Stmt[], expected?: boolean): Stmt => ({
  kind: "if",
  test: asTest(test),
  ifTrue,
  ifFalse,
  expected,
});

export const reversed = (expected: boolean | undefined): boolean | undefined =>
  expected === undefined ? undefined : !expected;

export const block = (label: Label, body: readonly Stmt[]): Stmt => ({ kind: "block", label, body });
export const jump = (label: Label): Stmt => ({ kind: "jump", label });
