/** The typing of the operators that have no side effects of their own. */
import { didYouMean, type Span } from "@bantam/core";
import * as C from "../../clight/build.ts";
import type { ArithmeticOp, ComparisonOp, Expr, Member, Type } from "../../clight/syntax.ts";
import { isPlace } from "../../clight/traverse.ts";
import { reject } from "../errors.ts";
import type { Token } from "../preprocessor/lexer.ts";
import { fold } from "./fold.ts";
import {
  arePointeesCompatible,
  combine,
  commonType,
  convert,
  discard,
  isNull,
  leaf,
  nothing,
  type Operand,
  placeOf,
  quoted,
  read,
  readAs,
  readInteger,
  readNumber,
  readScalar,
  readTest,
} from "./operand.ts";
import type { Unit } from "./unit.ts";

export function dereference(unit: Unit, operand: Operand, span: Span): Operand {
  const pointer = readAs(unit, operand, ({ kind }) => kind === "pointer", "a pointer");
  return { ...combine(C.deref(pointer.value), span, [pointer]), lvalue: "mutable" };
}

export function takeAddress(unit: Unit, operand: Operand, span: Span): Operand {
  const place = placeOf(operand);
  if (place.kind === "temp") unit.current?.addressed.set(place.name, place.type);
  return combine(C.cast(C.pointerTo(place.type), C.addressOf(place)), span, [operand]);
}

export function applyUnary(unit: Unit, op: "+" | "-" | "~" | "!", operand: Operand, span: Span): Operand {
  const inner = (op === "!" ? readTest : op === "~" ? readInteger : readNumber)(unit, operand);
  return combine(op === "+" ? inner.value : fold(unit, C.unary(op, inner.value)), span, [inner]);
}

/** The type that two operands take when they are compared, or are the arms of a conditional. */
export function unify(unit: Unit, a: Expr, b: Expr, span: Span): Type {
  if (C.isArithmetic(a.type) && C.isArithmetic(b.type)) return commonType(unit, a.type, b.type, span);
  if (a.type.kind === "pointer" && isNull(b)) return a.type;
  if (b.type.kind === "pointer" && isNull(a)) return b.type;
  if (a.type.kind === "pointer" && b.type.kind === "pointer" && arePointeesCompatible(unit, a.type.to, b.type.to)) {
    return b.type.to.kind === "void" ? b.type : a.type;
  }
  return reject(span, `The types ${quoted(a.type)} and ${quoted(b.type)} do not go together`);
}

function pointerArithmetic(unit: Unit, op: "+" | "-", left: Expr, right: Expr, span: Span): Expr {
  const [pointer, other] = op === "+" && right.type.kind === "pointer" ? [right, left] : [left, right];
  const isDifference = op === "-" && C.sameType(pointer.type, other.type);
  if (pointer.type.kind !== "pointer" || (other.type.kind !== "int" && !isDifference)) {
    reject(span, `\`${op}\` does not apply to ${quoted(left.type)} and ${quoted(right.type)}`);
  }
  unit.requireComplete(pointer.type.to, span);
  return !isDifference && isNull(other) ? pointer : C.binary(op, pointer, other);
}

const integerOps: ReadonlySet<string> = new Set(["%", "&", "|", "^", "<<", ">>"]);

export function applyBinary(
  unit: Unit,
  op: ArithmeticOp | ComparisonOp,
  first: Operand,
  second: Operand,
  span: Span,
): Operand {
  const readOperand = integerOps.has(op) ? readInteger : op === "*" || op === "/" ? readNumber : readScalar;
  const parts = [readOperand(unit, first), readOperand(unit, second)];
  const [left, right] = parts.map(({ value }) => value);
  if ((op === "+" || op === "-") && (left.type.kind === "pointer" || right.type.kind === "pointer")) {
    return combine(pointerArithmetic(unit, op, left, right, span), span, parts);
  }
  if (op === "<<" || op === ">>") return combine(fold(unit, C.binary(op, left, right)), span, parts);
  const type = unify(unit, left, right, span);
  return combine(fold(unit, C.binary(op, convert(unit, type, left), convert(unit, type, right))), span, parts);
}

export function applyCast(unit: Unit, type: Type, operand: Operand, span: Span): Operand {
  if (type.kind === "void") return { ...combine(nothing, span, [operand]), effects: discard(operand) };
  const inner = read(unit, operand);
  const types = [type, inner.value.type];
  if (!types.every(C.isScalar) || (types.some(C.isFloating) && !types.every(C.isArithmetic))) {
    reject(span, `Cannot convert ${quoted(inner.value.type)} to ${quoted(type)}`);
  }
  return combine(convert(unit, type, inner.value), span, [inner]);
}

export function findField(unit: Unit, type: Type, name: Token): Member & Readonly<{ position: number }> {
  if (type.kind === "struct") unit.requireComplete(type, name.span);
  const fields = type.kind === "struct" ? (unit.structs.get(type.name)?.fields ?? []) : [];
  const position = fields.findIndex((field) => field.name === name.text);
  if (position >= 0) return { ...fields[position], position };
  return reject(
    name.span,
    `${quoted(type)} has no field \`${name.text}\``,
    didYouMean(
      name.text,
      fields.map((field) => field.name),
    ),
  );
}

export function selectField(unit: Unit, operand: Operand, name: Token, span: Span): Operand {
  const { value, lvalue } = operand;
  const field = findField(unit, value.type, name);
  if (!isPlace(value)) throw new Error("A struct is always a place");
  return { ...combine(C.field(value, field.name, field.type), span, [operand]), lvalue };
}

export function sizeOf(unit: Unit, type: Type, span: Span): Operand {
  unit.requireComplete(type, span);
  return leaf(fold(unit, C.sizeOf(type)), span);
}

export function offsetOf(unit: Unit, type: Type, name: Token, span: Span): Operand {
  findField(unit, type, name);
  const offset = unit.onEveryTarget((layout) => layout.offsetOf(type, name.text));
  return leaf(C.int(C.usize, offset ?? reject(span, "This offset depends on the width of pointers")), span);
}
