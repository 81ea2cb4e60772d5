/* The parts of the big numbers, each of which builds on those above it. */
#include "bignum.h"

#include "limbs.c"
#include "long-division.c"
#include "blocks.c"
#include "arithmetic.c"
#include "short.c"
#include "bitwise.c"
#include "powers.c"
#include "gcd.c"
