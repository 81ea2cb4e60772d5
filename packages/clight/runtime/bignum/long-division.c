/*
 * Long division. A divisor is normalised: its top bit is set. A digit of the quotient is guessed from the leading
 * digits alone, which makes it at most 2 too large, and is then corrected. A long quotient is taken as two huge digits,
 * whose guesses are divisions of half the size, so dividing costs a few multiplications.
 */

/* Below this many limbs of the quotient or the divisor, digits are single limbs. */
#define RECURSIVE_DIVISION_LIMBS 48

/* The low limb of (high 2^64 + low) / divisor, for high < divisor: long division in base 2^32. */
static limb divide_two_limbs(limb high, limb low, limb divisor) {
  limb leading = divisor >> 32;
  limb quotient = 0;
  int round;
  for (round = 0; round < 2; round++) {
    limb digit = high / leading;
    limb rest = high - digit * leading;
    while (rest >> 32 == 0 && digit * (divisor & 0xffffffff) > (rest << 32 | low >> 32)) {
      digit--;
      rest += leading;
    }
    high = (high << 32 | low >> 32) - digit * divisor;
    low <<= 32;
    quotient = quotient << 32 | digit;
  }
  return quotient;
}

/* The remainder a has n limbs and a signed `top` limb. While it is negative, the quotient q is too large. */
static void correct_quotient(limb *q, limb *a, limb top, const limb *b, size_t n) {
  while (top != 0) {
    limb *digit = q;
    while ((*digit)-- == 0) digit++;
    top += add_limbs(a, a, n, PLUS, b, n);
  }
}

/*
 * Divides the n + m limbs of a, whose upper n are less than b, by the n limbs of b. The m limbs of q get the quotient,
 * and the lower n of a the remainder.
 */
static void divide_limbs(limb *q, size_t m, limb *a, const limb *b, size_t n) {
  if (m < RECURSIVE_DIVISION_LIMBS || n < RECURSIVE_DIVISION_LIMBS) {
    while (m > 0) {
      limb *part = a + --m;
      q[m] = part[n] < b[n - 1] ? divide_two_limbs(part[n], part[n - 1], b[n - 1]) : ~(limb)0;
      correct_quotient(q + m, part, part[n] - add_multiple(part, MINUS, b, n, q[m]), b, n);
    }
  } else if (m >= n) {
    divide_limbs(q + m / 2, m - m / 2, a + m / 2, b, n);
    divide_limbs(q, m / 2, a, b, n);
  } else {
    size_t ignored = n - m;
    limb top = 0;
    limb *product;
    if (compare_limbs(a + n, b + ignored, m) < 0) {
      divide_limbs(q, m, a + ignored, b + ignored, m);
    } else {
      size_t i;
      for (i = 0; i < m; i++) q[i] = ~(limb)0;
      top = add_limbs(a + ignored, a + ignored, m, PLUS, b + ignored, m);
    }
    product = NEW_LIMBS(n);
    multiply_limbs(product, q, m, b, ignored);
    correct_quotient(q, a, top - add_limbs(a, a, n, MINUS, product, n), b, n);
    RELEASE_LIMBS(product);
  }
}
