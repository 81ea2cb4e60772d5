/** Native definitions for `int`, by module. */
import type { Expr } from "../../lambda-box/syntax.ts";
import {
  add,
  type Branching,
  bind,
  bitLength,
  type Conditional,
  comparison,
  construct,
  data,
  Eq,
  Gt,
  ifAtMost,
  ifEqual,
  ifLess,
  int,
  intLiteral,
  Lt,
  pair,
  positive,
  primitive,
  prod,
  type Recipe,
  type Recipes,
  recipe,
  shiftLeft,
  shiftRight,
  sub,
  Z,
} from "../builders.ts";
import { binary, test, unary } from "./shared.ts";

export const wrap = primitive("intOfInteger");
export const signed = primitive("intSigned");
const unsigned = primitive("intUnsigned");
export const intAdd = primitive("intAdd");
export const intSub = primitive("intSub");
export const intAnd = primitive("intAnd");
export const intOr = primitive("intOr");
export const intShiftRight = primitive("intShiftRight");
const intShiftLeft = primitive("intShiftLeft");
const intDiv = primitive("intDiv");
const intMod = primitive("intMod");

const [zero, one, width] = [0n, 1n, 63n].map(intLiteral);

const comparing =
  (read: (x: Expr) => Expr, branch: Conditional): Branching =>
  (x, y, ifTrue, ifFalse) =>
    branch(read(x), read(y), ifTrue, ifFalse);

/** Flipping the top bit turns the unsigned order into the signed one, so a comparison never meets a big number. */
const rank = (x: Expr): Expr => signed(primitive("intXor")(x, intLiteral(1n << 62n)));

const ifSame = comparing(signed, ifEqual);
export const ifBelow = comparing(rank, ifLess);
const ifNotAbove = comparing(rank, ifAtMost);

const threeWay = (ifLower: Branching): Recipe =>
  recipe([int, int], comparison, (x, y) => ifLower(x, y, Lt, ifSame(x, y, Eq, Gt)));

const carryName = "Coq.Numbers.Cyclic.Abstract.CarryType.carry";

/** The result is marked as having carried if `ifCarried` holds of the two values that `compared` picks. */
const carrying = (
  operation: (x: Expr, y: Expr) => Expr,
  ifCarried: Branching,
  compared: (x: Expr, y: Expr, result: Expr) => readonly [Expr, Expr],
): Recipe =>
  recipe([int, int], data(carryName, int), (x, y) =>
    bind(operation(x, y), (result) =>
      ifCarried(...compared(x, y, result), construct(carryName, 1, result), construct(carryName, 0, result)),
    ),
  );

const addWithCarry = (x: Expr, y: Expr): Expr => intAdd(intAdd(x, y), one);
const subWithCarry = (x: Expr, y: Expr): Expr => intSub(intSub(x, y), one);

const onSigned = (op: "quot" | "rem"): Recipe => binary(int, (x, y) => wrap(primitive(op)(signed(x), signed(y))));

const divideTwoWords = (high: Expr, low: Expr, divisor: Expr): Expr =>
  bind(add(shiftLeft(unsigned(high), 63n), unsigned(low)), (dividend) =>
    pair(wrap(primitive("quot")(dividend, unsigned(divisor))), wrap(primitive("rem")(dividend, unsigned(divisor)))),
  );

export const primInt63Module = (): Recipes => ({
  add: binary(int, intAdd),
  sub: binary(int, intSub),
  mul: binary(int, primitive("intMul")),
  div: binary(int, intDiv),
  mod: binary(int, intMod),
  divs: onSigned("quot"),
  mods: onSigned("rem"),

  land: binary(int, intAnd),
  lor: binary(int, intOr),
  lxor: binary(int, primitive("intXor")),
  lsl: binary(int, intShiftLeft),
  lsr: binary(int, intShiftRight),
  asr: binary(int, (x, count) => ifBelow(count, width, wrap(shiftRight(signed(x), signed(count))), zero)),
  head0: unary(int, (x) => ifLess(signed(x), 0n, zero, wrap(sub(63n, bitLength(signed(x)))))),
  tail0: unary(int, (x) => ifSame(x, zero, width, wrap(sub(bitLength(signed(intAnd(x, intSub(zero, x)))), 1n)))),

  eqb: test(int, ifSame),
  ltb: test(int, ifBelow),
  leb: test(int, ifNotAbove),
  ltsb: test(int, comparing(signed, ifLess)),
  lesb: test(int, comparing(signed, ifAtMost)),
  compare: threeWay(ifBelow),
  compares: threeWay(comparing(signed, ifLess)),

  addc: carrying(intAdd, ifBelow, (x, _, sum) => [sum, x]),
  addcarryc: carrying(addWithCarry, ifNotAbove, (x, _, sum) => [sum, x]),
  subc: carrying(intSub, ifBelow, (x, y) => [x, y]),
  subcarryc: carrying(subWithCarry, ifNotAbove, (x, y) => [x, y]),
  mulc: recipe([int, int], prod(int, int), (x, y) => pair(primitive("intMulHigh")(x, y), primitive("intMul")(x, y))),
  diveucl: recipe([int, int], prod(int, int), (x, y) => pair(intDiv(x, y), intMod(x, y))),
  diveucl_21: recipe([int, int, int], prod(int, int), (high, low, divisor) =>
    ifBelow(high, divisor, divideTwoWords(high, low, divisor), pair(zero, zero)),
  ),
  // Coq disagrees with itself on a count above 63: `vm_compute` takes it modulo 64, as we do, and `cbv` gives 0.
  addmuldiv: recipe([int, int, int], int, (count, high, low) =>
    bind(intAnd(count, width), (n) => intOr(intShiftLeft(high, n), intShiftRight(low, intSub(width, n)))),
  ),
});

export const intConversions = (): Recipes => ({
  "Uint63.to_Z": recipe([int], Z, unsigned),
  "Uint63.of_Z": recipe([Z], int, wrap),
  "Uint63.of_pos": recipe([positive], int, wrap),
  "Sint63.to_Z": recipe([int], Z, signed),
});
