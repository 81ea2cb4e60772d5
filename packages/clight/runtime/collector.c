/*
 * A generational copying collector in one contiguous heap:
 *
 *     | old blocks | young blocks | free ...
 *     heap_start   bt_young_start heap_pointer
 *
 * The nursery comes last, so it can stretch to hold anything, and allocation never has to collect. A collection copies
 * the survivors, of the nursery or of the whole heap, to beyond the heap pointer, and then slides them back in one
 * move. That move is cheap beside touching fresh pages, of which this layout needs few. Memory for the copy is
 * committed beforehand, so a collection cannot fail midway.
 */
#include "runtime.h"

#define KILOBYTE ((size_t)1024)
#define FIRST_NURSERY_BYTES (256 * KILOBYTE)
#define USUAL_NURSERY_BYTES (512 * KILOBYTE)
#define LARGEST_NURSERY_BYTES (4096 * KILOBYTE)
#define SLACK_BYTES (BT_SLACK_WORDS * sizeof(value))
#define WHOLE_WORDS(bytes) ((bytes) & ~(size_t)7)

char *bt_heap_limit;
char *bt_young_start;

static char *heap_start;
/* No block lies further than this from heap_start: the other half of the heap is for copying into. */
static size_t capacity;
/* The bytes that the last collection of each kind copied. */
static size_t major_survivors;
static size_t minor_survivors;
static size_t nursery_bytes;
static int nursery_adapts;

/* The fields of old blocks that may hold young ones. The list is kept in the nursery, and may name a field twice. */
struct remembered {
  struct remembered *next;
  value *field;
  value moved_contents;
};
static struct remembered *remembered;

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

static int has_room(size_t bytes) { return commit(bytes) >= WHOLE_WORDS(bytes); }

void bt_reserve(size_t bytes) {
  size_t used = (size_t)(bt_host.heap_pointer - heap_start);
  size_t granted;
  if (bytes > capacity) bt_fail(BT_OUT_OF_MEMORY);
  granted = commit(used + bytes + 64 * KILOBYTE);
  if (granted < used + bytes) bt_fail(BT_OUT_OF_MEMORY);
  if (heap_start + granted > bt_host.heap_end) bt_host.heap_end = heap_start + granted;
}

void bt_store(value *field, value contents) {
  if ((char *)field < bt_young_start && !BT_IS_SMALL(contents)) {
    struct remembered *entry = (struct remembered *)bt_allocate(sizeof(struct remembered) / sizeof(value));
    entry->next = remembered;
    entry->field = field;
    remembered = entry;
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

/*
 * Updates `count` fields, and copies all that they reach. It goes depth first, which keeps a block near its children:
 * the originals of the copies that have yet to be scanned form a stack, linked through their first field.
 */
static void trace(value *field, size_t count) {
  uintptr_t condemned = (uintptr_t)condemned_start;
  /* The copies begin where the condemned blocks end, so this is also the size of those. */
  uintptr_t offset = slide;
  value *end = field + count;
  value *top = (value *)copy_top;
  value *unscanned = NULL;
  for (;;) {
    while (end != field) {
      value *block = BT_BLOCK(*--end);
      value header;
      if (BT_IS_SMALL((uintptr_t)block) || (uintptr_t)block - condemned >= offset) continue;
      header = *block;
      if (BT_KIND(header) != 0) {
        value *source = block;
        value *copy = top;
        value moved = BT_VALUE((char *)copy - offset);
        top = (value *)((char *)copy + BT_BYTES(header));
        *copy = header;
        copy++;
        /* Every block in the heap has a field. */
        do {
          source++;
          *copy = *source;
          copy++;
        } while (copy != top);
        if (BT_KIND(header) <= BT_FRAME) {
          block[1] = BT_VALUE(unscanned);
          unscanned = block;
        }
        *block = moved;
        header = moved;
      }
      *end = header;
    }
    if (unscanned == NULL) break;
    field = (value *)((char *)BT_BLOCK(unscanned[0]) + offset);
    unscanned = BT_BLOCK(unscanned[1]);
    end = (value *)((char *)field + BT_BYTES(*field));
    field++;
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

/* No field changes until all have been read, since a block's new address may be another's old one. */
static void trace_remembered(void) {
  struct remembered *entry;
  for (entry = remembered; entry != NULL; entry = entry->next) {
    entry->moved_contents = *entry->field;
    trace(&entry->moved_contents, 1);
  }
  for (; remembered != NULL; remembered = remembered->next) *remembered->field = remembered->moved_contents;
}

/* Collects the young blocks, or all of them. The survivors become old; returns their size. */
static size_t evacuate(int is_major, uint32_t live) {
  size_t survivors;
  bt_probe_stack();
  condemned_start = is_major ? heap_start : bt_young_start;
  copy_top = bt_host.heap_pointer;
  slide = (size_t)(copy_top - condemned_start);
  trace(bt_exchange, live);
  trace(&bt_stack, 1);
  trace(&bt_root_table, 1);
  trace(bt_slots, bt_slot_count);
  if (is_major) {
    value *old = old_references;
    value *dead = bt_host.dead_references;
    remembered = NULL;
    old_references = NULL;
    bt_host.dead_references = NULL;
    sweep_references(old);
    sweep_references(dead);
  }
  trace_remembered();
  sweep_references(young_references);
  young_references = NULL;
  survivors = (size_t)(copy_top - bt_host.heap_pointer);
  memmove(condemned_start, bt_host.heap_pointer, survivors);
  bt_young_start = condemned_start + survivors;
  if (is_major) major_survivors = survivors;
  /* An old figure fades, so that a minor collection is tried again before long. */
  minor_survivors = is_major ? minor_survivors - minor_survivors / 8 : survivors;
  return survivors;
}

/* Starts an empty nursery, as large as it should be or as memory allows. */
static void open_nursery(void) {
  size_t old = (size_t)(bt_young_start - heap_start);
  size_t room = commit(old + 2 * (nursery_bytes + SLACK_BYTES)) - old;
  bt_host.heap_pointer = bt_young_start;
  bt_host.heap_end = bt_young_start + room;
  /* Half is left for the frames that are saved when it fills up. */
  bt_heap_limit = bt_young_start + WHOLE_WORDS(room / 2) - SLACK_BYTES;
}

/*
 * A dead old block that was overwritten keeps its young successors alive through a minor collection: one forced
 * suspension can hold on to a whole stream. So where fields are remembered, the kind that last copied less is chosen.
 */
static int should_be_major(size_t old, size_t young) {
  /* In proportion to what survived, so that major collections take amortised constant time. */
  if (old > 2 * (major_survivors + nursery_bytes)) return 1;
  /* Near the end of memory, minor collections would only halve the nursery again and again. */
  if (!has_room(old + old / 16 + young + young / 2 + 8 * SLACK_BYTES)) return 1;
  return remembered != NULL && major_survivors < minor_survivors;
}

/* A larger nursery gives blocks time to die, and a smaller one stays in the processor's cache. */
static void adapt_nursery(size_t young, size_t survivors) {
  if (nursery_bytes < (survivors > young / 16 ? LARGEST_NURSERY_BYTES : USUAL_NURSERY_BYTES)) nursery_bytes *= 2;
  else if (nursery_bytes > USUAL_NURSERY_BYTES && survivors < young / 256) nursery_bytes /= 2;
}

void bt_collect(uint32_t live) {
  size_t young = (size_t)(bt_host.heap_pointer - bt_young_start);
  size_t survivors;
  int is_major;
  if (bt_host.pins != 0) {
    bt_reserve(nursery_bytes + SLACK_BYTES);
    bt_heap_limit = bt_host.heap_pointer + nursery_bytes;
    return;
  }
  is_major = should_be_major((size_t)(bt_young_start - heap_start), young);
  survivors = evacuate(is_major, live);
  if (nursery_adapts) adapt_nursery(young, survivors);
  open_nursery();
  /* With so little room the program would do little but collect. */
  if (!is_major) return;
  if (!has_room(survivors + survivors / 8 + 8 * SLACK_BYTES)) bt_fail(BT_OUT_OF_MEMORY);
}

void bt_collect_all(void) {
  if (bt_host.pins != 0) return;
  evacuate(1, 0);
  open_nursery();
}

void bt_initialise_heap(char *start, size_t bytes, size_t nursery) {
  uint32_t slot;
  for (slot = 0; slot < bt_slot_count; slot++) bt_slots[slot] = BT_SMALL(0);
  heap_start = start;
  bt_young_start = start;
  capacity = WHOLE_WORDS(bytes / 2);
  nursery_adapts = nursery == 0;
  nursery_bytes = nursery_adapts ? FIRST_NURSERY_BYTES : nursery;
  open_nursery();
}
