#include <limits.h>
#include <stdbool.h>
#include "report.h"

static const int64_t samples[] = {0, 1, -1, 2, 7, -8, 127, 128, 255, -129, 32767, 65536, INT32_MAX, INT32_MIN, 0x100000001LL, INT64_MAX, INT64_MIN};
#define COUNT(array) (sizeof(array) / sizeof *(array))

#define UNSIGNED_OPERATORS(a, b) \
  report(a + b), report(a - b), report(a * b), report(-a), report(a << (b & 31));
#define OPERATORS(a, b) \
  report(a & b), report(a | b), report(a ^ b), report(~a), report(!a), report(a >> (b & 31)); \
  report((a < b) + 2 * (a <= b) + 4 * (a > b) + 8 * (a >= b) + 16 * (a == b) + 32 * (a != b)); \
  report((a && b) + 2 * (a || b)), report(a ? a : b); \
  if (b != 0 && b != -1) report(a / b), report(a % b);
#define AT(left, right, more) { left a = (left)x; right b = (right)y; OPERATORS(a, b) more(a, b) }
#define NOTHING(a, b)

static void pair(int64_t x, int64_t y) {
  AT(int8_t, uint8_t, NOTHING)
  AT(uint16_t, int16_t, NOTHING)
  AT(int32_t, int32_t, NOTHING)
  AT(uint32_t, int32_t, UNSIGNED_OPERATORS)
  AT(int64_t, uint32_t, NOTHING)
  AT(uint64_t, int64_t, UNSIGNED_OPERATORS)
  AT(bool, int, NOTHING)
}

static void with_constants(int64_t x) {
  uint32_t u = (uint32_t)x;
  uint8_t byte = (uint8_t)x;
  signed char small = (signed char)x;
  bool flag = x;
  report(x / 8), report(x % 8), report(u / 8), report(u % 8), report(u * 16), report(u * 1), report(3 - u);
  report((x & 1) == 1), report((x & 6) != 0), report(!(x & 0x100000000LL)), report((int32_t)(x & 0xff00000000ffLL));
  report(byte += 200), report(byte++), report(--byte), report(byte >>= 1), report(small /= 3), report(flag++);
  report(flag);
}

void run(void) {
  unsigned i, j;
  for (i = 0; i < COUNT(samples); i++) {
    with_constants(samples[i]);
    for (j = 0; j < COUNT(samples); j++) pair(samples[i], samples[j]);
  }
  report(-1 < 1U), report(-1LL < 1U), report(0xffffffff > 0), report(-2147483648 < 0), report(017 + 0x1F);
  report(-7 / 2), report(-7 % 2), report(-7 >> 1), report((uint8_t)300), report(UINT_MAX + 1U), report(INT_MIN);
  report(sizeof 'a'), report(sizeof(1 ? 1 : 1LL)), report('\377'), report('\n' + '\x41'), report(0 && 1 / 0);
}
