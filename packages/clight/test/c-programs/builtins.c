#include "../../runtime/builtins.h"
#include "report.h"

static int64_t samples[] = {0, 1, -1, 2, -2, 3037000499LL, 3037000500LL, -3037000500LL, 0x80000000LL, 0x100000000LL, -0x100000000LL, 0x4000000000000000LL, 0x123456789abcdefLL, INT64_MAX, INT64_MIN};

void run(void) {
  int i, j;
  for (i = 0; i < 15; i++) {
    int64_t a = samples[i];
    report(bantam_clz64(a)), report(bantam_ctz64(a)), report(bantam_popcount64(a));
    report(bantam_clz32((uint32_t)a)), report(bantam_ctz32((uint32_t)a)), report(bantam_popcount32((uint32_t)a));
    report(bantam_add_overflows(a, 2)), report(bantam_add_overflows(a, -2)), report(bantam_likely(a));
    report(bantam_double_to_bits(-bantam_bits_to_double(i)));
    for (j = 0; j < 15; j++) {
      report(bantam_add_overflows(a, samples[j])), report(bantam_sub_overflows(samples[i], samples[j]));
      report(bantam_mul_overflows(a, samples[j])), report(bantam_mul_high((uint64_t)a, (uint64_t)samples[j]));
      if (bantam_unlikely(i == j || !bantam_likely(i > 2 && j > 2))) report(j);
    }
  }
}
