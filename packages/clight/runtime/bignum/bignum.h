/*
 * Exact integers. Any operand may be small or a block, and a result is small whenever it can be. These functions
 * allocate but never collect. The meaning of each is that of the primitive in core/src/natives/primitives.ts.
 */
#ifndef BANTAM_BIGNUM_H
#define BANTAM_BIGNUM_H

#include "../runtime.h"

/* -1, 0 or 1. */
int32_t bt_compare(value a, value b);
value bt_add(value a, value b);
value bt_sub(value a, value b);
value bt_mul(value a, value b);
value bt_div(value a, value b);
value bt_mod(value a, value b);
value bt_quot(value a, value b);
value bt_rem(value a, value b);
value bt_and(value a, value b);
value bt_or(value a, value b);
value bt_xor(value a, value b);
value bt_shift_left(value a, value count);
value bt_shift_right(value a, value count);
value bt_bit_length(value a);
value bt_pow(value base, value exponent);
value bt_gcd(value a, value b);
value bt_sqrt(value a);

/* `and` with a small number that is not negative. */
value bt_mask(value a, value mask);
/* Here 0 < b < 2^32. */
value bt_mul_short(value a, value b);
value bt_div_short(value a, value b);
value bt_mod_short(value a, value b);

#endif
