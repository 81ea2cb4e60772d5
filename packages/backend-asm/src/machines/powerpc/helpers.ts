/** What a 32-bit PowerPC has no instruction for. A helper may use the operations of others, but never its own. */
export const helpers = `
typedef unsigned u32;
typedef unsigned long long u64;
typedef long long i64;
#define HIGH(x) ((u32)((u64)(x) >> 32))
#define LOW(x) ((u32)(x))
#define PAIR(high, low) ((u64)(u32)(high) << 32 | (u32)(low))
#define MAGNITUDE(x) ((x) < 0 ? -(u64)(x) : (u64)(x))
#define TWO_TO_31 2147483648.0
#define TWO_TO_32 4294967296.0

u64 __bantam_shl_i64(u64 x, u64 count) {
  u32 n = LOW(count) & 63;
  return n == 0 ? x : n < 32 ? PAIR(HIGH(x) << n | LOW(x) >> (32 - n), LOW(x) << n) : PAIR(LOW(x) << (n - 32), 0);
}
u64 __bantam_shru_i64(u64 x, u64 count) {
  u32 n = LOW(count) & 63;
  return n == 0 ? x : n < 32 ? PAIR(HIGH(x) >> n, HIGH(x) << (32 - n) | LOW(x) >> n) : HIGH(x) >> (n - 32);
}
u64 __bantam_shr_i64(i64 x, u64 count) { return x < 0 ? ~(~(u64)x >> count) : (u64)x >> count; }

u64 __bantam_divu_i64(u64 a, u64 b) {
  u64 quotient = 0;
  int steps;
  if ((HIGH(a) | HIGH(b)) == 0) return LOW(a) / LOW(b);
  steps = bantam_clz64(b) - bantam_clz64(a);
  if (steps > 0) b <<= steps;
  for (; steps >= 0; steps--, b >>= 1) {
    quotient <<= 1;
    if (a >= b) a -= b, quotient |= 1;
  }
  return quotient;
}
u64 __bantam_remu_i64(u64 a, u64 b) { return a - a / b * b; }
u64 __bantam_div_i64(i64 a, i64 b) {
  u64 quotient = MAGNITUDE(a) / MAGNITUDE(b);
  return (a ^ b) < 0 ? -quotient : quotient;
}
u64 __bantam_rem_i64(i64 a, i64 b) { return a - (u64)(a / b) * b; }

u64 __bantam_mulHighu_i64(u64 a, u64 b) {
  u64 middle = (u64)HIGH(a) * LOW(b) + HIGH((u64)LOW(a) * LOW(b));
  return (u64)HIGH(a) * HIGH(b) + HIGH(middle) + HIGH((u64)LOW(a) * HIGH(b) + LOW(middle));
}
u64 __bantam_mulHigh_i64(i64 a, i64 b) { return bantam_mul_high(a, b) - (a < 0 ? b : 0) - (b < 0 ? a : 0); }
int __bantam_addOverflows_i64(u64 a, u64 b) { return (~(a ^ b) & (a ^ (a + b))) >> 63; }
int __bantam_subOverflows_i64(u64 a, u64 b) { return ((a ^ b) & (a ^ (a - b))) >> 63; }
int __bantam_mulOverflows_i64(u64 a, u64 b) { return __bantam_mulHigh_i64(a, b) + (a * b >> 63) != 0; }

u32 __bantam_popcount_i32_i32(u32 x) {
  x -= x >> 1 & 0x55555555;
  x = (x & 0x33333333) + (x >> 2 & 0x33333333);
  return ((x + (x >> 4)) & 0x0f0f0f0f) * 0x01010101 >> 24;
}
u32 __bantam_ctz_i32_i32(u32 x) { return 32 - bantam_clz32(~x & (x - 1)); }
u64 __bantam_popcount_i64_i64(u64 x) { return bantam_popcount32(HIGH(x)) + bantam_popcount32(LOW(x)); }
u64 __bantam_clz_i64_i64(u64 x) { return HIGH(x) ? bantam_clz32(HIGH(x)) : 32 + bantam_clz32(LOW(x)); }
u64 __bantam_ctz_i64_i64(u64 x) { return 64 - bantam_clz64(~x & (x - 1)); }

union bits { double number; u64 bits; };
u64 __bantam_reinterpret_f64_i64(double x) { union bits both; both.number = x; return both.bits; }
double __bantam_reinterpret_i64_f64(u64 x) { union bits both; both.bits = x; return both.number; }
double sqrt(double);
double __bantam_sqrt_f64_f64(double x) { return sqrt(x); }

/* The doubles from 2^52 on hold an integer in their low bits. */
double __bantam_floatOfUnsigned_i32_f64(u32 x) { return bantam_bits_to_double(PAIR(0x43300000, x)) - 4503599627370496.0; }
double __bantam_floatOfSigned_i32_f64(int x) { return (double)(x ^ 0x80000000U) - TWO_TO_31; }
double __bantam_floatOfUnsigned_i64_f64(u64 x) { return HIGH(x) * TWO_TO_32 + LOW(x); }
double __bantam_floatOfSigned_i64_f64(i64 x) { return (int)HIGH(x) * TWO_TO_32 + LOW(x); }
float __bantam_floatOfUnsigned_i32_f32(u32 x) { return (double)x; }
float __bantam_floatOfSigned_i32_f32(int x) { return (double)x; }
/* The bits that a double would drop become one sticky bit, so that only the second conversion rounds. */
float __bantam_floatOfUnsigned_i64_f32(u64 x) { return (double)(x >> 53 && x & 0xfff ? (x & ~0xfffULL) | 0x800 : x); }
float __bantam_floatOfSigned_i64_f32(i64 x) { return x < 0 ? -(float)-(u64)x : (float)(u64)x; }

u32 __bantam_unsignedOfFloat_f64_i32(double x) { return x < TWO_TO_31 ? (int)x : (int)(x - TWO_TO_31) ^ 0x80000000U; }
u64 __bantam_unsignedOfFloat_f64_i64(double x) {
  u32 high = x / TWO_TO_32;
  return PAIR(high, x - high * TWO_TO_32);
}
i64 __bantam_signedOfFloat_f64_i64(double x) { return x < 0 ? -(u64)-x : (u64)x; }
u32 __bantam_unsignedOfFloat_f32_i32(float x) { return (double)x; }
u64 __bantam_unsignedOfFloat_f32_i64(float x) { return (double)x; }
i64 __bantam_signedOfFloat_f32_i64(float x) { return (double)x; }
`;
