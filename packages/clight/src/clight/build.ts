/** Constructors for Clight that work out each node's type. They insert no conversions, except where they say so. */
import { builtinTypes } from "./builtins.ts";
import type { BinaryOp, Builtin, Expr, IntType, Place, Stmt, SwitchCase, Temp, Type, UnaryOp } from "./syntax.ts";
import { f64, i32, isFloating, isize, pointerTo, sameType, usize, wrapTo } from "./types.ts";

export * from "./types.ts";

export const int = (type: IntType, value: bigint | number): Expr => ({
  kind: "int",
  type,
  value: wrapTo(type, BigInt(value)),
});
export const double = (value: number, type: Type = f64): Expr => ({
  kind: "double",
  type,
  value: type.kind === "float" ? Math.fround(value) : value,
});
export const sizeOf = (of: Type): Expr => ({ kind: "sizeof", type: usize, of });
export const temp = (name: string, type: Type): Temp => ({ kind: "temp", type, name });
export const global = (name: string, type: Type): Place => ({ kind: "global", type, name });
export const field = (of: Place, name: string, type: Type): Place => ({ kind: "field", type, of, name });

export function deref(pointer: Expr): Place {
  if (pointer.type.kind !== "pointer") throw new Error(`Cannot dereference a value of kind ${pointer.type.kind}`);
  return { kind: "deref", type: pointer.type.to, pointer };
}

export function addressOf(of: Place): Expr {
  if (of.type.kind === "array") return { kind: "address", type: pointerTo(of.type.of), of };
  return of.kind === "deref" ? of.pointer : { kind: "address", type: pointerTo(of.type), of };
}

/** `pointer[offset]` */
export const index = (pointer: Expr, offset: Expr | number): Place =>
  deref(offset === 0 ? pointer : binary("+", pointer, offset));

export const unary = (op: UnaryOp, operand: Expr): Expr => ({
  kind: "unary",
  type: op === "!" ? i32 : operand.type,
  op,
  operand,
});

const tests: ReadonlySet<BinaryOp> = new Set(["==", "!=", "<", "<=", ">", ">=", "&&", "||"]);

/** Whether the operator gives 0 or 1. */
export const isTest = (op: BinaryOp): boolean => tests.has(op);

/** A plain number on the right takes the type of `left`; beside a pointer it is an `int`. */
export function binary(op: BinaryOp, left: Expr, operand: Expr | bigint | number): Expr {
  const right = typeof operand === "object" ? operand : int(left.type.kind === "int" ? left.type : i32, operand);
  const type = isTest(op) ? i32 : right.type.kind === "pointer" ? isize : left.type;
  return { kind: "binary", type, op, left, right };
}

export const conditional = (test: Expr, ifTrue: Expr, ifFalse: Expr): Expr => ({
  kind: "conditional",
  type: ifTrue.type,
  test,
  ifTrue,
  ifFalse,
});

/** Converts between any two scalars, going through `uintptr_t` between a pointer and an integer of another width. */
export function cast(type: Type, operand: Expr): Expr {
  const from = operand.type;
  if (sameType(type, from)) return operand;
  if (operand.kind === "int") {
    const { value } = operand;
    if (type.kind === "pointer" && value === 0n) return { kind: "int", type, value };
    if (type.kind === "int" && isPortable(type, value) && isPortable(from, value)) return int(type, value);
  }
  const other = type.kind === "pointer" ? from : from.kind === "pointer" ? type : undefined;
  const indirect = other?.kind === "int" && other.width !== "pointer";
  return { kind: "cast", type, operand: indirect ? cast(usize, operand) : operand };
}

/** Whether `value` converts to or from `type` alike for every width of addresses. */
const isPortable = (type: Type, value: bigint): boolean =>
  type.kind !== "int" || type.width !== "pointer" || (value < 2n ** 31n && value >= (type.signed ? -(2n ** 31n) : 0n));

/** Converts the arguments to the builtin's parameter types. */
export function builtin(name: Builtin, ...args: readonly Expr[]): Expr {
  const { params, result } = builtinTypes[name];
  return { kind: "builtin", type: result, name, args: args.map((arg, i) => cast(params[i], arg)) };
}

/** Whether a scalar is not zero, as an `int`. */
export function truth(value: Expr): Expr {
  if ((value.kind === "binary" && isTest(value.op)) || (value.kind === "unary" && value.op === "!")) return value;
  return binary("!=", value, isFloating(value.type) ? double(0, value.type) : cast(value.type, int(i32, 0)));
}

export const likely = (test: Expr): Expr => builtin("likely", truth(test));
export const unlikely = (test: Expr): Expr => builtin("unlikely", truth(test));

export const assign = (place: Place, value: Expr): Stmt => ({ kind: "assign", place, value });
export const call = (result: Temp | undefined, callee: Expr, args: readonly Expr[]): Stmt => ({
  kind: "call",
  result,
  callee,
  args,
});
export const tailCall = (callee: Expr, args: readonly Expr[]): Stmt => ({ kind: "tailCall", callee, args });
export const ret = (value?: Expr): Stmt => ({ kind: "return", value });
export const ifElse = (test: Expr, ifTrue: readonly Stmt[], ifFalse: readonly Stmt[] = []): Stmt => ({
  kind: "if",
  test,
  ifTrue,
  ifFalse,
});
export const switchOn = (on: Expr, cases: readonly SwitchCase[], otherwise: readonly Stmt[]): Stmt => ({
  kind: "switch",
  on,
  cases,
  otherwise,
});
export const block = (label: string, body: readonly Stmt[]): Stmt => ({ kind: "block", label, body });
export const loop = (label: string, body: readonly Stmt[]): Stmt => ({ kind: "loop", label, body });
export const exit = (label: string): Stmt => ({ kind: "exit", label });
export const continueLoop = (label: string): Stmt => ({ kind: "continue", label });
export const unreachable: Stmt = { kind: "unreachable" };
