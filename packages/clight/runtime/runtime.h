/* What the parts of the runtime offer one another. */
#ifndef BANTAM_RUNTIME_H
#define BANTAM_RUNTIME_H

#include "values.h"

/* The state that the host may touch; see Address in src/abi.ts. */
struct bt_host {
  char *heap_pointer;
  char *heap_end;
  const value *erased;
  uint32_t failure;
  uint32_t foreign_index;
  uint32_t continuation;
  uint32_t pins;
  value *dead_references;
};
extern struct bt_host bt_host;

/* The program provides these. */
extern value bt_exchange[];
extern value bt_slots[];
extern const value bt_erased[];
extern const uint16_t bt_entry_arities[];
extern const uint32_t bt_slot_count;
extern const int32_t bt_depth_budget;
/* Calls function number `code` of the program's table on the first `count` exchange words. */
value bt_apply(int32_t depth, uint32_t code, uint32_t count);

/* The platform provides these. */

/* Abandons the running call. */
void bt_fail(uint32_t failure);
/* Tries to make the heap's first `bytes` usable, and returns how many are. */
size_t bt_commit(size_t bytes);
/* If the native stack can overflow, makes it do so now and not in the middle of a collection. */
void bt_probe_stack(void);

/* The collector provides these. Only bt_collect and bt_collect_all move blocks. */

/* A collection is due when the heap pointer passes this. BT_SLACK_WORDS more are always free beyond it. */
extern char *bt_heap_limit;
#define BT_COLLECTION_IS_DUE (bt_host.heap_pointer > bt_heap_limit)
/* A block at or above this address can be overwritten without bt_store. */
extern char *bt_young_start;

/* With `nursery_bytes` of 0, the nursery's size adapts to the program. */
void bt_initialise_heap(char *start, size_t bytes, size_t nursery_bytes);
void bt_reserve(size_t bytes);
/* `words` counts the header. The space is uninitialised, and may stay so if no value refers to it. */
value *bt_allocate(size_t words);
/* A block with this header, and `contents` in every field. */
value bt_make_block(value header, value contents);
/* Gives back all that was allocated from `from` on. */
void bt_release(value *from);
void bt_store(value *field, value contents);
value bt_make_reference(uint32_t index);
/* The roots are the slots, bt_stack, bt_root_table and the first `live` exchange words. */
void bt_collect(uint32_t live);
void bt_collect_all(void);

/* The saved frames of the running call, or an integer if there are none. */
extern value bt_stack;
extern value bt_root_table;

uint32_t bt_add_root(value contents);
value *bt_locate_root(uint32_t root);
void bt_remove_root(uint32_t root);

#endif
