/* Values, and what the parts of the runtime offer one another. src/abi.ts states the same layout for JavaScript. */
#ifndef BANTAM_RUNTIME_H
#define BANTAM_RUNTIME_H

#include <stddef.h>
#include <stdint.h>
#include <string.h>

/* An odd word 2n + 1 is the integer n. An even word is the address of a block's header. */
typedef int64_t value;

#define BT_IS_SMALL(v) (((v) & 1) != 0)
#define BT_SMALL(n) ((value)((uint64_t)(n) << 1 | 1))
#define BT_UNTAG(v) ((v) >> 1)

/* Words may be wider than addresses; nothing else converts between the two. */
#define BT_BLOCK(v) ((value *)(uintptr_t)(v))
#define BT_VALUE(block) ((value)(uintptr_t)(block))

/* The collector scans the contents of the kinds up to BT_FRAME. No kind is 0, which marks a forwarding address. */
enum { BT_DATA = 1, BT_CLOSURE = 2, BT_FRAME = 3, BT_BIG_INTEGER = 4, BT_REFERENCE = 5 };

/* A header is tag << 32 | size in bytes | kind. Sizes count the header. */
#define BT_HEADER(kind, tag, words) ((value)((uint64_t)(tag) << 32 | (uint64_t)(words) << 3 | (kind)))
#define BT_KIND(header) ((uint32_t)(header) & 7)
#define BT_TAG(header) ((uint32_t)((uint64_t)(header) >> 32))
#define BT_WORDS(header) ((uint32_t)(header) >> 3)
#define BT_BYTES(header) ((uint32_t)(header) & ~(uint32_t)7)
#define BT_MAX_WORDS 0x1fffffff

enum { BT_DONE = 0, BT_FOREIGN = 1 };
enum { BT_OUT_OF_MEMORY = 1, BT_ABSURD = 2 };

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
#define BT_SLACK_WORDS 128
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
