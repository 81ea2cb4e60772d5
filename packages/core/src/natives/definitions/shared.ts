/** Definitions that several number types have in common. */
import type { ErasedType, Expr } from "../../lambda-box/syntax.ts";
import {
  add,
  and,
  type Branching,
  bind,
  bitLength,
  bool,
  comparison,
  Eq,
  Gt,
  ifAtMost,
  ifEqual,
  ifLess,
  Lt,
  left,
  logical,
  mul,
  no,
  type Operand,
  pair,
  primitive,
  prod,
  type Recipe,
  type Recipes,
  recipe,
  right,
  shiftRight,
  sub,
  sumbool,
  variable,
  xor,
  yes,
} from "../builders.ts";

export const unary = (type: ErasedType, body: Recipe["body"]): Recipe => recipe([type], type, body);
export const binary = (type: ErasedType, body: Recipe["body"]): Recipe => recipe([type, type], type, body);

/** A conversion that keeps the value, and so costs nothing. */
export const inclusion = (from: ErasedType, to: ErasedType): Recipe => recipe([from], to, (x) => x);

export const test = (type: ErasedType, branch: Branching): Recipe =>
  recipe([type, type], bool, (x, y) => branch(x, y, yes, no));

export const decider = (type: ErasedType, branch: Branching): Recipe =>
  recipe([type, type], sumbool, (x, y) => branch(x, y, left, right));

export const atLeast = (floor: bigint, x: Expr): Expr => ifLess(x, floor, floor, x);
export const halve = (x: Operand): Expr => shiftRight(x, 1n);
export const double = (x: Expr): Expr => add(x, x);
export const clearBits = (x: Expr, mask: Expr): Expr => and(x, xor(mask, -1n));
export const testBit = (x: Expr, index: Expr): Expr => ifEqual(and(shiftRight(x, index), 1n), 0n, no, yes);

/** Tests and three-way comparison. */
export const comparisons = (type: ErasedType): Recipes => ({
  eqb: test(type, ifEqual),
  ltb: test(type, ifLess),
  leb: test(type, ifAtMost),
  compare: recipe([type, type], comparison, (x, y) => ifLess(x, y, Lt, ifEqual(x, y, Eq, Gt))),
});

/** What `nat`, `positive`, `N` and `Z` all define alike. */
export const everyNumber = (type: ErasedType): Recipes => ({
  ...comparisons(type),
  succ: unary(type, (x) => add(x, 1n)),
  add: binary(type, add),
  mul: binary(type, mul),
  square: unary(type, (x) => mul(x, x)),
  pow: binary(type, primitive("pow")),
  sqrt: unary(type, primitive("sqrt")),
  gcd: binary(type, primitive("gcd")),
  lor: binary(type, primitive("or")),
  min: binary(type, (x, y) => ifLess(y, x, y, x)),
  max: binary(type, (x, y) => ifLess(x, y, y, x)),
});

/** What the types that have a zero define alike. */
export const withZero = (type: ErasedType): Recipes => ({
  ...everyNumber(type),
  double: unary(type, double),
  div2: unary(type, halve),
  even: recipe([type], bool, (x) => ifEqual(and(x, 1n), 0n, yes, no)),
  odd: recipe([type], bool, (x) => ifEqual(and(x, 1n), 0n, no, yes)),
  log2: unary(type, (x) => ifAtMost(x, 0n, 0n, sub(bitLength(x), 1n))),
  land: binary(type, and),
  lxor: binary(type, xor),
  ldiff: binary(type, clearBits),
  shiftl: binary(type, primitive("shiftLeft")),
  shiftr: binary(type, shiftRight),
  iter: recipe([type, logical, step, anything], anything, (count, _type, f, start) => iterate(count, f, start)),
});

/** What `nat` and `N` define alike. Without signs, the cheaper truncating division is also the flooring one. */
export const naturals = (type: ErasedType): Recipes => ({
  ...withZero(type),
  pred: unary(type, (x) => ifEqual(x, 0n, 0n, sub(x, 1n))),
  sub: binary(type, (x, y) => ifLess(x, y, 0n, sub(x, y))),
  div: binary(type, primitive("quot")),
  modulo: binary(type, primitive("rem")),
  testbit: recipe([type, type], bool, testBit),
});

export const truncatingDivision = (x: Expr, y: Expr): Expr => pair(primitive("quot")(x, y), primitive("rem")(x, y));

export const rootAndRemainder = (type: ErasedType): Recipe =>
  recipe([type], prod(type, type), (x) =>
    ifLess(
      x,
      0n,
      pair(0n, 0n),
      bind(primitive("sqrt")(x), (root) => pair(root, sub(x, mul(root, root)))),
    ),
  );

export const anything: ErasedType = { kind: "variable", index: 0 };
export const step: ErasedType = { kind: "arrow", from: anything, to: anything };

/** Applies `f` to `start`, `count` times, in a loop that an inlined `f` can join. */
export function iterate(count: Expr, f: Expr, start: Expr): Expr {
  const [loop, remaining, state] = [{ name: "iterate" }, { name: "remaining" }, { name: "state" }];
  const call = (callee: Expr, ...args: Expr[]): Expr => ({ kind: "apply", callee, args });
  const again = call(variable(loop), sub(variable(remaining), 1n), call(f, variable(state)));
  const body = ifAtMost(variable(remaining), 0n, variable(state), again);
  return {
    kind: "fix",
    functions: [{ local: loop, params: [remaining, state], body }],
    body: call(variable(loop), count, start),
  };
}
