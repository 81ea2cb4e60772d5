/* The parts of the runtime that depend on neither the platform nor the collector. */
#include "allocation.c"
#include "array.c"
#include "bignum/bignum.c"
#include "bits.c"
#include "control.c"
#include "int.c"
#include "roots.c"
