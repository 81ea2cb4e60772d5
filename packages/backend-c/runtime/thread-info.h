/* ---- All the state of an instance ---- */

struct prog_thread_info {
  /* Blocks are allocated by moving `host.heap_pointer` towards `host.heap_end`. */
  struct bt_host host;
  /* A collection is due once the heap pointer is past this. BT_SLACK_WORDS beyond it are within `host.heap_end`. */
  char *heap_limit;
  /* Compiled code overwrites a field at or above this address without calling bt_store. */
  char *young_start;
  /* bt_collector_bytes of zeros, for the collector to use as it likes. */
  void *collector;

  /* The roots are these two values, the slots, and the exchange words that bt_collect is told of. */
  value stack;
  value root_table;
  value *slots;
  uint32_t slot_count;

  int32_t depth_budget;
  struct bt_runtime_state runtime;
  struct bt_session *session;
  /* Carry arguments and results to and from compiled code. */
  value exchange[];
};

/* ---- The collector's interface: a collector is a file that defines these ---- */

extern const size_t bt_collector_bytes;
/* Takes `bytes` from `start` as the heap, sets the four pointers above, and fills the slots with BT_SMALL(0). */
void bt_initialise_heap(prog_thread_info *t, char *start, uintptr_t bytes, uintptr_t nursery_bytes);
/* Moves `host.heap_end` so that `bytes` are free, or fails. It must not move the heap pointer or any block. */
void bt_reserve(prog_thread_info *t, uintptr_t bytes);
/* Overwrites a field of a block that may be old. */
void bt_store(prog_thread_info *t, value *field, value contents);
/*
 * Makes room, or fails; only `live` exchange words are roots. Only these two move blocks. A word that is odd, or that
 * points outside the heap, is to be left alone. What no root reaches may be uninitialised.
 */
void bt_collect(prog_thread_info *t, uint32_t live);
/* Frees as much as it can, with no exchange word live, and does not fail. */
void bt_collect_all(prog_thread_info *t);

/* For a collector to call: abandons the running call, with BT_OUT_OF_MEMORY for instance. */
void bt_fail(prog_thread_info *t, uint32_t failure);

/* ---- The compiled program ---- */

extern const value bt_erased[];
extern const uint16_t bt_entry_arities[];
value bt_apply(prog_thread_info *t, int32_t depth, uint32_t code, uint32_t count);
