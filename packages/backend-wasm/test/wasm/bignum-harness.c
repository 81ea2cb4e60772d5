/* The big numbers over a plain arena, which scribbles on what is released so that a stale pointer shows. */
#include "../../../clight/runtime/bignum/bignum.c"

#define ARENA_WORDS (1 << 21)

struct bt_host bt_host;
static value arena[ARENA_WORDS];

void reset(void) { bt_host.heap_pointer = (char *)arena; }

void bt_fail(uint32_t failure) {
  bt_host.failure = failure;
  __builtin_trap();
}

value *bt_allocate(size_t words) {
  value *block = HEAP_MARK();
  if (words > (size_t)(arena + ARENA_WORDS - block)) bt_fail(BT_OUT_OF_MEMORY);
  bt_host.heap_pointer = (char *)(block + words);
  return block;
}

void bt_release(value *from) {
  if (from > HEAP_MARK()) bt_fail(BT_ABSURD);
  memset(from, 0xa5, (size_t)(bt_host.heap_pointer - (char *)from));
  bt_host.heap_pointer = (char *)from;
}

uint32_t last_failure(void) { return bt_host.failure; }
