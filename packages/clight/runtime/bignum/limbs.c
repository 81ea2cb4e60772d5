/* Natural numbers as arrays of 64-bit limbs, least significant first. Scratch space comes from the heap. */

typedef uint64_t limb;

/* The `sign` that some functions take. As x - y is ~(~x + y), one loop serves both. */
#define PLUS ((limb)0)
#define MINUS (~(limb)0)

/* Below this many limbs, the school method of multiplying beats Karatsuba's. */
#define KARATSUBA_LIMBS 24

#define NEW_LIMBS(count) ((limb *)bt_allocate(count))
#define RELEASE_LIMBS(from) bt_release((value *)(from))

/* r = a ± b, where a and r have n limbs and b has m <= n. Returns the carry or the borrow. */
static limb add_limbs(limb *r, const limb *a, size_t n, limb sign, const limb *b, size_t m) {
  limb carry = 0;
  size_t i;
  for (i = 0; i < n; i++) {
    limb left = a[i] ^ sign;
    limb partial = left + (i < m ? b[i] : 0);
    limb sum = partial + carry;
    carry = (limb)((partial < left) | (sum < partial));
    r[i] = sum ^ sign;
  }
  return carry;
}

/* r = r ± a * factor, on n limbs. Returns the limb that is carried or borrowed. */
static limb add_multiple(limb *r, limb sign, const limb *a, size_t n, limb factor) {
  limb carry = 0;
  const limb *end = a + n;
  for (; a < end; a++, r++) {
    limb digit = *a;
    limb low = digit * factor;
    limb partial = (*r ^ sign) + low;
    limb sum = partial + carry;
    carry = bantam_mul_high(digit, factor) + (partial < low) + (sum < partial);
    *r = sum ^ sign;
  }
  return carry;
}

/* Fills the `count` limbs of r with the bits of a from bit `start` on. Outside its n limbs, a is zeros. */
static void extract_limbs(limb *r, size_t count, const limb *a, size_t n, int64_t start) {
  size_t from = (size_t)(start >> 6);
  uint32_t shift = (uint32_t)start & 63;
  limb low = from < n ? a[from] : 0;
  for (; count > 0; count--) {
    limb high = ++from < n ? a[from] : 0;
    *r++ = low >> shift | high << 1 << (63 - shift);
    low = high;
  }
}

static size_t significant_limbs(const limb *a, size_t n) {
  while (n > 0 && a[n - 1] == 0) n--;
  return n;
}

static int32_t compare_limbs(const limb *a, const limb *b, size_t n) {
  while (n > 0) {
    n--;
    if (a[n] != b[n]) return a[n] < b[n] ? -1 : 1;
  }
  return 0;
}

/* r = a * b. The n + m limbs of r overlap neither. */
static void multiply_limbs(limb *r, const limb *a, size_t n, const limb *b, size_t m) {
  size_t half = (n + 1) / 2;
  size_t upper = n + m - half;
  limb *scratch;
  if (n < m) {
    multiply_limbs(r, b, m, a, n);
    return;
  }
  if (m < KARATSUBA_LIMBS) {
    size_t i;
    for (i = 0; i < n; i++) r[i] = 0;
    for (i = 0; i < m; i++) r[n + i] = add_multiple(r + i, PLUS, a, n, b[i]);
    return;
  }
  scratch = NEW_LIMBS(4 * half + 4);
  if (m <= half) {
    multiply_limbs(r, a, half, b, m);
    multiply_limbs(scratch, a + half, n - half, b, m);
    add_limbs(r + half, scratch, upper, PLUS, r + half, m);
  } else {
    /* With a = a1 B + a0 and b = b1 B + b0, the middle term is (a0 + a1)(b0 + b1) - a0 b0 - a1 b1. */
    size_t width = 2 * half + 2;
    limb *a_sum = scratch + width;
    limb *b_sum = a_sum + half + 1;
    a_sum[half] = add_limbs(a_sum, a, half, PLUS, a + half, n - half);
    b_sum[half] = add_limbs(b_sum, b, half, PLUS, b + half, m - half);
    multiply_limbs(scratch, a_sum, half + 1, b_sum, half + 1);
    multiply_limbs(r, a, half, b, half);
    multiply_limbs(r + 2 * half, a + half, n - half, b + half, m - half);
    add_limbs(scratch, scratch, width, MINUS, r, 2 * half);
    add_limbs(scratch, scratch, width, MINUS, r + 2 * half, upper - half);
    add_limbs(r + half, r + half, upper, PLUS, scratch, width < upper ? width : upper);
  }
  RELEASE_LIMBS(scratch);
}
