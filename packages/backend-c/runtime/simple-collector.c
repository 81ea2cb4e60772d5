/* The simplest collector: the heap has two halves, and a collection copies all that is live into the other one. */
#include "prog_internal.h"

#define SLACK_BYTES (BT_SLACK_WORDS * sizeof(value))
#define DEFAULT_NURSERY_BYTES (1024 * 1024)

struct halves {
  char *current;
  char *other;
  size_t bytes;
  size_t nursery_bytes;
};

const size_t bt_collector_bytes = sizeof(struct halves);

/* Allows as much allocation as there is live data, so that copying takes amortised constant time. */
static void set_limit(prog_thread_info *t) {
  struct halves *halves = t->collector;
  size_t live = (size_t)(t->host.heap_pointer - halves->current);
  size_t wanted = live + halves->nursery_bytes + SLACK_BYTES;
  /* Half of the room is left for the frames that are saved when the limit is reached. */
  size_t available = (halves->bytes - live) / 2;
  t->host.heap_end = halves->current + halves->bytes;
  t->heap_limit = t->host.heap_pointer + (wanted < available ? wanted : available) - SLACK_BYTES;
  t->young_start = halves->current;
}

void bt_initialise_heap(prog_thread_info *t, char *start, uintptr_t bytes, uintptr_t nursery_bytes) {
  struct halves *halves = t->collector;
  uint32_t slot;
  halves->bytes = bytes / (2 * sizeof(value)) * sizeof(value);
  halves->current = start;
  halves->other = start + halves->bytes;
  halves->nursery_bytes = nursery_bytes == 0 ? DEFAULT_NURSERY_BYTES : nursery_bytes;
  for (slot = 0; slot < t->slot_count; slot++) t->slots[slot] = BT_SMALL(0);
  t->host.heap_pointer = start;
  set_limit(t);
}

void bt_reserve(prog_thread_info *t, uintptr_t bytes) {
  if (bytes > (uintptr_t)(t->host.heap_end - t->host.heap_pointer)) bt_fail(t, BT_OUT_OF_MEMORY);
}

void bt_store(prog_thread_info *t, value *field, value contents) {
  (void)t;
  *field = contents;
}

/* Points each field at the copy of its block. The header of a block that has been copied is the copy's address. */
static void forward(prog_thread_info *t, value *fields, size_t count) {
  struct halves *halves = t->collector;
  size_t i;
  for (i = 0; i < count; i++) {
    value *block;
    if (BT_IS_SMALL(fields[i]) || (uintptr_t)fields[i] - (uintptr_t)halves->other >= halves->bytes) continue;
    block = BT_BLOCK(fields[i]);
    if (BT_KIND(block[0]) != 0) {
      char *copy = t->host.heap_pointer;
      t->host.heap_pointer = copy + BT_BYTES(block[0]);
      memcpy(copy, block, BT_BYTES(block[0]));
      block[0] = BT_VALUE(copy);
    }
    fields[i] = block[0];
  }
}

static void copy_live(prog_thread_info *t, uint32_t live) {
  struct halves *halves = t->collector;
  char *destination = halves->other;
  value *block;
  halves->other = halves->current;
  halves->current = destination;
  t->host.heap_pointer = destination;
  forward(t, &t->stack, 1);
  forward(t, &t->root_table, 1);
  forward(t, t->slots, t->slot_count);
  forward(t, t->exchange, live);
  for (block = (value *)destination; (char *)block < t->host.heap_pointer; block += BT_WORDS(block[0]))
    if (BT_KIND(block[0]) <= BT_FRAME) forward(t, block + 1, BT_WORDS(block[0]) - 1);
  set_limit(t);
}

void bt_collect(prog_thread_info *t, uint32_t live) {
  struct halves *halves = t->collector;
  copy_live(t, live);
  /* With less room than this the program would do little but collect. */
  bt_reserve(t, halves->bytes / 8 + 2 * SLACK_BYTES);
}

void bt_collect_all(prog_thread_info *t) { copy_live(t, 0); }
