/*
 * Buffers of bits, for packed bitstrings. Any integer is one: its bits are those of its magnitude. A negative block is a
 * buffer with room to grow, whose last word is one more than the number of bits in use; those after them are zero. A
 * bitstring reads only up to its own length, so appending in place changes none that exists.
 */
#include "builtins.h"
#include "runtime.h"

#define BITS_IN_IMMEDIATE 62
/* More than any block holds, and small enough to add to. */
#define BITS_UNREACHABLE ((uint64_t)1 << 62)
#define BITS_LIMBS(buffer) ((uint64_t *)BT_BLOCK(buffer) + 1)
#define BITS_LIMB_COUNT(buffer) (BT_WORDS(*BT_BLOCK(buffer)) - 1)

static inline uint64_t bits_number(value n) { return BT_IS_SMALL(n) ? (uint64_t)n >> 1 : BITS_UNREACHABLE; }

/* How many of the `width` bits from `start` on lie before `end`. */
static inline uint64_t bits_before(uint64_t end, uint64_t start, uint64_t width) {
  if (bantam_unlikely(start + width > end)) return start < end ? end - start : 0;
  return width;
}

/* From here on, a buffer's bits are zero. */
static inline uint64_t bits_end(value buffer) {
  return BT_IS_SMALL(buffer) ? BITS_IN_IMMEDIATE : 64 * (uint64_t)BITS_LIMB_COUNT(buffer);
}

/* The 64 bits from `start` on. It calls nothing, so the code that it is inlined into keeps its registers. */
static inline uint64_t bits_window(value buffer, uint64_t start) {
  uint64_t next = (start >> 6) + 1;
  const uint64_t *limb;
  if (bantam_unlikely(BT_IS_SMALL(buffer))) return next == 1 ? (uint64_t)buffer >> 1 >> start : 0;
  if (bantam_unlikely(next >= BITS_LIMB_COUNT(buffer)))
    return next == BITS_LIMB_COUNT(buffer) ? BITS_LIMBS(buffer)[(size_t)next - 1] >> (start & 63) : 0;
  limb = BITS_LIMBS(buffer) + (size_t)(start >> 6);
  return limb[0] >> (start & 63) | limb[1] << 1 << (~start & 63);
}

/* `width` is less than 64. */
static inline uint64_t bits_narrow(value buffer, uint64_t start, uint64_t width) {
  return bits_window(buffer, start) & (((uint64_t)1 << width) - 1);
}

/* The first `width` bits from `start` on, or the first 64. */
static uint64_t bits_chunk(value buffer, uint64_t start, uint64_t width) {
  return width < 64 ? bits_narrow(buffer, start, width) : bits_window(buffer, start);
}

/* Copies `width` bits to position `at` of limbs that are zero from there on. */
static void bits_copy(uint64_t *limbs, uint64_t at, value source, uint64_t start, uint64_t width) {
  uint64_t done;
  uint64_t *limb = limbs + (size_t)(at >> 6);
  for (done = 0; done < width; done += 64, limb++) {
    uint64_t chunk = bits_chunk(source, start + done, width - done);
    uint64_t spill = chunk >> 1 >> (~at & 63);
    limb[0] |= chunk << (at & 63);
    if (spill != 0) limb[1] = spill;
  }
}

static value bits_zeros(uint64_t limb_count, uint32_t can_grow) {
  if (limb_count >= BT_MAX_WORDS) bt_fail(BT_OUT_OF_MEMORY);
  return bt_make_block(BT_HEADER(BT_BIG_INTEGER, can_grow, limb_count + 1), 0);
}

static inline uint64_t bits_ones(value buffer, uint64_t start, uint64_t width) {
  const uint64_t *limb;
  uint64_t ones;
  if (width >= 64) width = bits_before(bits_end(buffer), start, width);
  if (width < 64) return (uint64_t)bantam_popcount64(bits_narrow(buffer, start, width));
  limb = BITS_LIMBS(buffer) + (size_t)(start >> 6);
  ones = (uint64_t)bantam_popcount64(*limb >> (start & 63));
  for (width += start & 63; width > 128; width -= 64) ones += (uint64_t)bantam_popcount64(*++limb);
  return width == 64 ? ones : ones + (uint64_t)bantam_popcount64(limb[1] << (128 - width));
}

/* These two are for compiled code that has found the numbers small, and a field's width at most BITS_IN_IMMEDIATE. */
inline value bt_bits_small_field(value buffer, value length, value start, value width) {
  uint64_t from = (uint64_t)start >> 1;
  return BT_SMALL(bits_narrow(buffer, from, bits_before((uint64_t)length >> 1, from, (uint64_t)width >> 1)));
}

inline value bt_bits_small_count(value buffer, value length, value start, value width) {
  uint64_t from = (uint64_t)start >> 1;
  return BT_SMALL(bits_ones(buffer, from, bits_before((uint64_t)length >> 1, from, (uint64_t)width >> 1)));
}

/* WebAssembly cannot prefetch, but it can load a word and wait for it nowhere. */
static uint64_t bits_prefetched;

inline value bt_bits_prefetch(value buffer, value position, value result) {
  uint64_t limb = (uint64_t)position >> 7;
  if (bantam_likely(!BT_IS_SMALL(buffer) && limb < BITS_LIMB_COUNT(buffer))) bits_prefetched += BITS_LIMBS(buffer)[(size_t)limb];
  return result;
}

value bt_bits_field(value buffer, value length, value start, value width) {
  uint64_t from = bits_number(start);
  uint64_t count = bits_before(bits_end(buffer), from, bits_before(bits_number(length), from, bits_number(width)));
  value field;
  /* A number has no leading zero limb, and is small if it can be. */
  while (count > 64) {
    uint64_t below = (count - 1) >> 6 << 6;
    if (bits_chunk(buffer, from + below, count - below) != 0) break;
    count = below;
  }
  if (count <= 64 && bits_chunk(buffer, from, count) >> BITS_IN_IMMEDIATE == 0)
    return BT_SMALL(bits_chunk(buffer, from, count));
  field = bits_zeros((count + 63) >> 6, 0);
  bits_copy(BITS_LIMBS(field), 0, buffer, from, count);
  return field;
}

value bt_bits_count(value buffer, value length, value start, value width) {
  uint64_t from = bits_number(start);
  return BT_SMALL(bits_ones(buffer, from, bits_before(bits_number(length), from, bits_number(width))));
}

static int bits_continue_as(value buffer, uint64_t start, value other, uint64_t width) {
  uint64_t done;
  for (done = 0; done < width; done += 64)
    if (bits_chunk(buffer, start + done, width - done) != bits_chunk(other, done, width - done)) return 0;
  return 1;
}

value bt_bits_append(value buffer, value length, value other, value other_length) {
  uint64_t start = bits_number(length);
  uint64_t width = bits_number(other_length);
  uint64_t total = start + width;
  value result = buffer;
  int has_room = 0;
  if (total <= BITS_IN_IMMEDIATE) return BT_SMALL(bits_narrow(buffer, 0, start) | bits_narrow(other, 0, width) << start);
  if (!BT_IS_SMALL(buffer) && BT_TAG(*BT_BLOCK(buffer)) != 0) {
    uint32_t capacity = BITS_LIMB_COUNT(buffer) - 1;
    uint64_t used = BITS_LIMBS(buffer)[capacity] - 1;
    /* Compiled code does an append again when it has to give up its fast path, and that must not cost a copy. */
    if (total <= used && bits_continue_as(buffer, start, other, width)) return buffer;
    has_room = start == used && total <= 64 * (uint64_t)capacity;
  }
  if (!has_room) {
    /* Room for half as much again, and for the count. */
    result = bits_zeros((total >> 6) + (total >> 7) + 2, 1);
    bits_copy(BITS_LIMBS(result), 0, buffer, 0, start);
  }
  bits_copy(BITS_LIMBS(result), start, other, 0, width);
  BITS_LIMBS(result)[BITS_LIMB_COUNT(result) - 1] = total + 1;
  return result;
}
