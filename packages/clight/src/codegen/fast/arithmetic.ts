/**
 * Arithmetic on immediates, done on their tagged words. Each rule checks what the ranges of its operands leave in
 * doubt, and gives up the region otherwise, so the code that follows may take its result for an immediate.
 */
import type { Closed, Primitive } from "@bantam/core";
import { largestImmediate } from "../../abi.ts";
import * as C from "../../clight/build.ts";
import type { Expr } from "../../clight/syntax.ts";
import { isPowerOfTwo } from "../analysis/low-bits.ts";
import { fitsImmediate, tag, untag, valueType, word, wrapping } from "../words.ts";
import type { Path, Small } from "./path.ts";
import * as R from "./ranges.ts";

export type Result = Readonly<{ word: Expr; range: R.Range }>;

/** `mayWrap` says that only the low bits of the result are used. */
type Context = Readonly<{ path: Path; mayWrap: boolean }>;
type Rule = (a: Small, b: Small, context: Context) => Result;

/** 2n, for the immediate n. */
const doubled = ({ word: value }: Small): Expr =>
  value.kind === "int" ? word(value.value - 1n) : C.binary("-", value, 1);

const withTagBit = (value: Expr): Expr => C.binary("|", value, 1);

/** `exact` is the range of the true result. `check` is called if that may not fit, to give up when it does not. */
function checked(value: Expr, exact: R.Range, { mayWrap }: Context, check: () => void): Result {
  if (R.isWithin(exact, R.immediates)) return { word: value, range: exact };
  if (mayWrap) return { word: value, range: R.immediates };
  check();
  return { word: value, range: R.overlap(exact, R.immediates) };
}

/** Where the sign of `b` is known, the result overflows if it moves from `a` the wrong way. */
function addOrSubtract(op: "+" | "-", a: Small, b: Small, context: Context): Result {
  const value = wrapping(op, a.word, doubled(b));
  const exact = R.corners(a.range, b.range, (x, y) => (op === "+" ? x + y : x - y));
  return checked(value, exact, context, () => {
    if (hasKnownSign(b)) context.path.giveUpIf(C.binary(b.range.low >= 0n === (op === "+") ? "<" : ">", value, a.word));
    else context.path.giveUpIf(C.builtin(op === "+" ? "add_overflows" : "sub_overflows", a.word, doubled(b)));
  });
}

const hasKnownSign = ({ range }: Small): boolean => range.low >= 0n || range.high <= 0n;

function multiply(a: Small, b: Small, context: Context): Result {
  const { path, mayWrap } = context;
  const factor = R.constantOf(b.range);
  let bounded = a;
  if (factor !== undefined && factor !== 0n && !mayWrap) {
    const bound = largestImmediate / R.max(factor, -factor);
    bounded = path.requireWithin(a, { low: -bound, high: bound });
  }
  const value = withTagBit(wrapping("*", doubled(a), untag(b.word)));
  const exact = R.corners(bounded.range, b.range, (x, y) => x * y);
  return checked(value, exact, context, () => path.giveUpIf(C.builtin("mul_overflows", doubled(a), untag(b.word))));
}

const shiftCounts: R.Range = { low: 0n, high: 61n };

function shiftLeft(a: Small, b: Small, context: Context): Result {
  const count = context.path.requireWithin(b, shiftCounts);
  const bits = R.constantOf(count.range);
  const fitting = { low: R.immediates.low >> (bits ?? 0n), high: largestImmediate >> (bits ?? 0n) };
  const bounded = context.mayWrap ? a : context.path.requireWithin(a, fitting);
  const shifted = wrapping("<<", doubled(a), untag(count.word));
  const exact = R.corners(bounded.range, count.range, (x, y) => x << y);
  return checked(withTagBit(shifted), exact, context, () =>
    context.path.giveUpIf(C.binary("!=", C.binary(">>", shifted, untag(count.word)), doubled(a))),
  );
}

function shiftRight(a: Small, b: Small, { path }: Context): Result {
  const count = path.requireWithin(b, { low: 0n, high: 63n });
  const range = R.corners(a.range, count.range, (x, y) => x >> y);
  return { word: withTagBit(C.binary(">>", a.word, untag(count.word))), range };
}

const signOf = (n: Expr): Expr => C.binary(">>", n, 63);

/** Division by zero or by a negative number is left to general code. */
const division =
  (rule: (a: Small, divisor: Small) => Result): Rule =>
  (a, b, { path }) =>
    rule(a, path.requireWithin(b, R.positives));

function quotient(a: Small, b: Small): Result {
  const [x, y] = [untag(a.word), untag(b.word)];
  const range = R.corners(a.range, b.range, (m, n) => m / n);
  return { word: tag(a.range.low >= 0n ? wrapping("/", x, y) : C.binary("/", x, y)), range };
}

function remainder(a: Small, b: Small): Result {
  const [x, y] = [untag(a.word), untag(b.word)];
  const high = b.range.high - 1n;
  if (a.range.low >= 0n) return { word: tag(wrapping("%", x, y)), range: { low: 0n, high } };
  return { word: tag(C.binary("%", x, y)), range: { low: -high, high } };
}

const powerOfTwo = ({ range }: Small): bigint | undefined =>
  range.low === range.high && isPowerOfTwo(range.low) ? range.low : undefined;

/** For negative x, floor (x / y) = ~(~x / y), and ~x is not negative. */
function floorQuotient(a: Small, b: Small): Result {
  const range = R.corners(a.range, b.range, (m, n) => (m < 0n ? ~(~m / n) : m / n));
  const power = powerOfTwo(b);
  if (power !== undefined) return { word: withTagBit(C.binary(">>", a.word, power.toString(2).length - 1)), range };
  if (a.range.low >= 0n) return quotient(a, b);
  const flip = (n: Expr): Expr => C.binary("^", n, signOf(a.word));
  return { word: tag(flip(wrapping("/", flip(untag(a.word)), untag(b.word)))), range };
}

const rest = C.temp("rest", valueType);

function modulo(a: Small, b: Small, { path }: Context): Result {
  const divisor = path.requireWithin(b, R.positives);
  const range = { low: 0n, high: divisor.range.high - 1n };
  const power = powerOfTwo(divisor);
  if (power !== undefined) return { word: C.binary("&", a.word, 2n * power - 1n), range };
  if (a.range.low >= 0n) return remainder(a, divisor);
  path.emit([C.assign(rest, C.binary("%", untag(a.word), untag(b.word)))]);
  return { word: tag(C.binary("+", rest, C.binary("&", signOf(rest), untag(b.word)))), range };
}

function and(a: Small, b: Small): Result {
  const masks = [a.range, b.range].filter(({ low }) => low >= 0n).map(({ high }) => high);
  const range = masks.length > 0 ? { low: 0n, high: masks.reduce(R.min) } : R.sameWidth(a.range, b.range);
  return { word: C.binary("&", a.word, b.word), range };
}

function bitLength(a: Small, _: Small, { path }: Context): Result {
  const zeros = C.cast(valueType, C.builtin("clz64", path.requireWithin(a, R.naturals).word));
  return { word: tag(C.binary("-", word(63), zeros)), range: { low: 0n, high: 62n } };
}

/** Puts second the operand of which more is known. */
const commutative =
  (rule: Rule): Rule =>
  (a, b, context) =>
    a.word.kind === "int" || (hasKnownSign(a) && !hasKnownSign(b)) ? rule(b, a, context) : rule(a, b, context);

const rules: Partial<Record<Primitive, Rule>> = {
  add: commutative((a, b, context) => addOrSubtract("+", a, b, context)),
  sub: (a, b, context) => addOrSubtract("-", a, b, context),
  mul: commutative(multiply),
  div: division(floorQuotient),
  mod: modulo,
  quot: division(quotient),
  rem: division(remainder),
  and,
  or: (a, b) => ({ word: C.binary("|", a.word, b.word), range: R.sameWidth(a.range, b.range) }),
  xor: commutative((a, b) => ({ word: C.binary("^", a.word, doubled(b)), range: R.sameWidth(a.range, b.range) })),
  shiftLeft,
  shiftRight,
  bitLength,
};

/** The second operands for which a rule does not give up at once. */
const domains: Partial<Record<Primitive, R.Range>> = {
  div: R.positives,
  mod: R.positives,
  quot: R.positives,
  rem: R.positives,
  shiftLeft: shiftCounts,
  shiftRight: shiftCounts,
};

/** Gives nothing, and emits nothing, for an operation that is better left to the runtime. */
export function inlinePrimitive(op: Primitive, args: readonly Closed.Atom[], context: Context): Result | undefined {
  const rule = rules[op];
  const isHopeless = args.some((arg, at) => {
    if (arg.kind !== "integer") return arg.kind !== "variable";
    return !fitsImmediate(arg.value) || (at === 1 && !R.isWithin(R.exactly(arg.value), domains[op] ?? R.immediates));
  });
  if (rule === undefined || isHopeless) return undefined;
  const [a, b = a] = context.path.requireSmall(args);
  return rule(a, b, context);
}
