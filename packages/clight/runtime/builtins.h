/*
 * The operations that Clight has and C lacks. Bantam's own compiler knows them by name, gcc and clang have builtins
 * for them, and any other compiler gets plain C99, as do all when BANTAM_PORTABLE is defined.
 */
#ifndef BANTAM_BUILTINS_H
#define BANTAM_BUILTINS_H

#include <stdint.h>

#if defined(__BANTAM__) && !defined(BANTAM_PORTABLE)

#define bantam_unreachable() __builtin_unreachable()

#else

#include <math.h>

#define bantam_sqrt(x) (sqrt)(x)
#define bantam_fabs(x) (fabs)(x)

union bantam_bits {
  double number;
  uint64_t bits;
};

static inline uint64_t bantam_double_to_bits(double number) {
  union bantam_bits both;
  both.number = number;
  return both.bits;
}

static inline double bantam_bits_to_double(uint64_t bits) {
  union bantam_bits both;
  both.bits = bits;
  return both.number;
}

#if defined(__GNUC__) && defined(__SIZEOF_INT128__) && !defined(BANTAM_PORTABLE)

#define bantam_unreachable() __builtin_unreachable()
#define bantam_likely(test) __builtin_expect((test) != 0, 1)
#define bantam_unlikely(test) __builtin_expect((test) != 0, 0)
#define bantam_popcount64(x) __builtin_popcountll(x)

static inline int bantam_clz64(uint64_t x) { return x == 0 ? 64 : __builtin_clzll(x); }
static inline int bantam_ctz64(uint64_t x) { return x == 0 ? 64 : __builtin_ctzll(x); }
static inline int bantam_add_overflows(int64_t a, int64_t b) { return __builtin_add_overflow(a, b, &a); }
static inline int bantam_sub_overflows(int64_t a, int64_t b) { return __builtin_sub_overflow(a, b, &a); }
static inline int bantam_mul_overflows(int64_t a, int64_t b) { return __builtin_mul_overflow(a, b, &a); }

__extension__ typedef unsigned __int128 bantam_uint128;
#define bantam_mul_high(a, b) ((uint64_t)((bantam_uint128)(a) * (b) >> 64))

#else

#define bantam_unreachable() for (;;) {}
#define bantam_likely(test) ((test) != 0)
#define bantam_unlikely(test) ((test) != 0)

static inline int bantam_popcount64(uint64_t x) {
  x = x - (x >> 1 & 0x5555555555555555ULL);
  x = (x & 0x3333333333333333ULL) + (x >> 2 & 0x3333333333333333ULL);
  return (int)(((x + (x >> 4)) & 0x0f0f0f0f0f0f0f0fULL) * 0x0101010101010101ULL >> 56);
}

static inline int bantam_clz64(uint64_t x) {
  int shift;
  for (shift = 1; shift < 64; shift *= 2) x |= x >> shift;
  return bantam_popcount64(~x);
}

static inline int bantam_ctz64(uint64_t x) { return bantam_popcount64(~x & (x - 1)); }
static inline int bantam_add_overflows(int64_t a, int64_t b) { return b < 0 ? a < INT64_MIN - b : a > INT64_MAX - b; }
static inline int bantam_sub_overflows(int64_t a, int64_t b) { return b < 0 ? a > INT64_MAX + b : a < INT64_MIN + b; }

static inline uint64_t bantam_mul_high(uint64_t a, uint64_t b) {
  uint64_t middle = (a >> 32) * (uint32_t)b + ((uint64_t)(uint32_t)a * (uint32_t)b >> 32);
  return (a >> 32) * (b >> 32) + (middle >> 32) + (((uint32_t)a * (b >> 32) + (uint32_t)middle) >> 32);
}

/* The product fits if its upper half is only the sign of its lower half. */
static inline int bantam_mul_overflows(int64_t a, int64_t b) {
  uint64_t high = bantam_mul_high((uint64_t)a, (uint64_t)b);
  high = high - (a < 0 ? (uint64_t)b : 0) - (b < 0 ? (uint64_t)a : 0);
  return high + ((uint64_t)a * (uint64_t)b >> 63) != 0;
}

#endif

#define bantam_popcount32(x) bantam_popcount64((uint32_t)(x))
#define bantam_clz32(x) bantam_clz64((uint64_t)(x) << 32 | 0x80000000U)
#define bantam_ctz32(x) bantam_ctz64((uint64_t)(x) | 0x100000000ULL)

#endif
#endif
