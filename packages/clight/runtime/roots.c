/* Values that the host keeps across collections. The table is a block; its free entries hold the next free index. */
#include "runtime.h"

value bt_root_table = BT_SMALL(0);

/* Roots are numbered from 1, like the words after a header, and 0 ends the list. */
static uint32_t first_free_root;

static void grow_root_table(void) {
  uint32_t used = BT_IS_SMALL(bt_root_table) ? 1 : BT_WORDS(*BT_BLOCK(bt_root_table));
  uint32_t words = 2 * used + 14;
  value *table = bt_allocate(words);
  uint32_t root;
  table[0] = BT_HEADER(BT_DATA, 0, words);
  for (root = 1; root < words; root++)
    table[root] = root < used ? BT_BLOCK(bt_root_table)[root] : BT_SMALL(root + 1);
  table[words - 1] = BT_SMALL(0);
  bt_root_table = BT_VALUE(table);
  first_free_root = used;
}

value *bt_locate_root(uint32_t root) { return BT_BLOCK(bt_root_table) + root; }

uint32_t bt_add_root(value contents) {
  uint32_t root, next;
  if (first_free_root == 0) grow_root_table();
  root = first_free_root;
  next = (uint32_t)BT_UNTAG(*bt_locate_root(root));
  bt_store(bt_locate_root(root), contents);
  first_free_root = next;
  return root;
}

void bt_remove_root(uint32_t root) {
  *bt_locate_root(root) = BT_SMALL(first_free_root);
  first_free_root = root;
}
