/** Native definitions for `Z`. */
import type { Expr } from "../../lambda-box/syntax.ts";
import {
  add,
  bool,
  ifAtLeast,
  ifAtMost,
  ifEqual,
  ifGreater,
  ifLess,
  N,
  nat,
  no,
  pair,
  positive,
  primitive,
  prod,
  type Recipes,
  recipe,
  sub,
  Z,
} from "../builders.ts";
import {
  atLeast,
  binary,
  decider,
  double,
  inclusion,
  rootAndRemainder,
  test,
  testBit,
  truncatingDivision,
  unary,
  withZero,
} from "./shared.ts";

const abs = (x: Expr): Expr => ifLess(x, 0n, sub(0n, x), x);

export const zModule = (): Recipes => ({
  ...withZero(Z),
  succ_double: unary(Z, (x) => add(double(x), 1n)),
  pred_double: unary(Z, (x) => sub(double(x), 1n)),
  pos_sub: recipe([positive, positive], Z, sub),
  opp: unary(Z, (x) => sub(0n, x)),
  pred: unary(Z, (x) => sub(x, 1n)),
  sub: binary(Z, sub),
  pow_pos: recipe([Z, positive], Z, primitive("pow")),
  sgn: unary(Z, (x) => ifLess(x, 0n, -1n, ifEqual(x, 0n, 0n, 1n))),
  geb: test(Z, ifAtLeast),
  gtb: test(Z, ifGreater),
  abs: unary(Z, abs),
  abs_nat: recipe([Z], nat, abs),
  abs_N: recipe([Z], N, abs),
  to_nat: recipe([Z], nat, (x) => atLeast(0n, x)),
  to_N: recipe([Z], N, (x) => atLeast(0n, x)),
  to_pos: recipe([Z], positive, (x) => atLeast(1n, x)),
  of_nat: inclusion(nat, Z),
  of_N: inclusion(N, Z),
  div: binary(Z, primitive("div")),
  modulo: binary(Z, primitive("mod")),
  div_eucl: recipe([Z, Z], prod(Z, Z), (x, y) => pair(primitive("div")(x, y), primitive("mod")(x, y))),
  quot: binary(Z, primitive("quot")),
  rem: binary(Z, primitive("rem")),
  quotrem: recipe([Z, Z], prod(Z, Z), truncatingDivision),
  quot2: unary(Z, (x) => primitive("quot")(x, 2n)),
  sqrtrem: rootAndRemainder(Z),
  testbit: recipe([Z, Z], bool, (x, index) => ifLess(index, 0n, no, testBit(x, index))),
});

/** The other deciders on `Z` are defined by these. */
export const zDeciders = (): Recipes => ({
  "BinInt.Z.eq_dec": decider(Z, ifEqual),
  "ZArith_dec.Z_lt_dec": decider(Z, ifLess),
  "ZArith_dec.Z_le_dec": decider(Z, ifAtMost),
  "ZArith_dec.Z_gt_dec": decider(Z, ifGreater),
  "ZArith_dec.Z_ge_dec": decider(Z, ifAtLeast),
});
