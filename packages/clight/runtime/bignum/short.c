/*
 * Operations with a short second operand, from 1 to 2^32 - 1, or with a mask. The code generator calls these for a
 * literal. They work on half limbs, and a program that needs no more is spared Karatsuba and long division.
 */

#define LOW_HALF(word) ((word) & 0xffffffff)

value bt_mask(value a, value mask) {
  const value *block = BT_BLOCK(a);
  if (!BT_IS_SMALL(a)) a = BT_SMALL(BT_TAG(block[0]) != 0 ? 0 - (limb)block[1] : (limb)block[1]);
  return a & mask;
}

value bt_mul_short(value a, value b) {
  value *mark = HEAP_MARK();
  limb factor = (limb)BT_UNTAG(b);
  limb carry = 0;
  const limb *x;
  limb *product;
  size_t n, i;
  if (BT_IS_SMALL(a) && !bantam_mul_overflows(a - 1, (int64_t)factor)) return (a - 1) * (int64_t)factor + 1;
  x = unpack(a);
  n = LIMB_COUNT(x);
  product = new_magnitude(n + 1);
  for (i = 0; i < n; i++) {
    limb digit = x[i];
    product[i] = digit * factor + carry;
    carry = ((digit >> 32) * factor + ((LOW_HALF(digit) * factor + carry) >> 32)) >> 32;
  }
  product[n] = carry;
  return pack(mark, product, n + 1, IS_NEGATIVE(x));
}

value bt_mod_short(value a, value b) {
  int64_t divisor = BT_UNTAG(b);
  int64_t rest = BT_UNTAG(a) % divisor;
  if (!BT_IS_SMALL(a)) {
    const limb *header = (const limb *)BT_BLOCK(a);
    const limb *digit = header + BT_WORDS(*header);
    for (rest = 0; --digit != header;)
      rest = (int64_t)((((limb)rest << 32 | *digit >> 32) % (limb)divisor << 32 | LOW_HALF(*digit)) % (limb)divisor);
    if (BT_TAG(*header) != 0) rest = -rest;
  }
  return BT_SMALL(rest < 0 ? rest + divisor : rest);
}

value bt_div_short(value a, value b) {
  value *mark = HEAP_MARK();
  limb divisor = (limb)BT_UNTAG(b);
  limb rest = 0;
  const limb *x;
  limb *quotient;
  size_t i;
  /* Rounding a negative number down is rounding its complement towards zero. */
  if (BT_IS_SMALL(a)) return BT_SMALL(a < 0 ? ~(~BT_UNTAG(a) / BT_UNTAG(b)) : BT_UNTAG(a) / BT_UNTAG(b));
  x = unpack(a);
  quotient = new_magnitude(LIMB_COUNT(x));
  for (i = LIMB_COUNT(x); i-- > 0;) {
    limb high = rest << 32 | x[i] >> 32;
    limb low = high % divisor << 32 | LOW_HALF(x[i]);
    quotient[i] = high / divisor << 32 | low / divisor;
    rest = low % divisor;
  }
  if (rest != 0 && IS_NEGATIVE(x)) {
    limb *digit = quotient;
    while (++*digit == 0) digit++;
  }
  return pack(mark, quotient, LIMB_COUNT(x), IS_NEGATIVE(x));
}
