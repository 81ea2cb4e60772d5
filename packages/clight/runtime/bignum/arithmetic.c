/* Order, and the four operations. Unless the divisor is 0, a result that is a block is a new one. */

static int32_t compare_magnitudes(const limb *a, const limb *b) {
  size_t n = LIMB_COUNT(a);
  size_t m = LIMB_COUNT(b);
  if (n != m) return n < m ? -1 : 1;
  return compare_limbs(a, b, n);
}

int32_t bt_compare(value a, value b) {
  int32_t order;
  /* A block lies beyond every small number. */
  if (BT_IS_SMALL(b)) {
    if (BT_IS_SMALL(a)) return (a > b) - (a < b);
    order = 1;
  } else if (BT_IS_SMALL(a)) {
    return -bt_compare(b, a);
  } else {
    const limb *x = (const limb *)BT_BLOCK(a) + 1;
    const limb *y = (const limb *)BT_BLOCK(b) + 1;
    order = IS_NEGATIVE(x) == IS_NEGATIVE(y) ? compare_magnitudes(x, y) : 1;
  }
  return BT_TAG(*BT_BLOCK(a)) ? -order : order;
}

static value add_signed(value a, value b, uint32_t subtracts) {
  value *mark = HEAP_MARK();
  const limb *larger = unpack(a);
  const limb *smaller = unpack(b);
  uint32_t negative = IS_NEGATIVE(larger);
  uint32_t signs_differ = negative ^ IS_NEGATIVE(smaller) ^ subtracts;
  size_t n;
  limb *sum;
  if (compare_magnitudes(larger, smaller) < 0) {
    const limb *swapped = larger;
    larger = smaller;
    smaller = swapped;
    negative ^= signs_differ;
  }
  n = LIMB_COUNT(larger);
  sum = new_magnitude(n + 1);
  sum[n] = add_limbs(sum, larger, n, 0 - (limb)signs_differ, smaller, LIMB_COUNT(smaller));
  return pack(mark, sum, n + 1, negative);
}

value bt_add(value a, value b) {
  if (BOTH_SMALL(a, b) && !bantam_add_overflows(a, b - 1)) return a + (b - 1);
  return add_signed(a, b, 0);
}

value bt_sub(value a, value b) {
  if (BOTH_SMALL(a, b) && !bantam_sub_overflows(a, b - 1)) return a - (b - 1);
  return add_signed(a, b, 1);
}

static value multiply_blocks(value a, value b) {
  value *mark = HEAP_MARK();
  const limb *x = unpack(a);
  const limb *y = unpack(b);
  size_t n = LIMB_COUNT(x);
  size_t m = LIMB_COUNT(y);
  limb *product = new_magnitude(n + m);
  multiply_limbs(product, x, n, y, m);
  return pack(mark, product, n + m, IS_NEGATIVE(x) ^ IS_NEGATIVE(y));
}

value bt_mul(value a, value b) {
  if (BOTH_SMALL(a, b) && !bantam_mul_overflows(a - 1, BT_UNTAG(b))) return (a - 1) * BT_UNTAG(b) + 1;
  return multiply_blocks(a, b);
}

enum { QUOTIENT = 0, REMAINDER = 1, ROUNDING_DOWN = 2 };

static value divide_blocks(value a, value b, uint32_t wanted) {
  value *mark = HEAP_MARK();
  const limb *x = unpack(a);
  const limb *y = unpack(b);
  uint32_t negative = IS_NEGATIVE(x) ^ IS_NEGATIVE(y);
  size_t n = LIMB_COUNT(y);
  size_t m = LIMB_COUNT(x) < n ? 0 : LIMB_COUNT(x) - n + 1;
  int64_t shift = bantam_clz64(y[n - 1]);
  limb *quotient = new_magnitude(2 * (n + m) + 1);
  limb *divisor = quotient + m + 1;
  limb *rest = divisor + n;
  extract_limbs(divisor, n, y, n, -shift);
  extract_limbs(rest, n + m, x, LIMB_COUNT(x), -shift);
  divide_limbs(quotient, m, rest, divisor, n);
  quotient[m] = 0;
  /* An inexact negative quotient rounds down by growing, and then the remainder is measured from the other side. */
  if (wanted & ROUNDING_DOWN && negative && significant_limbs(rest, n) > 0) {
    limb *digit = quotient;
    while (++*digit == 0) digit++;
    add_limbs(rest, divisor, n, MINUS, rest, n);
  }
  if (!(wanted & REMAINDER)) return pack(mark, quotient, m + 1, negative);
  extract_limbs(quotient, n, rest, n, shift);
  return pack(mark, quotient, n, IS_NEGATIVE(wanted & ROUNDING_DOWN ? y : x));
}

static value divide(value a, value b, uint32_t wanted) {
  int64_t quotient, rest;
  if (b == ZERO) return wanted & REMAINDER ? a : ZERO;
  /* The least small number has no small negation. */
  if (!BOTH_SMALL(a, b) || b == MINUS_ONE) return divide_blocks(a, b, wanted);
  quotient = BT_UNTAG(a) / BT_UNTAG(b);
  rest = BT_UNTAG(a) - quotient * BT_UNTAG(b);
  if (wanted & ROUNDING_DOWN && rest != 0 && (a ^ b) < 0) {
    quotient--;
    rest += BT_UNTAG(b);
  }
  return BT_SMALL(wanted & REMAINDER ? rest : quotient);
}

value bt_div(value a, value b) { return divide(a, b, ROUNDING_DOWN | QUOTIENT); }
value bt_mod(value a, value b) { return divide(a, b, ROUNDING_DOWN | REMAINDER); }
value bt_quot(value a, value b) { return divide(a, b, QUOTIENT); }
value bt_rem(value a, value b) { return divide(a, b, REMAINDER); }
