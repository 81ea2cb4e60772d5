/* Powers and square roots. */

value bt_pow(value base, value exponent) {
  value *mark = HEAP_MARK();
  value power = ONE;
  int64_t times, bits, zeros = 0;
  const limb *digit;
  int bit;
  if (exponent == ZERO) return ONE;
  if (is_negative(exponent) || base == ZERO) return ZERO;
  if (base == ONE || base == MINUS_ONE) return bt_and(exponent, ONE) == ZERO ? ONE : base;
  if (base == BT_SMALL(2)) return bt_shift_left(ONE, exponent);

  /* Refuses at once what could not be stored, rather than after days of squaring. */
  times = shift_count(exponent);
  bits = BT_UNTAG(bt_bit_length(base)) - 1;
  if (times >= TOO_MANY_BITS / bits) bt_fail(BT_OUT_OF_MEMORY);
  bt_release(bt_allocate((size_t)(times * bits >> 6)));

  /* Factors of two are put back by one shift. */
  for (digit = unpack(base); *digit == 0; digit++) zeros += 64;
  zeros += bantam_ctz64(*digit);
  base = scale(base, -zeros);
  for (bit = 63 - bantam_clz64((limb)times); bit >= 0; bit--) {
    power = bt_mul(power, power);
    if (times >> bit & 1) power = bt_mul(power, base);
  }
  return keep_only(mark, scale(power, zeros * times));
}

value bt_sqrt(value a) {
  value *mark = HEAP_MARK();
  value root;
  int64_t quarter;
  if (is_negative(a)) return ZERO;
  if (BT_IS_SMALL(a)) {
    /* Rounding puts the estimate off by at most 1. */
    int64_t estimate = (int64_t)bantam_sqrt((double)BT_UNTAG(a)) + 1;
    while (estimate * estimate > BT_UNTAG(a)) estimate--;
    return BT_SMALL(estimate);
  }
  /* The root of the upper half has half of the digits right, and one step of Newton's method doubles that. */
  quarter = (BT_UNTAG(bt_bit_length(a)) >> 2) - 1;
  root = scale(bt_add(bt_sqrt(scale(a, -2 * quarter)), ONE), quarter);
  root = scale(bt_add(root, bt_quot(a, root)), -1);
  while (bt_compare(bt_mul(root, root), a) > 0) root = bt_sub(root, ONE);
  return keep_only(mark, root);
}
