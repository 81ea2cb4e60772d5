#include <math.h>
#include <string.h>
#include "report.h"

static void report_double(double x) {
  int64_t bits;
  memcpy(&bits, &x, sizeof bits);
  report(x != x ? -1 : bits);
}

static double samples[] = {0.0, -0.0, 1, -2.5, 1e-310, .1f, 0x1.8p3, 0x1p-1074, 1e300, INFINITY, -HUGE_VAL, NAN, 1 / 3.0};

void run(void) {
  int i, j;
  for (i = 0; i < 13; i++) {
    double x = samples[i];
    float single = (float)x;
    report_double(-x), report_double(sqrt(x)), report_double(fabs(x)), report(!x), report(x ? 1 : 2);
    if (fabs(x) < 100) report((int)x), report((short)x), report((int64_t)x), report((unsigned)fabs(x));
    for (j = 0; j < 13; j++) {
      double y = samples[j];
      report_double(x + y), report_double(x - y), report_double(x * y), report_double(x / y);
      report_double(single * (float)y + j), report_double(single / y);
      report((x < y) + 2 * (x <= y) + 4 * (x == y) + 8 * (x != y) + 16 * !(x > y) + 32 * (x && y));
      if (!(x >= y)) report(j);
    }
    report_double(UINT64_MAX - i), report_double((float)(0x20000020000001LL + i)), report_double(0U - i);
  }
  report_double((float)0x20000020000001LL), report((int)-3.9), report_double(5 / 2 + 5 / 2.f);
  i = 7;
  i *= 1.5;
  report(i);
}
