/*
 * Persistent arrays, after Baker. All versions of an array share one store: a block of the default and then the
 * elements. The version that was last used is the root, and any other says how it differs from a neighbour:
 *
 *     root:  [store, ROOT, 0]        other:  [neighbour, index, its own element there]
 *
 * src/codegen/fast/machine-types.ts reads a root directly.
 */
#include "runtime.h"

#define ARRAY_MAX_LENGTH 4194303
#define ARRAY_ROOT BT_SMALL(-1)
#define VERSION_WORDS 4

enum { VERSION_LINK = 1, VERSION_INDEX = 2, VERSION_ELEMENT = 3 };
enum { STORE_DEFAULT = 1, STORE_ELEMENTS = 2 };

#define STORE_LENGTH(store) (BT_WORDS((store)[0]) - STORE_ELEMENTS)
#define STORE_HEADER(length) BT_HEADER(BT_DATA, 0, (length) + STORE_ELEMENTS)

static inline value *new_root(value store) {
  value *root = bt_allocate(VERSION_WORDS);
  root[0] = BT_HEADER(BT_DATA, 0, VERSION_WORDS);
  root[VERSION_LINK] = store;
  root[VERSION_INDEX] = ARRAY_ROOT;
  root[VERSION_ELEMENT] = BT_SMALL(0);
  return root;
}

/* Running out of memory halfway would corrupt arrays that the host still holds, so the room comes first. */
static inline void reserve_steps(size_t steps) {
  size_t bytes = steps * 16 * sizeof(value);
  if (bytes > (size_t)(bt_host.heap_end - bt_host.heap_pointer)) bt_reserve(bytes);
}

/* Puts `element` in the store, and leaves the old root as its difference from `next`. */
static inline void hand_over(value *root, value *next, value *store, value index, value element) {
  value *slot = store + STORE_ELEMENTS + (size_t)BT_UNTAG(index);
  bt_store(root + VERSION_LINK, BT_VALUE(next));
  root[VERSION_INDEX] = index;
  bt_store(root + VERSION_ELEMENT, *slot);
  bt_store(slot, element);
}

/* Walks to the root, turning the links round, and then brings the store back along them. */
static void reroot(value *version) {
  value *root = version;
  value *behind = NULL;
  value *store;
  size_t steps = 0;
  for (; root[VERSION_INDEX] != ARRAY_ROOT; root = BT_BLOCK(root[VERSION_LINK])) steps++;
  reserve_steps(steps);
  store = BT_BLOCK(root[VERSION_LINK]);
  while (version != root) {
    value *ahead = BT_BLOCK(version[VERSION_LINK]);
    version[VERSION_LINK] = BT_VALUE(behind);
    behind = version;
    version = ahead;
  }
  while (behind != NULL) {
    value *next = behind;
    behind = BT_BLOCK(next[VERSION_LINK]);
    hand_over(root, next, store, next[VERSION_INDEX], next[VERSION_ELEMENT]);
    root = next;
  }
  bt_store(root + VERSION_LINK, BT_VALUE(store));
  root[VERSION_INDEX] = ARRAY_ROOT;
  root[VERSION_ELEMENT] = BT_SMALL(0);
}

static inline value *store_of(value array) {
  value *version = BT_BLOCK(array);
  if (version[VERSION_INDEX] != ARRAY_ROOT) reroot(version);
  return BT_BLOCK(version[VERSION_LINK]);
}

static inline int is_within(const value *store, value index) { return (uint64_t)index >> 1 < STORE_LENGTH(store); }

value bt_array_make(value length, value fallback) {
  uint64_t count = (uint64_t)length >> 1;
  if (count > ARRAY_MAX_LENGTH) count = ARRAY_MAX_LENGTH;
  return BT_VALUE(new_root(bt_make_block(STORE_HEADER(count), fallback)));
}

value bt_array_of_list(value fallback, value list) {
  size_t count = 0;
  value rest, store, *slot;
  for (rest = list; !BT_IS_SMALL(rest); rest = BT_BLOCK(rest)[2]) count++;
  store = bt_make_block(STORE_HEADER(count), fallback);
  slot = BT_BLOCK(store) + STORE_ELEMENTS;
  for (rest = list; !BT_IS_SMALL(rest); rest = BT_BLOCK(rest)[2]) *slot++ = BT_BLOCK(rest)[1];
  return BT_VALUE(new_root(store));
}

value bt_array_get(value array, value index) {
  const value *store = store_of(array);
  return is_within(store, index) ? store[STORE_ELEMENTS + (size_t)BT_UNTAG(index)] : store[STORE_DEFAULT];
}

value bt_array_set(value array, value index, value element) {
  value *store = store_of(array);
  value *next;
  if (!is_within(store, index)) return array;
  reserve_steps(1);
  next = new_root(BT_VALUE(store));
  hand_over(BT_BLOCK(array), next, store, index, element);
  return BT_VALUE(next);
}

value bt_array_length(value array) { return BT_SMALL(STORE_LENGTH(store_of(array))); }
value bt_array_default(value array) { return store_of(array)[STORE_DEFAULT]; }

value bt_array_copy(value array) {
  const value *store = store_of(array);
  value *copy = bt_allocate(BT_WORDS(store[0]));
  memcpy(copy, store, BT_BYTES(store[0]));
  return BT_VALUE(new_root(BT_VALUE(copy)));
}
