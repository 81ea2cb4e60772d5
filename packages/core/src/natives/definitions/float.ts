/** Native definitions for `float`. What the hardware lacks is written on the bits of the exponent and the fraction. */
import type { Expr } from "../../lambda-box/syntax.ts";
import {
  add,
  type Branching,
  bind,
  bool,
  construct,
  data,
  float,
  floatLiteral,
  ifEqual,
  ifLess,
  int,
  intLiteral,
  no,
  pair,
  primitive,
  prod,
  type Recipes,
  recipe,
  shiftRight,
  sub,
  yes,
} from "../builders.ts";
import type { FloatPrimitive } from "../primitives.ts";
import { ifBelow, intAdd, intAnd, intOr, intShiftRight, intSub, signed, wrap } from "./int.ts";
import { atLeast, binary, test, unary } from "./shared.ts";

const times = primitive("floatMul");
const over = primitive("floatDiv");
const negate = primitive("floatNegate");
const abs = primitive("floatAbs");
const magnitude = primitive("floatMagnitude");
const ofMagnitude = primitive("floatOfMagnitude");

const comparing =
  (op: FloatPrimitive): Branching =>
  (x, y, ifTrue, ifFalse) =>
    ifEqual(primitive(op)(x, y), 0n, ifFalse, ifTrue);

const ifSame = comparing("floatEqual");
const ifLower = comparing("floatLess");
const ifNotHigher = comparing("floatLessOrEqual");

const [zero, half, one, infinity] = [0, 0.5, 1, Number.POSITIVE_INFINITY].map(floatLiteral);
const smallestNormal = floatLiteral(2 ** -1022);

const fractionBits = 52n;
const exponentBias = 1023n;
/** Coq adds this to exponents, so that they fit an unsigned `int`. */
const exponentShift = 2101n;

const fractionOf = (x: Expr): Expr => intAnd(magnitude(x), intLiteral((1n << fractionBits) - 1n));

/** For an exact integer within the exponents of normal numbers. */
const powerOfTwo = (exponent: Expr): Expr =>
  ofMagnitude(primitive("intShiftLeft")(wrap(add(exponent, exponentBias)), intLiteral(fractionBits)));

const ifFiniteNonZero = (x: Expr, ifTrue: Expr, otherwise: () => Expr): Expr =>
  ifLower(zero, abs(x), ifLower(abs(x), infinity, ifTrue, otherwise()), otherwise());

/** Writes a finite `x` other than 0 as m * 2^e, with 1/2 <= |m| < 1. Scaling first makes a subnormal number normal. */
const decompose = (x: Expr, use: (m: Expr, e: Expr) => Expr): Expr =>
  bind(ifLower(abs(x), smallestNormal, 64n, 0n), (lift) =>
    bind(times(x, powerOfTwo(lift)), (normal) =>
      bind(ofMagnitude(intOr(fractionOf(normal), magnitude(half))), (m) => {
        const biased = signed(intShiftRight(magnitude(normal), intLiteral(fractionBits)));
        return use(ifLower(x, zero, negate(m), m), sub(sub(biased, exponentBias - 1n), lift));
      }),
    ),
  );

/** Beyond this exponent, either way, every result is 0 or infinite. */
const hopelessExponent = 1100n;

/** m * 2^e in two halves: the first product is exact, so the result is rounded once. */
const recompose = (m: Expr, e: Expr): Expr =>
  bind(e, (wanted) =>
    bind(ifLess(wanted, hopelessExponent, atLeast(-hopelessExponent, wanted), hopelessExponent), (total) =>
      bind(shiftRight(total, 1n), (first) => times(times(m, powerOfTwo(first)), powerOfTwo(sub(total, first)))),
    ),
  );

function scale(x: Expr, shifted: Expr): Expr {
  const limit = 2n * exponentShift;
  const exponent = sub(ifBelow(shifted, intLiteral(limit), signed(shifted), limit), exponentShift);
  return ifFiniteNonZero(
    x,
    decompose(x, (m, e) => recompose(m, add(e, exponent))),
    () => x,
  );
}

/** Neighbouring doubles of one sign have neighbouring magnitudes. */
function nextUp(x: Expr): Expr {
  const larger = ofMagnitude(intAdd(magnitude(x), intLiteral(1n)));
  const smaller = ofMagnitude(intSub(magnitude(x), intLiteral(1n)));
  return ifLower(x, infinity, ifLower(x, zero, negate(smaller), larger), x);
}

const className = "Coq.Floats.FloatClass.float_class";
const comparisonName = "Coq.Floats.PrimFloat.float_comparison";

/** Each class of positive numbers is followed by its negative. */
function classify(x: Expr): Expr {
  const bySign = (index: number, witness = x): Expr =>
    ifLower(witness, zero, construct(className, index + 1), construct(className, index));
  const nonZero = ifLower(abs(x), smallestNormal, bySign(2), ifLower(abs(x), infinity, bySign(0), bySign(6)));
  return ifSame(x, x, ifSame(x, zero, bySign(4, over(one, x)), nonZero), construct(className, 8));
}

function compare(x: Expr, y: Expr): Expr {
  const [same, lower, higher, unordered] = [0, 1, 2, 3].map((index) => construct(comparisonName, index));
  return ifLower(x, y, lower, ifLower(y, x, higher, ifSame(x, y, same, unordered)));
}

export const primFloatModule = (): Recipes => ({
  opp: unary(float, negate),
  abs: unary(float, abs),
  sqrt: unary(float, primitive("floatSqrt")),
  add: binary(float, primitive("floatAdd")),
  sub: binary(float, primitive("floatSub")),
  mul: binary(float, times),
  div: binary(float, over),

  eqb: test(float, ifSame),
  ltb: test(float, ifLower),
  leb: test(float, ifNotHigher),
  compare: recipe([float, float], data(comparisonName), compare),
  classify: recipe([float], data(className), classify),
  // Reciprocals tell the two zeros apart.
  "Leibniz.eqb": recipe([float, float], bool, (x, y) =>
    ifSame(x, y, ifSame(over(one, x), over(one, y), yes, no), ifSame(x, x, no, ifSame(y, y, no, yes))),
  ),

  of_uint63: recipe([int], float, primitive("floatOfInt")),
  normfr_mantissa: recipe([float], int, (x) => {
    const mantissa = intOr(fractionOf(x), intLiteral(1n << fractionBits));
    return ifNotHigher(half, abs(x), ifLower(abs(x), one, mantissa, intLiteral(0n)), intLiteral(0n));
  }),
  frshiftexp: recipe([float], prod(float, int), (x) => {
    const parts = decompose(x, (m, e) => pair(m, wrap(add(e, exponentShift))));
    return ifFiniteNonZero(x, parts, () => pair(x, intLiteral(0n)));
  }),
  ldshiftexp: recipe([float, int], float, scale),
  next_up: unary(float, nextUp),
  next_down: unary(float, (x) => negate(bind(negate(x), nextUp))),
});
