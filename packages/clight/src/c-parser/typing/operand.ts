/** A C expression once its side effects have been pulled out, and the conversions that C applies to one. */
import type { Span } from "@bantam/core";
import * as C from "../../clight/build.ts";
import { printType } from "../../clight/print/types.ts";
import type { Expr, IntType, Place, Stmt, Type } from "../../clight/syntax.ts";
import { isPlace } from "../../clight/traverse.ts";
import { limits, reject, requireWithin } from "../errors.ts";
import { fold } from "./fold.ts";
import type { Unit } from "./unit.ts";

export type Operand = Readonly<{
  /** To be run before `value` is evaluated. */
  effects: readonly Stmt[];
  value: Expr;
  span: Span;
  height: number;
  /** Present if the expression designates an object or a function. */
  lvalue?: "mutable" | "const";
  /** Simpler effects, for when the value is not needed. */
  discarded?: readonly Stmt[];
}>;

export const nothing: Expr = { kind: "int", type: C.voidType, value: 0n };

export const leaf = (value: Expr, span: Span): Operand => ({ effects: [], value, span, height: 0 });

/** An operand that has the effects of its parts, in order. */
export function combine(value: Expr, span: Span, parts: readonly Operand[]): Operand {
  const height = parts.reduce((most, part) => Math.max(most, part.height), 0) + 1;
  requireWithin(span, height, limits.expressionHeight, "The depth of this expression");
  return { effects: parts.flatMap(({ effects }) => effects), value, span, height };
}

export const discard = ({ discarded, effects }: Operand): readonly Stmt[] => discarded ?? effects;

export const quoted = (type: Type): string => `\`${printType(type)}\``;

export function placeOf({ value, lvalue, span }: Operand): Place {
  return lvalue && isPlace(value) ? value : reject(span, "This expression does not designate an object");
}

/** Uses an operand for its value: an array or a function becomes a pointer. */
export function read(unit: Unit, operand: Operand): Operand {
  const { effects, value, span, height } = operand;
  if (unit.options.pureExpressions && effects.length > 0)
    reject(span, "Clight allows no side effect within an expression");
  const decays = (value.type.kind === "array" || value.type.kind === "function") && isPlace(value);
  return { effects, value: decays ? C.addressOf(value) : value, span, height };
}

export const convert = (unit: Unit, type: Type, value: Expr): Expr => {
  const isTest = type.kind === "int" && type.boolean && !C.sameType(type, value.type);
  return fold(unit, C.cast(type, isTest ? fold(unit, C.truth(value)) : value));
};

export const promote = (unit: Unit, value: Expr): Expr =>
  C.isNarrow(value.type) ? convert(unit, C.i32, value) : value;

/** Reads and promotes an operand whose type must be of a certain class. */
export function readAs(unit: Unit, operand: Operand, accepts: (type: Type) => boolean, expected: string): Operand {
  const { effects, value, span, height } = read(unit, operand);
  if (!accepts(value.type)) reject(span, `Expected ${expected}, but this has type ${quoted(value.type)}`);
  return { effects, value: promote(unit, value), span, height };
}

export const readInteger = (unit: Unit, operand: Operand): Operand =>
  readAs(unit, operand, ({ kind }) => kind === "int", "an integer");
export const readNumber = (unit: Unit, operand: Operand): Operand => readAs(unit, operand, C.isArithmetic, "a number");
export const readScalar = (unit: Unit, operand: Operand): Operand =>
  readAs(unit, operand, C.isScalar, "a number or a pointer");

/** An integer or a pointer, which is zero when the operand is. */
export function readTest(unit: Unit, operand: Operand): Operand {
  const test = readScalar(unit, operand);
  return C.isFloating(test.value.type) ? { ...test, value: fold(unit, C.truth(test.value)) } : test;
}

export function integerConstant(unit: Unit, operand: Operand): bigint {
  const { effects, value, span } = readInteger(unit, operand);
  return value.kind === "int" && effects.length === 0 ? value.value : reject(span, "Expected an integer constant");
}

const rankOf = ({ width }: IntType): number => (width === "pointer" ? 48 : width);

/** The usual arithmetic conversions, on promoted types. */
export function commonType(unit: Unit, a: Type, b: Type, span: Span): Type {
  if (a.kind !== "int" || b.kind !== "int") return a.kind === "double" || b.kind === "double" ? C.f64 : C.f32;
  const [low, high] = rankOf(a) <= rankOf(b) ? [a, b] : [b, a];
  const signed = unit.onEveryTarget(
    (layout) => high.signed && (low.signed || layout.sizeOf(high) > layout.sizeOf(low)),
  );
  if (signed === undefined)
    reject(span, `Mixing ${quoted(a)} with ${quoted(b)} depends on the width of pointers`, "Cast one of them.");
  return C.intType(high.width, signed);
}

export const isNull = (expr: Expr): boolean => expr.kind === "int" && expr.value === 0n && expr.type.kind !== "void";

/** Whether pointers to these types convert to one another without a cast. */
export function arePointeesCompatible(unit: Unit, a: Type, b: Type): boolean {
  if (a.kind === "int" && b.kind === "int")
    return unit.onEveryTarget((layout) => layout.sizeOf(a) === layout.sizeOf(b)) ?? false;
  return a.kind === "void" || b.kind === "void" || C.sameType(a, b);
}

function isAssignable(unit: Unit, to: Type, value: Expr): boolean {
  const from = value.type;
  if (to.kind === "pointer")
    return isNull(value) || (from.kind === "pointer" && arePointeesCompatible(unit, to.to, from.to));
  if (to.kind === "struct") return C.sameType(to, from);
  return C.isArithmetic(to) && (C.isArithmetic(from) || (from.kind === "pointer" && C.sameType(to, C.bool)));
}

/** Converts as an assignment, an argument or a `return` does. */
export function readFor(unit: Unit, type: Type, operand: Operand): Operand {
  const { effects, value, span, height } = read(unit, operand);
  if (!isAssignable(unit, type, value))
    reject(span, `Expected ${quoted(type)}, but this has type ${quoted(value.type)}`);
  if (type.kind === "struct") unit.requireComplete(type, span);
  return { effects, value: convert(unit, type, value), span, height };
}
