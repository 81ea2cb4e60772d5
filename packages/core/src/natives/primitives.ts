/** The operations that every back end provides, with their arities. Each is total and pure. */

/** `nat`, `positive`, `N`, `Z` and `ascii` are all exact integers at run time, so one set serves them all. */
const integerArity = {
  add: 2,
  sub: 2,
  mul: 2,
  /** Rounds down; `div x 0 = 0`. */
  div: 2,
  /** Has the divisor's sign; `mod x 0 = x`. */
  mod: 2,
  /** Rounds towards zero; `quot x 0 = 0`. */
  quot: 2,
  /** Has the dividend's sign; `rem x 0 = x`. */
  rem: 2,
  /** Bitwise operations see two's complement, extended without end. */
  and: 2,
  or: 2,
  xor: 2,
  /** A negative count shifts the other way; shifting right rounds down. */
  shiftLeft: 2,
  shiftRight: 2,
  /** 0 for a negative exponent. */
  pow: 2,
  /** Never negative. */
  gcd: 2,
  /** Rounds down; 0 for a negative number. */
  sqrt: 1,
  /** The number of binary digits of the absolute value; 0 for 0. */
  bitLength: 1,
} as const;

/** Coq's `int`: 63 bits, read as unsigned, that wrap around. */
const intArity = {
  /** The lowest 63 bits of an exact integer. */
  intOfInteger: 1,
  /** The exact integer that the bits spell, without and with a sign. */
  intUnsigned: 1,
  intSigned: 1,
  intAdd: 2,
  intSub: 2,
  intMul: 2,
  /** The bits of the product above the lowest 63. */
  intMulHigh: 2,
  /** `intDiv x 0 = 0` and `intMod x 0 = x`. */
  intDiv: 2,
  intMod: 2,
  intAnd: 2,
  intOr: 2,
  intXor: 2,
  /** 0 for a count of 63 or more. */
  intShiftLeft: 2,
  intShiftRight: 2,
} as const;

/** Coq's `float`: IEEE 754 doubles, rounding to nearest. */
const floatArity = {
  floatAdd: 2,
  floatSub: 2,
  floatMul: 2,
  floatDiv: 2,
  floatNegate: 1,
  floatAbs: 1,
  floatSqrt: 1,
  /** The exact integer 1 if the comparison holds, and otherwise 0. */
  floatEqual: 2,
  floatLess: 2,
  floatLessOrEqual: 2,
  /** The nearest to an `int`. */
  floatOfInt: 1,
  /** The 63 bits after the sign, as an `int`, and back. Those of a NaN are not specified. */
  floatMagnitude: 1,
  floatOfMagnitude: 1,
} as const;

/**
 * Coq's persistent `array`. Only the version that was last used holds the elements, and using another moves them
 * there, a step for each `arraySet` in between. So reordering or sharing these operations keeps the answer, but can
 * cost much time.
 */
const arrayArity = {
  /** From an `int` length, cut to `maximumArrayLength`, and the default, which is every element too. */
  arrayMake: 2,
  /** From the default and a `list` of the elements. */
  arrayOfList: 2,
  /** Out of bounds, `arrayGet` gives the default and `arraySet` the same array. */
  arrayGet: 2,
  arraySet: 3,
  arrayLength: 1,
  arrayDefault: 1,
  arrayCopy: 1,
} as const;

/**
 * Buffers of bits, which only `packBits` brings into a program. A buffer is an integer, and its bits are those of its
 * magnitude, the lowest first. The other operands are natural numbers.
 */
const bitsArity = {
  /**
   * From a buffer, a length, a start and a width: the number that those bits spell, and how many of them are ones. Bits
   * past the length are left out.
   */
  bitsField: 4,
  bitsCount: 4,
  /**
   * From two buffers, each followed by a length: a buffer that starts with the bits of both. Its later bits and its sign
   * are not specified, which lets a run of appends take amortised constant time for each word.
   */
  bitsAppend: 4,
  /** From a buffer, a position and a number: the number. That bit is about to be read. */
  bitsPrefetch: 3,
} as const;

export const bitsLibrary = "Bantam.Bits";
export const bitsName = `${bitsLibrary}.bits`;

export const arrayName = "Coq.Array.PArray.array";
export const maximumArrayLength = 4_194_303;

export const primitiveArity = { ...integerArity, ...intArity, ...floatArity, ...arrayArity, ...bitsArity };

export type IntegerPrimitive = keyof typeof integerArity;
export type IntPrimitive = keyof typeof intArity;
export type FloatPrimitive = keyof typeof floatArity;
export type ArrayPrimitive = keyof typeof arrayArity;
export type BitsPrimitive = keyof typeof bitsArity;
/** Its operands and its result are integers after λ□T, which is what `machine-numbers.ts` is for. */
export type ScalarPrimitive = IntegerPrimitive | IntPrimitive | FloatPrimitive | BitsPrimitive;
export type Primitive = ScalarPrimitive | ArrayPrimitive;

export const isIntPrimitive = (op: Primitive): op is IntPrimitive => op in intArity;
export const isFloatPrimitive = (op: Primitive): op is FloatPrimitive => op in floatArity;
export const isArrayPrimitive = (op: Primitive): op is ArrayPrimitive => op in arrayArity;

/** Comparisons of two exact integers. They give no value: code branches on them. */
export type Comparison = "equal" | "less" | "lessOrEqual";
