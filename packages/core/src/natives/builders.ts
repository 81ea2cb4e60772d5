/** A small vocabulary for writing native definitions in λ□T. An operand that is used twice must be a variable. */
import type { ErasedType, Expr, GlobalName, Local } from "../lambda-box/syntax.ts";
import { floatName, intName } from "./machine-numbers.ts";
import type { Comparison, Primitive } from "./primitives.ts";

export type Operand = Expr | bigint;

/** A native before its variables are made: `body` gets one for each of `params`. */
export type Recipe = Readonly<{
  params: readonly ErasedType[];
  result: ErasedType;
  body: (...args: Expr[]) => Operand;
}>;

/** Recipes by their names within a module. */
export type Recipes = Readonly<Record<string, Recipe>>;

export const recipe = (params: Recipe["params"], result: ErasedType, body: Recipe["body"]): Recipe => ({
  params,
  result,
  body,
});

const boolName = "Coq.Init.Datatypes.bool";
const comparisonName = "Coq.Init.Datatypes.comparison";
const prodName = "Coq.Init.Datatypes.prod";
const sumboolName = "Coq.Init.Specif.sumbool";
const sumorName = "Coq.Init.Specif.sumor";

export const data = (name: GlobalName, ...args: ErasedType[]): ErasedType => ({ kind: "data", name, args });
export const logical: ErasedType = { kind: "box" };
export const nat = data("Coq.Init.Datatypes.nat");
export const positive = data("Coq.Numbers.BinNums.positive");
export const N = data("Coq.Numbers.BinNums.N");
export const Z = data("Coq.Numbers.BinNums.Z");
export const ascii = data("Coq.Strings.Ascii.ascii");
export const int = data(intName);
export const float = data(floatName);
export const bool = data(boolName);
export const comparison = data(comparisonName);
export const sumbool = data(sumboolName);
export const sumboolOr = data(sumorName, sumbool);
export const prod = (first: ErasedType, second: ErasedType): ErasedType => data(prodName, first, second);

/** All number types are one at run time, so literals are written as `Z`. */
export const expr = (operand: Operand): Expr =>
  typeof operand === "bigint" ? { kind: "number", type: "Z", value: operand } : operand;

export const intLiteral = (value: bigint): Expr => ({ kind: "int", value });
export const floatLiteral = (value: number): Expr => ({ kind: "float", value });

export const variable = (local: Local): Expr => ({ kind: "local", local });

export const primitive =
  (op: Primitive) =>
  (...args: Operand[]): Expr => ({ kind: "primitive", op, args: args.map(expr) });

export const add = primitive("add");
export const sub = primitive("sub");
export const mul = primitive("mul");
export const and = primitive("and");
export const xor = primitive("xor");
export const shiftLeft = primitive("shiftLeft");
export const shiftRight = primitive("shiftRight");
export const bitLength = primitive("bitLength");

/** Chooses by comparing two values of one type. */
export type Branching = (left: Expr, right: Expr, ifTrue: Operand, ifFalse: Operand) => Expr;

/** The same for exact integers, which may be literals. */
export type Conditional = (left: Operand, right: Operand, ifTrue: Operand, ifFalse: Operand) => Expr;

const conditional =
  (op: Comparison): Conditional =>
  (left, right, ifTrue, ifFalse) => ({
    kind: "compare",
    op,
    left: expr(left),
    right: expr(right),
    ifTrue: expr(ifTrue),
    ifFalse: expr(ifFalse),
  });

export const ifEqual = conditional("equal");
export const ifLess = conditional("less");
export const ifAtMost = conditional("lessOrEqual");
export const ifGreater: Conditional = (left, right, ifTrue, ifFalse) => ifLess(right, left, ifTrue, ifFalse);
export const ifAtLeast: Conditional = (left, right, ifTrue, ifFalse) => ifAtMost(right, left, ifTrue, ifFalse);

export function bind(value: Expr, body: (bound: Expr) => Operand): Expr {
  const local = { name: "t" };
  return { kind: "let", local, value, body: expr(body(variable(local))) };
}

export const construct = (inductive: GlobalName, index: number, ...args: Operand[]): Expr => ({
  kind: "construct",
  inductive,
  index,
  args: args.map(expr),
});

const proof: Expr = { kind: "box" };
export const yes = construct(boolName, 0);
export const no = construct(boolName, 1);
export const left = construct(sumboolName, 0, proof);
export const right = construct(sumboolName, 1, proof);
export const inleft = (value: Expr): Expr => construct(sumorName, 0, value);
export const inright = construct(sumorName, 1, proof);
export const Eq = construct(comparisonName, 0);
export const Lt = construct(comparisonName, 1);
export const Gt = construct(comparisonName, 2);
export const pair = (first: Operand, second: Operand): Expr => construct(prodName, 0, first, second);
