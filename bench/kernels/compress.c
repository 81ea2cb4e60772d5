/* LZ77 with hash chains, over generated text, and the decompression of its output. */
#include <stdint.h>

#define LENGTH 200000
#define WINDOW 4096

static uint8_t text[LENGTH + 64], packed[2 * LENGTH], unpacked[LENGTH + 64];
static int head[4096], previous[LENGTH];

static void generate(uint32_t seed) {
  for (int at = 0; at < LENGTH;) {
    seed = seed * 1664525 + 1013904223;
    for (uint32_t word = (seed >> 16) % 300 * 7919 + 27; word > 0; word /= 13) text[at++] = 'a' + word % 13;
    text[at++] = ' ';
  }
}

static int compress(void) {
  int out = 0;
  for (int i = 0; i < 4096; i++) head[i] = -WINDOW;
  for (int at = 0; at < LENGTH;) {
    int key = (text[at] << 8 ^ text[at + 1] << 4 ^ text[at + 2]) & 4095, best = 2, distance = 0;
    for (int from = head[key]; at - from < WINDOW; from = previous[from]) {
      int length = 0;
      while (length < 60 && text[from + length] == text[at + length]) length++;
      if (length > best) best = length, distance = at - from;
    }
    previous[at] = head[key];
    head[key] = at;
    if (distance == 0) {
      packed[out++] = text[at++];
    } else {
      packed[out++] = 128 | best;
      packed[out++] = distance >> 8;
      packed[out++] = distance;
      at += best;
    }
  }
  return out;
}

static int64_t decompress(const uint8_t *in, const uint8_t *end) {
  uint8_t *out = unpacked;
  int64_t sum = 0;
  while (in < end) {
    int first = *in++;
    if (first < 128) {
      *out++ = first;
      continue;
    }
    const uint8_t *from = out - (in[0] << 8 | in[1]);
    for (int length = first & 127; length > 0; length--) *out++ = *from++;
    in += 2;
  }
  for (int i = 0; i < LENGTH; i++) sum += unpacked[i] * (i & 15);
  return sum;
}

int64_t bench(int size) {
  int64_t sum = 0;
  for (int round = 0; round < size; round++) {
    generate(round);
    int length = compress();
    sum += length + decompress(packed, packed + length);
  }
  return sum;
}
