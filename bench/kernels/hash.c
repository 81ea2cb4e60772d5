/* A hash made of additions, rotations and exclusive ors, and an open-addressed table keyed by it. */
#include <stdint.h>

#define ROTATE(x, n) ((x) << (n) | (x) >> (32 - (n)))
#define SLOTS 65521

static uint32_t message[256];
static uint32_t keys[SLOTS];

static uint32_t hash(const uint32_t *words, int count, uint32_t seed) {
  uint32_t a = seed, b = 0x9e3779b9, c = 0x85ebca6b, d = (uint32_t)count;
  for (int i = 0; i < count; i += 2) {
    a += words[i] + b;
    d ^= a;
    d = ROTATE(d, 16);
    c += d;
    b ^= c;
    b = ROTATE(b, 12);
    a += words[i + 1] ^ (b & c);
    d ^= a;
    d = ROTATE(d, 7);
  }
  return a ^ b ^ c ^ d;
}

static int insert(uint32_t key) {
  int probes = 1;
  uint32_t at = key % SLOTS;
  for (; keys[at] != 0 && keys[at] != key; probes++) at = (at + 1) % SLOTS;
  keys[at] = key;
  return probes;
}

int64_t bench(int size) {
  int64_t sum = 0;
  for (int round = 0; round < size; round++) {
    for (int i = 0; i < SLOTS; i++) keys[i] = 0;
    for (int i = 0; i < 50000; i++) {
      uint32_t key = hash(message + i % 128, 32, (uint32_t)(i + round));
      message[i & 255] = key;
      sum += insert(key | 1);
    }
  }
  return sum;
}
