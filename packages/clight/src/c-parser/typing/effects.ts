/** The operators that have side effects or order them. Their effects become statements, and their values temporaries. */
import type { Span } from "@bantam/core";
import * as C from "../../clight/build.ts";
import { builtinTypes } from "../../clight/builtins.ts";
import type { ArithmeticOp, Builtin, Expr, FunctionType, LogicalOp, Place, Stmt, Type } from "../../clight/syntax.ts";
import { reject, unsupported } from "../errors.ts";
import { fold } from "./fold.ts";
import {
  combine,
  convert,
  discard,
  leaf,
  nothing,
  type Operand,
  placeOf,
  promote,
  quoted,
  read,
  readFor,
  readScalar,
  readTest,
} from "./operand.ts";
import { applyBinary, unify } from "./operators.ts";
import type { Unit } from "./unit.ts";

function assignablePlace(operand: Operand): Place {
  const place = placeOf(operand);
  if (operand.lvalue === "const") reject(operand.span, "Cannot assign to a constant");
  if (!C.isScalar(place.type) && place.type.kind !== "struct")
    reject(operand.span, `Cannot assign to ${quoted(place.type)}`);
  return place;
}

/** The call whose result is the operand's value, if it ends in one. */
export function finalCall({ effects, value }: Operand): (Stmt & { kind: "call" }) | undefined {
  const last = effects.at(-1);
  return last?.kind === "call" && (last.result ?? nothing) === value ? last : undefined;
}

/** Runs an operand that has been converted to the place's type, and stores its value there. */
export function store(place: Place, source: Operand): Stmt[] {
  const call = finalCall(source);
  if (call && place.kind === "temp") return source.effects.with(-1, { ...call, result: place });
  return [...source.effects, C.assign(place, source.value)];
}

/** Like `readFor`, where even Clight allows a call. */
export function readResult(unit: Unit, type: Type, source: Operand): Operand {
  const { effects } = source;
  const isOneCall = effects.length === 1 && finalCall(source) !== undefined;
  return { ...readFor(unit, type, isOneCall ? { ...source, effects: [] } : source), effects };
}

export function applyAssignment(
  unit: Unit,
  op: ArithmeticOp | undefined,
  target: Operand,
  source: Operand,
  span: Span,
): Operand {
  const place = assignablePlace(target);
  const { effects: before } = read(unit, target);
  const stored = readResult(
    unit,
    place.type,
    op ? applyBinary(unit, op, leaf(place, target.span), source, span) : source,
  );
  const discarded = [...before, ...store(place, stored)];
  if (place.type.kind === "struct") return { ...combine(place, span, [target, stored]), effects: discarded };
  const result = unit.temp(place.type);
  const effects = [...before, ...store(result, stored), C.assign(place, result)];
  return { ...combine(result, span, [target, stored]), effects, discarded };
}

export const applyIncrement = (unit: Unit, op: "+" | "-", target: Operand, span: Span): Operand =>
  applyAssignment(unit, op, target, leaf(C.int(C.i32, 1), span), span);

export function applyPostIncrement(unit: Unit, op: "+" | "-", target: Operand, span: Span): Operand {
  const incremented = applyIncrement(unit, op, target, span);
  const discarded = discard(incremented);
  const old = unit.temp(target.value.type);
  return { ...incremented, value: old, effects: discarded.toSpliced(-1, 0, C.assign(old, target.value)) };
}

export function applyComma(unit: Unit, first: Operand, second: Operand, span: Span): Operand {
  const parts = [{ ...read(unit, first), effects: discard(first) }, read(unit, second)];
  return { ...combine(parts[1].value, span, parts), discarded: [...discard(first), ...discard(second)] };
}

export function applyLogical(unit: Unit, op: LogicalOp, first: Operand, second: Operand, span: Span): Operand {
  const [left, right] = [readTest(unit, first), readTest(unit, second)];
  const pure = combine(fold(unit, C.binary(op, left.value, right.value)), span, [left, right]);
  if (right.effects.length === 0) return pure;
  const result = unit.temp(C.i32);
  const proceeds = op === "&&" ? left.value : C.unary("!", left.value);
  const evaluate = [...right.effects, C.assign(result, C.truth(right.value))];
  const branch = C.ifElse(proceeds, evaluate, [C.assign(result, C.int(C.i32, Number(op === "||")))]);
  return {
    ...pure,
    value: result,
    effects: [...left.effects, branch],
    discarded: [...left.effects, C.ifElse(proceeds, discard(second))],
  };
}

export function applyConditional(unit: Unit, condition: Operand, first: Operand, second: Operand, span: Span): Operand {
  const test = readTest(unit, condition);
  const arms = [read(unit, first), read(unit, second)];
  const whole = combine(nothing, span, [test, ...arms]);
  const discarded = [...test.effects, C.ifElse(test.value, discard(first), discard(second))];
  if (arms.every(({ value }) => value.type.kind === "void")) return { ...whole, effects: discarded };
  if (first.value.type.kind === "struct")
    unsupported(span, "Conditionals between structs", "Choose between their addresses.");

  const type = unify(unit, promote(unit, arms[0].value), promote(unit, arms[1].value), span);
  const [ifTrue, ifFalse] = arms.map((arm) => ({ ...arm, value: convert(unit, type, arm.value) }));
  if (arms.every(({ effects }) => effects.length === 0)) {
    return { ...whole, value: fold(unit, C.conditional(test.value, ifTrue.value, ifFalse.value)) };
  }
  const result = unit.temp(type);
  const effects = [...test.effects, C.ifElse(test.value, store(result, ifTrue), store(result, ifFalse))];
  return { ...whole, value: result, effects, discarded };
}

function readArguments(
  unit: Unit,
  { params, variadic }: FunctionType,
  args: readonly Operand[],
  span: Span,
): Operand[] {
  if (variadic ? args.length < params.length : args.length !== params.length) {
    reject(span, `This function takes ${variadic ? "at least " : ""}${params.length} arguments, not ${args.length}`);
  }
  return args.map((arg, i) => {
    if (i < params.length) return readFor(unit, params[i], arg);
    const extra = readScalar(unit, arg);
    return extra.value.type.kind === "float" ? readFor(unit, C.f64, extra) : extra;
  });
}

const values = (operands: readonly Operand[]): Expr[] => operands.map(({ value }) => value);

export function applyBuiltin(unit: Unit, name: Builtin, args: readonly Operand[], span: Span): Operand {
  const isHint = name === "likely" || name === "unlikely";
  const tests = isHint
    ? args.map((arg) => readTest(unit, arg)).map((test) => ({ ...test, value: C.truth(test.value) }))
    : args;
  const parts = readArguments(unit, builtinTypes[name], tests, span);
  return combine(C.builtin(name, ...values(parts)), span, parts);
}

export function applyCall(unit: Unit, callee: Operand, args: readonly Operand[], span: Span): Operand {
  const pointer = read(unit, callee);
  const type =
    C.calledType(pointer.value.type) ?? reject(callee.span, `Cannot call a value of type ${quoted(callee.value.type)}`);
  const parts = readArguments(unit, type, args, span);
  const result = type.result.kind === "void" ? undefined : unit.temp(type.result);
  const target =
    pointer.value.kind === "address" && pointer.value.of.kind === "global" ? pointer.value.of : pointer.value;
  const whole = combine(result ?? nothing, span, [pointer, ...parts]);
  const calling = (into: typeof result): Stmt[] => [...whole.effects, C.call(into, target, values(parts))];
  return { ...whole, effects: calling(result), discarded: calling(undefined) };
}
