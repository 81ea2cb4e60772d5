/** Native definitions for `nat`, `positive`, `N` and `ascii`, by module. */
import {
  add,
  and,
  ascii,
  bind,
  bitLength,
  bool,
  comparison,
  Gt,
  ifAtMost,
  ifEqual,
  ifLess,
  inleft,
  inright,
  Lt,
  left,
  logical,
  mul,
  N,
  nat,
  positive,
  prod,
  type Recipes,
  recipe,
  right,
  shiftLeft,
  shiftRight,
  sub,
  sumboolOr,
  xor,
} from "../builders.ts";
import {
  anything,
  atLeast,
  binary,
  clearBits,
  comparisons,
  decider,
  double,
  everyNumber,
  halve,
  inclusion,
  iterate,
  naturals,
  rootAndRemainder,
  step,
  testBit,
  truncatingDivision,
  unary,
} from "./shared.ts";

export const natModule = (): Recipes => ({
  ...naturals(nat),
  tail_add: binary(nat, add),
  tail_mul: binary(nat, mul),
  tail_addmul: recipe([nat, nat, nat], nat, (sum, x, y) => add(sum, mul(x, y))),
});

/** The other deciders on `nat` are defined by these, without recursion. */
export const natDeciders = (): Recipes => ({
  "Compare_dec.le_lt_dec": decider(nat, ifAtMost),
  "Compare_dec.lt_eq_lt_dec": recipe([nat, nat], sumboolOr, (x, y) =>
    ifLess(x, y, inleft(left), ifEqual(x, y, inleft(right), inright)),
  ),
  "EqNat.eq_nat_decide": decider(nat, ifEqual),
  "PeanoNat.Nat.eq_dec": decider(nat, ifEqual),
});

export function positiveModule(): Recipes {
  const shifts = (suffix: string, count: typeof N): Recipes => ({
    [`shiftl${suffix}`]: recipe([positive, count], positive, shiftLeft),
    [`shiftr${suffix}`]: recipe([positive, count], positive, (x, n) => bind(shiftRight(x, n), (y) => atLeast(1n, y))),
    [`testbit${suffix}`]: recipe([positive, count], bool, testBit),
  });
  return {
    ...everyNumber(positive),
    ...shifts("", N),
    ...shifts("_nat", nat),
    add_carry: binary(positive, (x, y) => add(add(x, y), 1n)),
    pred: unary(positive, (x) => ifEqual(x, 1n, 1n, sub(x, 1n))),
    pred_double: unary(positive, (x) => sub(double(x), 1n)),
    pred_N: recipe([positive], N, (x) => sub(x, 1n)),
    sub: binary(positive, (x, y) => ifAtMost(x, y, 1n, sub(x, y))),
    div2: unary(positive, (x) => ifEqual(x, 1n, 1n, halve(x))),
    div2_up: unary(positive, (x) => halve(add(x, 1n))),
    size: unary(positive, bitLength),
    size_nat: recipe([positive], nat, bitLength),
    compare_cont: recipe([comparison, positive, positive], comparison, (tie, x, y) =>
      ifLess(x, y, Lt, ifEqual(x, y, tie, Gt)),
    ),
    land: recipe([positive, positive], N, and),
    lxor: recipe([positive, positive], N, xor),
    ldiff: recipe([positive, positive], N, clearBits),
    to_nat: inclusion(positive, nat),
    of_nat: recipe([nat], positive, (x) => atLeast(1n, x)),
    of_succ_nat: recipe([nat], positive, (x) => add(x, 1n)),
    iter: recipe([logical, step, anything, positive], anything, (_type, f, start, count) => iterate(count, f, start)),
  };
}

export const nModule = (): Recipes => ({
  ...naturals(N),
  succ_double: unary(N, (x) => add(double(x), 1n)),
  succ_pos: recipe([N], positive, (x) => add(x, 1n)),
  size: unary(N, bitLength),
  size_nat: recipe([N], nat, bitLength),
  div_eucl: recipe([N, N], prod(N, N), truncatingDivision),
  sqrtrem: rootAndRemainder(N),
  shiftl_nat: recipe([N, nat], N, shiftLeft),
  shiftr_nat: recipe([N, nat], N, shiftRight),
  testbit_nat: recipe([N, nat], bool, testBit),
  to_nat: inclusion(N, nat),
  of_nat: inclusion(nat, N),
});

export const asciiModule = (): Recipes => ({
  ...comparisons(ascii),
  ascii_dec: decider(ascii, ifEqual),
  N_of_ascii: inclusion(ascii, N),
  nat_of_ascii: inclusion(ascii, nat),
  ascii_of_pos: recipe([positive], ascii, (x) => and(x, 255n)),
  ascii_of_N: recipe([N], ascii, (x) => and(x, 255n)),
  ascii_of_nat: recipe([nat], ascii, (x) => and(x, 255n)),
});
