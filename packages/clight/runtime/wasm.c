/* The runtime for WebAssembly: the platform's part, and the exports that src/abi.ts describes. */
#include "collector.c"
#include "common.c"

#define PAGE_BYTES 65536

/* The program provides these. */
extern const size_t bt_memory_pages;
extern const size_t bt_nursery_bytes;

static size_t committed_bytes;

void bt_fail(uint32_t failure) {
  bt_host.failure = failure;
  bt_stack = BT_SMALL(0);
  __builtin_trap();
}

static int grow_memory(size_t pages) {
  if (__builtin_wasm_memory_grow(0, pages) == (size_t)-1) return 0;
  committed_bytes += pages * PAGE_BYTES;
  return 1;
}

size_t bt_commit(size_t bytes) {
  if (bytes > committed_bytes) {
    size_t pages = (bytes - committed_bytes + PAGE_BYTES - 1) / PAGE_BYTES;
    /* Growing is slow and untouched pages are free, so ask for more than is needed. */
    if (!grow_memory(pages + committed_bytes / PAGE_BYTES / 2)) grow_memory(pages);
  }
  return committed_bytes;
}

__attribute__((noinline)) static void descend(uint32_t levels) {
  if (levels != 0) descend(levels - 1);
}

void bt_probe_stack(void) { descend(64); }

void initialise(void) {
  size_t pages = __builtin_wasm_memory_size(0);
  bt_host.erased = bt_erased;
  bt_initialise_heap((char *)(pages * PAGE_BYTES), (bt_memory_pages - pages) * PAGE_BYTES, bt_nursery_bytes);
}

uint32_t call(uint32_t entry, uint32_t count) { return enter(entry, count); }
uint32_t resume(uint32_t continuation) { return bt_resume(continuation); }
void reserve(size_t bytes) { bt_reserve(bytes); }
void collect(void) { bt_collect_all(); }
uint32_t retain(void) { return bt_add_root(bt_exchange[0]); }
void release(uint32_t root) { bt_remove_root(root); }
value *reference(uint32_t index) { return BT_BLOCK(bt_make_reference(index)); }

uint32_t nextDeadReference(void) {
  value *block = bt_host.dead_references;
  bt_host.dead_references = BT_BLOCK(block[1]);
  return BT_TAG(*block);
}
