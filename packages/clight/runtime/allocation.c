/* Allocation, which is the same under any collector: it moves the heap pointer, and never collects. */
#include "runtime.h"

value *bt_allocate(size_t words) {
  char *block = bt_host.heap_pointer;
  if (words > (size_t)(bt_host.heap_end - block) / sizeof(value)) {
    if (words > BT_MAX_WORDS) bt_fail(BT_OUT_OF_MEMORY);
    bt_reserve(words * sizeof(value));
  }
  bt_host.heap_pointer = block + words * sizeof(value);
  return (value *)block;
}

value bt_make_block(value header, value contents) {
  uint32_t words = BT_WORDS(header);
  value *block = bt_allocate(words);
  block[0] = header;
  while (--words != 0) block[words] = contents;
  return BT_VALUE(block);
}

void bt_release(value *from) { bt_host.heap_pointer = (char *)from; }
