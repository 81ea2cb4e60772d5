/* Coq's 63-bit int. Each is an immediate, so arithmetic on the tagged words wraps around at just the right place. */
#include "int.h"

#define INT_BITS 63
#define INT_UNSIGNED(v) ((uint64_t)(v) >> 1)
/* 2n, for the immediate n. */
#define INT_DOUBLED(v) ((uint64_t)(v) - 1)

inline value bt_int_signed(value a) { return a; }

inline value bt_int_of_integer(value n) {
  const value *block = BT_BLOCK(n);
  if (BT_IS_SMALL(n)) return n;
  return BT_SMALL(BT_TAG(block[0]) != 0 ? 0 - (uint64_t)block[1] : (uint64_t)block[1]);
}

value bt_int_unsigned(value a) {
  return a >= 0 ? a : bt_make_block(BT_HEADER(BT_BIG_INTEGER, 0, 2), (value)INT_UNSIGNED(a));
}

inline value bt_int_add(value a, value b) { return (value)((uint64_t)a + INT_DOUBLED(b)); }
inline value bt_int_sub(value a, value b) { return (value)((uint64_t)a - INT_DOUBLED(b)); }
inline value bt_int_mul(value a, value b) { return (value)(INT_DOUBLED(a) * INT_UNSIGNED(b) + 1); }
inline value bt_int_mul_high(value a, value b) { return BT_SMALL(bantam_mul_high(INT_DOUBLED(a), INT_UNSIGNED(b))); }

inline value bt_int_div(value a, value b) { return b == BT_SMALL(0) ? b : BT_SMALL(INT_UNSIGNED(a) / INT_UNSIGNED(b)); }
inline value bt_int_mod(value a, value b) { return b == BT_SMALL(0) ? a : BT_SMALL(INT_UNSIGNED(a) % INT_UNSIGNED(b)); }

inline value bt_int_and(value a, value b) { return a & b; }
inline value bt_int_or(value a, value b) { return a | b; }
inline value bt_int_xor(value a, value b) { return (a ^ b) | 1; }

inline value bt_int_shift_left(value a, value count) {
  return INT_UNSIGNED(count) < INT_BITS ? (value)(INT_DOUBLED(a) << INT_UNSIGNED(count) | 1) : BT_SMALL(0);
}

inline value bt_int_shift_right(value a, value count) {
  return INT_UNSIGNED(count) < INT_BITS ? (value)((uint64_t)a >> INT_UNSIGNED(count) | 1) : BT_SMALL(0);
}
