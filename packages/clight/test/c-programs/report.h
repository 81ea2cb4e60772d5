/* Each program reports numbers from `run`, and they must be the same whichever compiler built it. */
#include <stdint.h>

void report(int64_t number);
