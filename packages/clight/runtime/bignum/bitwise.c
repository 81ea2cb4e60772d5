/* Operations on binary digits. A negative number is seen in two's complement, extended without end. */

/* No block holds a number this long, so a longer shift does nothing more. */
#define TOO_MANY_BITS ((int64_t)BT_MAX_WORDS * 64)

static int64_t count_bits(const limb *a) {
  size_t n = LIMB_COUNT(a);
  return n == 0 ? 0 : (int64_t)n * 64 - bantam_clz64(a[n - 1]);
}

value bt_bit_length(value a) {
  value *mark = HEAP_MARK();
  int64_t bits = count_bits(unpack(a));
  bt_release(mark);
  return BT_SMALL(bits);
}

/* Converts, either way, between a magnitude of n limbs and the `count` limbs of its two's complement. */
static void complement_if(uint32_t negative, limb *r, size_t count, const limb *a, size_t n) {
  limb sign = 0 - (limb)negative;
  limb carry = negative;
  size_t i;
  for (i = 0; i < count; i++) {
    r[i] = ((i < n ? a[i] : 0) ^ sign) + carry;
    carry &= r[i] == 0;
  }
}

/* `both` and `one` are masks: the result's bit where both operands have theirs set, and where exactly one has. */
static value combine_bits(value a, value b, limb both, limb one) {
  value *mark = HEAP_MARK();
  const limb *x = unpack(a);
  const limb *y = unpack(b);
  size_t n = LIMB_COUNT(x);
  size_t m = LIMB_COUNT(y);
  size_t count = n > m ? n : m;
  size_t i;
  uint32_t negative;
  limb *left, *right;
  /* Masking looks no further than the mask. */
  if (one == 0 && !IS_NEGATIVE(x)) count = n;
  if (one == 0 && !IS_NEGATIVE(y) && m < count) count = m;
  count++;
  left = new_magnitude(2 * count);
  right = left + count;
  complement_if(IS_NEGATIVE(x), left, count, x, n);
  complement_if(IS_NEGATIVE(y), right, count, y, m);
  for (i = 0; i < count; i++) left[i] = (left[i] & right[i] & both) | ((left[i] ^ right[i]) & one);
  negative = (uint32_t)(left[count - 1] >> 63);
  complement_if(negative, left, count, left, count);
  return pack(mark, left, count, negative);
}

value bt_and(value a, value b) { return BOTH_SMALL(a, b) ? a & b : combine_bits(a, b, ~(limb)0, 0); }
value bt_or(value a, value b) { return BOTH_SMALL(a, b) ? a | b : combine_bits(a, b, ~(limb)0, ~(limb)0); }
value bt_xor(value a, value b) { return BOTH_SMALL(a, b) ? a ^ (b - 1) : combine_bits(a, b, 0, ~(limb)0); }

static int64_t shift_count(value count) {
  if (BT_IS_SMALL(count) && BT_UNTAG(count) > -TOO_MANY_BITS && BT_UNTAG(count) < TOO_MANY_BITS) return BT_UNTAG(count);
  return is_negative(count) ? -TOO_MANY_BITS : TOO_MANY_BITS;
}

/* a 2^count, rounded down. */
static value scale(value a, int64_t count) {
  value *mark = HEAP_MARK();
  const limb *x;
  int64_t bits;
  size_t n;
  limb *shifted;
  if (a == ZERO) return a;
  if (BT_IS_SMALL(a)) {
    if (count <= 0) return a >> (count < -63 ? 63 : -count) | 1;
    if (count < bantam_clz64((limb)(a < 0 ? ~a : a) | 1)) return BT_SMALL((limb)BT_UNTAG(a) << count);
  }
  /* Rounding a negative number down is rounding its complement towards zero. */
  if (count < 0 && is_negative(a)) return keep_only(mark, bt_sub(MINUS_ONE, scale(bt_sub(MINUS_ONE, a), count)));
  x = unpack(a);
  bits = count_bits(x) + count;
  n = bits > 0 ? (size_t)((bits + 63) >> 6) : 0;
  shifted = new_magnitude(n);
  extract_limbs(shifted, n, x, LIMB_COUNT(x), -count);
  return pack(mark, shifted, n, IS_NEGATIVE(x));
}

value bt_shift_left(value a, value count) { return scale(a, shift_count(count)); }
value bt_shift_right(value a, value count) { return scale(a, -shift_count(count)); }
