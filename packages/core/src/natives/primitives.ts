/**
 * The operations that every back end provides, with their arities. `nat`, `positive`, `N`, `Z` and `ascii` are all
 * exact integers at run time, so one set serves them all. Each is total and pure.
 */
export const primitiveArity = {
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

export type Primitive = keyof typeof primitiveArity;

/** Comparisons of two integers. They give no value: code branches on them. */
export type Comparison = "equal" | "less" | "lessOrEqual";
