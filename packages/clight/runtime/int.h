/* The operations on Coq's int. Only bt_int_unsigned may allocate. */
#include "runtime.h"

value bt_int_signed(value a);
value bt_int_of_integer(value n);
value bt_int_unsigned(value a);
value bt_int_add(value a, value b);
value bt_int_sub(value a, value b);
value bt_int_mul(value a, value b);
value bt_int_mul_high(value a, value b);
value bt_int_div(value a, value b);
value bt_int_mod(value a, value b);
value bt_int_and(value a, value b);
value bt_int_or(value a, value b);
value bt_int_xor(value a, value b);
value bt_int_shift_left(value a, value count);
value bt_int_shift_right(value a, value count);
