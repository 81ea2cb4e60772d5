/* What random programs do not reach: the calling convention's corners, large frames, NaNs and wide conversions. */
#include <setjmp.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

void report(int64_t number);

static int by_value(const void *a, const void *b) { return *(const int *)a - *(const int *)b; }

/* Its arguments form cycles among the registers, in a tail call. */
static int64_t rotate(int n, int64_t a, int64_t b, double x, double y) {
  return n == 0 ? a * 100 + b * 10 + (int64_t)(x - y) : rotate(n - 1, b, a + 1, y, x);
}

static double many(int n, float a, double b, float c, double d, float e, double f, float g, double h, float i, double j,
                   int64_t k, int l, int64_t m, int64_t o, int p, int64_t q, int r) {
  if (n > 0) return many(n - 1, c, d, e, f, g, h, i, j, a, b, m, p, o, q, r, k, l);
  return a + 2 * b + 3 * c + 4 * d + 5 * e + 6 * f + 7 * g + 8 * h + 9 * i + 10 * j + k - l * 2 + m * 3 - o + p * q - r;
}

static int large_frame(int step) {
  int first[30000], second[30000], i;
  for (i = 0; i < 30000; i++) first[i] = second[29999 - i] = i * step;
  return first[29999] + second[20000];
}

static jmp_buf escape;
static void leave(int code) { longjmp(escape, code); }
static int survives(int seed) {
  int kept = rand() * 0 + seed * 3;
  if (setjmp(escape)) return kept;
  leave(atoi("1") + atoi("2") * atoi("3"));
  return -1;
}

double doubles[] = {0.0, -0.0, 1.5, 1.0 / 0.0, 0.0 / 0.0};
uint64_t longs[] = {0, 1, 0x8000008000000001ULL, 0x7fffffbfffffffffULL, 0xfffffe0000000000ULL, 0x20000020000001ULL};

void run(void) {
  int sorted[] = {5, 3, 9, 1}, i, j;
  qsort(sorted, 4, sizeof *sorted, by_value);
  printf("%d %lld %d %g %lld %lld %d %g %s\n", sorted[0], -2LL, sorted[3], 0.5, 1LL << 40, 7LL, 8, 2.25, "end");
  printf("%g %g %g %g %g %g %g %g %g %d %g\n", 1., 2., 3., 4., 5., 6., 7., 8., 9., 10, 11.);
  report(rotate(1001, 1, 2, 3.5, 9.5));
  report((int64_t)many(3, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 1LL << 40, 14, 15, 16, 17));
  report(large_frame(3));
  report(survives(14));
  for (i = 0; i < 5; i++) {
    for (j = 0; j < 5; j++) {
      double a = doubles[i], b = doubles[j];
      report((a < b) + 2 * (a <= b) + 4 * (a == b) + 8 * (a != b) + 16 * (a >= b) + 32 * (a > b));
      report(!(a < b) ? (a >= b ? 1 : 2) : (a != b ? 3 : 4));
    }
  }
  for (i = 0; i < 6; i++) {
    report((int64_t)(uint64_t)(double)longs[i]);
    report((int64_t)(uint64_t)(float)longs[i]);
    report((int64_t)(float)(int64_t)longs[i]);
  }
}
