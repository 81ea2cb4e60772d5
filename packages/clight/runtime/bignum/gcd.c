/* Lehmer's method: runs Euclid's on the leading digits while they decide the quotients, then applies all those steps. */

#define LEADING_BITS 61

static value absolute(value a) { return is_negative(a) ? bt_sub(ZERO, a) : bt_add(ZERO, a); }

static value linear_combination(int64_t p, value a, int64_t q, value b) {
  value left = bt_mul(BT_SMALL(p), a);
  return bt_add(left, bt_mul(BT_SMALL(q), b));
}

static value gcd_of_small(int64_t a, int64_t b) {
  while (b != 0) {
    int64_t rest = a % b;
    a = b;
    b = rest;
  }
  return BT_SMALL(a);
}

value bt_gcd(value a, value b) {
  value *mark = HEAP_MARK();
  if (BOTH_SMALL(a, b) && a > 0 && b > 0) return gcd_of_small(BT_UNTAG(a), BT_UNTAG(b));
  a = absolute(a);
  b = absolute(b);
  while (b != ZERO && !BOTH_SMALL(a, b)) {
    int64_t dropped = BT_UNTAG(bt_bit_length(bt_compare(a, b) < 0 ? b : a)) - LEADING_BITS;
    int64_t x = BT_UNTAG(scale(a, -dropped));
    int64_t y = BT_UNTAG(scale(b, -dropped));
    /* The steps so far take (a, b) to (p a + q b, r a + s b). */
    int64_t p = 1, q = 0, r = 0, s = 1;
    value next_a, next_b;
    while (y + r != 0 && y + s != 0) {
      int64_t quotient = (x + p) / (y + r);
      int64_t next_r, next_s, next_y;
      if (quotient != (x + q) / (y + s)) break;
      next_r = p - quotient * r;
      next_s = q - quotient * s;
      next_y = x - quotient * y;
      p = r;
      q = s;
      x = y;
      r = next_r;
      s = next_s;
      y = next_y;
    }
    next_a = q == 0 ? absolute(b) : linear_combination(p, a, q, b);
    next_b = q == 0 ? bt_rem(a, b) : linear_combination(r, a, s, b);
    a = move_down(mark, next_a);
    b = keep_only(mark + words_of(a), next_b);
  }
  return keep_only(mark, b == ZERO ? a : gcd_of_small(BT_UNTAG(a), BT_UNTAG(b)));
}
