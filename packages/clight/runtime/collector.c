/*
 * A generational copying collector in one contiguous heap:
 *
 *     | old blocks | gap | young blocks | free ...
 *     old_start    old_top   bt_young_start   heap_pointer
 *
 * The nursery comes last, so it can stretch to hold anything, and allocation never has to collect. A minor collection
 * copies the surviving young blocks into the gap. If they might not fit, a major one copies all survivors to beyond the
 * heap pointer and slides them back. Memory for that copy is committed beforehand, so a collection cannot fail midway.
 */
#include "runtime.h"

#define KILOBYTE ((size_t)1024)
#define FIRST_NURSERY_BYTES (256 * KILOBYTE)
#define USUAL_NURSERY_BYTES (1024 * KILOBYTE)
#define LARGEST_NURSERY_BYTES (32768 * KILOBYTE)
#define SLACK_BYTES (BT_SLACK_WORDS * sizeof(value))
#define WHOLE_WORDS(bytes) ((bytes) & ~(size_t)7)

char *bt_heap_limit;
char *bt_young_start;

static char *old_start;
static char *old_top;
/* No block lies further than this from old_start: the other half of the heap is for copying into. */
static size_t capacity;
static size_t nursery_bytes;
static int nursery_adapts;

/* Fields of old blocks that may hold young ones: a list of [next, field] cells, kept in the nursery. */
static value *remembered;

/* Reference blocks are chained through their one field, which is not scanned. */
static value *young_references;
static value *old_references;

/* The collection in progress moves the blocks from condemned_start on. A copy will end up `slide` bytes lower. */
static char *condemned_start;
static char *copy_top;
static size_t slide;
static value moving;

/* Commits the heap up to `wanted` bytes from its start, or as far as possible, and returns how far that is. */
static size_t commit(size_t wanted) {
  size_t granted;
  if (wanted > capacity) wanted = capacity;
  granted = WHOLE_WORDS(bt_commit(2 * wanted) / 2);
  return granted < wanted ? granted : wanted;
}

void bt_reserve(size_t bytes) {
  size_t used = (size_t)(bt_host.heap_pointer - old_start);
  size_t granted;
  if (bytes > capacity) bt_fail(BT_OUT_OF_MEMORY);
  granted = commit(used + bytes + 64 * KILOBYTE);
  if (granted < used + bytes) bt_fail(BT_OUT_OF_MEMORY);
  if (old_start + granted > bt_host.heap_end) bt_host.heap_end = old_start + granted;
}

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

void bt_store(value *field, value contents) {
  if ((char *)field < bt_young_start && !BT_IS_SMALL(contents)) {
    value *cell = bt_allocate(2);
    cell[0] = BT_VALUE(remembered);
    cell[1] = BT_VALUE(field);
    remembered = cell;
  }
  *field = contents;
}

value bt_make_reference(uint32_t index) {
  value *block = bt_allocate(2);
  block[0] = BT_HEADER(BT_REFERENCE, index, 2);
  block[1] = BT_VALUE(young_references);
  young_references = block;
  return BT_VALUE(block);
}

/* Updates `count` fields, and copies all that they reach, breadth first. */
static void trace(value *field, size_t count) {
  uintptr_t condemned = (uintptr_t)condemned_start;
  uintptr_t condemned_bytes = (uintptr_t)bt_host.heap_pointer - condemned;
  uintptr_t offset = slide;
  value *end = field + count;
  value *top = (value *)copy_top;
  value *unscanned = top;
  for (;;) {
    value header;
    for (; field < end; field++) {
      value *block = BT_BLOCK(*field);
      if (BT_IS_SMALL((uintptr_t)block) || (uintptr_t)block - condemned >= condemned_bytes) continue;
      header = *block;
      if (BT_KIND(header) != 0) {
        value *source = block + 1;
        value *copy = top;
        top = (value *)((char *)copy + BT_BYTES(header));
        *copy = header;
        header = BT_VALUE((char *)copy - offset);
        *block = header;
        /* Every block in the heap has a field. */
        copy++;
        do *copy++ = *source++;
        while (copy < top);
      }
      *field = header;
    }
    if (unscanned == top) break;
    header = *unscanned;
    field = unscanned + 1;
    unscanned = (value *)((char *)unscanned + BT_BYTES(header));
    end = BT_KIND(header) <= BT_FRAME ? unscanned : field;
  }
  copy_top = (char *)top;
}

/* Sorts a chain of condemned references into the old and the dead. The dead are kept until the host has seen them. */
static void sweep_references(value *block) {
  while (block != NULL) {
    value *next = BT_BLOCK(block[1]);
    value **chain = BT_KIND(*block) == 0 ? &old_references : &bt_host.dead_references;
    moving = BT_VALUE(block);
    trace(&moving, 1);
    ((value *)((char *)BT_BLOCK(moving) + slide))[1] = BT_VALUE(*chain);
    *chain = BT_BLOCK(moving);
    block = next;
  }
}

/* Copies the survivors from `start` on to `destination`, as if they were at `home`. Returns their size. */
static size_t evacuate(char *start, char *destination, char *home, uint32_t live) {
  condemned_start = start;
  copy_top = destination;
  slide = (size_t)(destination - home);
  trace(bt_exchange, live);
  trace(&bt_stack, 1);
  trace(&bt_root_table, 1);
  trace(bt_slots, bt_slot_count);
  for (; remembered != NULL; remembered = BT_BLOCK(remembered[0])) trace(BT_BLOCK(remembered[1]), 1);
  if (start == old_start) {
    value *old = old_references;
    value *dead = bt_host.dead_references;
    old_references = NULL;
    bt_host.dead_references = NULL;
    sweep_references(old);
    sweep_references(dead);
  }
  sweep_references(young_references);
  young_references = NULL;
  return (size_t)(copy_top - destination);
}

/* Starts an empty nursery, as large as it should be or as memory allows. */
static void open_nursery(void) {
  size_t start = (size_t)(bt_young_start - old_start);
  size_t gap = (size_t)(bt_young_start - old_top);
  size_t bytes = commit(start + nursery_bytes + SLACK_BYTES) - start;
  bt_host.heap_pointer = bt_young_start;
  bt_host.heap_end = bt_young_start + bytes;
  /* Near the end of memory, half is left for the frames that are saved when it fills up. */
  if (bytes < nursery_bytes + SLACK_BYTES || (gap < bytes && start + 2 * bytes > capacity)) bytes = WHOLE_WORDS(bytes / 2);
  bt_heap_limit = bt_young_start + bytes - SLACK_BYTES;
}

/* Leaves a gap in proportion to the old blocks, so that major collections take amortised constant time. */
static void place_nursery(void) {
  size_t old = (size_t)(old_top - old_start);
  size_t gap = old + 4 * nursery_bytes;
  size_t room;
  if (gap > capacity / 2) gap = WHOLE_WORDS(capacity / 2);
  room = commit(old + gap + 2 * (nursery_bytes + SLACK_BYTES)) - old;
  if (room < gap + 2 * (nursery_bytes + SLACK_BYTES)) gap = WHOLE_WORDS(room / 2);
  bt_young_start = old_top + gap;
  open_nursery();
}

static void collect_major(uint32_t live) {
  char *destination = bt_host.heap_pointer;
  size_t survivors;
  remembered = NULL;
  survivors = evacuate(old_start, destination, old_start, live);
  memmove(old_start, destination, survivors);
  old_top = old_start + survivors;
  place_nursery();
}

void bt_collect(uint32_t live) {
  size_t young = (size_t)(bt_host.heap_pointer - bt_young_start);
  size_t old;
  if (bt_host.pins != 0) {
    bt_reserve(nursery_bytes + SLACK_BYTES);
    bt_heap_limit = bt_host.heap_pointer + nursery_bytes;
    return;
  }
  bt_probe_stack();
  if (young <= (size_t)(bt_young_start - old_top)) {
    size_t survivors = evacuate(bt_young_start, old_top, old_top, live);
    old_top += survivors;
    if (nursery_adapts && nursery_bytes < (survivors > young / 16 ? LARGEST_NURSERY_BYTES : USUAL_NURSERY_BYTES))
      nursery_bytes *= 2;
    open_nursery();
    return;
  }
  collect_major(live);
  /* With so little room the program would do little but collect. */
  old = (size_t)(old_top - old_start);
  if (commit(old + old / 8 + 8 * SLACK_BYTES) < old + old / 8 + 8 * SLACK_BYTES) bt_fail(BT_OUT_OF_MEMORY);
}

void bt_collect_all(void) {
  if (bt_host.pins != 0) return;
  bt_probe_stack();
  collect_major(0);
}

void bt_initialise_heap(char *start, size_t bytes, size_t nursery) {
  uint32_t slot;
  for (slot = 0; slot < bt_slot_count; slot++) bt_slots[slot] = BT_SMALL(0);
  old_start = start;
  old_top = start;
  capacity = WHOLE_WORDS(bytes / 2);
  nursery_adapts = nursery == 0;
  nursery_bytes = nursery_adapts ? FIRST_NURSERY_BYTES : nursery;
  place_nursery();
}
