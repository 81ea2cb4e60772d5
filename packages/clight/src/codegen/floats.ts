/** Operations on floats. A float is a big integer whose low word is the double, and whose high word is 1. */
import type { Closed, FloatPrimitive } from "@bantam/core";
import { BlockKind } from "../abi.ts";
import * as C from "../clight/build.ts";
import type { ArithmeticOp, ComparisonOp, Expr, Temp } from "../clight/syntax.ts";
import { fieldOf, header, tag, valueType, word } from "./words.ts";

export const bareFloat = (id: Closed.Variable): Temp => C.temp(`d${id}`, C.f64);

const givingIntegers: readonly FloatPrimitive[] = ["floatEqual", "floatLess", "floatLessOrEqual", "floatMagnitude"];

export const givesFloat = (op: FloatPrimitive): boolean => !givingIntegers.includes(op);
export const takesFloats = (op: FloatPrimitive): boolean => op !== "floatOfInt" && op !== "floatOfMagnitude";

export const unbox = (float: Expr): Expr => C.builtin("bits_to_double", fieldOf(float, 0));

export const boxWords = (double: Expr): Expr[] => [
  header(BlockKind.bigInteger, 0, 2),
  C.cast(valueType, C.builtin("double_to_bits", double)),
  word(1),
];

/** How to read an operand as a double, and as a word. */
export type Operands = Readonly<{ double: (atom: Closed.Atom) => Expr; word: (atom: Closed.Atom) => Expr }>;

type Rule = (read: Operands, a: Closed.Atom, b: Closed.Atom) => Expr;

const arithmetic =
  (op: ArithmeticOp): Rule =>
  (read, a, b) =>
    C.binary(op, read.double(a), read.double(b));

const comparison =
  (op: ComparisonOp): Rule =>
  (read, a, b) =>
    tag(C.cast(valueType, C.binary(op, read.double(a), read.double(b))));

const unsigned = (int: Expr): Expr => C.binary(">>", C.cast(C.u64, int), 1);

const rules: Readonly<Record<FloatPrimitive, Rule>> = {
  floatAdd: arithmetic("+"),
  floatSub: arithmetic("-"),
  floatMul: arithmetic("*"),
  floatDiv: arithmetic("/"),
  floatNegate: (read, a) => C.unary("-", read.double(a)),
  floatAbs: (read, a) => C.builtin("fabs", read.double(a)),
  floatSqrt: (read, a) => C.builtin("sqrt", read.double(a)),
  floatEqual: comparison("=="),
  floatLess: comparison("<"),
  floatLessOrEqual: comparison("<="),
  floatOfInt: (read, a) => C.cast(C.f64, C.cast(C.i64, unsigned(read.word(a)))),
  floatMagnitude: (read, a) => tag(C.cast(valueType, C.builtin("double_to_bits", read.double(a)))),
  floatOfMagnitude: (read, a) => C.builtin("bits_to_double", unsigned(read.word(a))),
};

/** Gives a double that is still to be boxed, or else an immediate. */
export const floatOperation = (op: FloatPrimitive, args: readonly Closed.Atom[], read: Operands): Expr =>
  rules[op](read, args[0], args[1]);
