/* ---- Copying a value out of the heap: breadth first, with offsets in place of addresses ---- */

/* An entry of the hash table of blocks that have been copied. */
struct copied {
  value original;
  value offset;
};

static struct copied *find_copied(struct copied *table, size_t size, value original) {
  size_t at = scramble((uint64_t)original);
  for (at &= size - 1; table[at].original != 0 && table[at].original != original; at = (at + 1) & (size - 1)) {}
  return table + at;
}

/* Builds a table of twice the size after the present one, and moves it down. */
static void grow_copied(prog_thread_info *t) {
  struct vector *vector = &t->session->pending;
  size_t size = vector->length;
  struct copied *larger = extend(t, vector, 2 * size, sizeof(struct copied));
  struct copied *table = vector->items;
  size_t i;
  memset(larger, 0, 2 * size * sizeof(struct copied));
  for (i = 0; i < size; i++) {
    struct copied *entry = find_copied(larger, 2 * size, table[i].original);
    *entry = table[i];
  }
  memmove(table, larger, 2 * size * sizeof(struct copied));
  vector->length = 2 * size;
}

/* Replaces the word at this position of the copy, which is still an address, with the offset of its block's copy. */
static void export_word(prog_thread_info *t, size_t position, size_t *blocks) {
  struct bt_session *session = t->session;
  value original = ITEMS(value, session->copy)[position];
  struct copied *entry;
  if (BT_IS_SMALL(original)) return;
  if (2 * *blocks >= session->pending.length) grow_copied(t);
  entry = find_copied(session->pending.items, session->pending.length, original);
  if (entry->original == 0 && original != BT_VALUE(bt_erased)) {
    value header = *BT_BLOCK(original);
    value *block;
    if (BT_KIND(header) != BT_DATA && BT_KIND(header) != BT_BIG_INTEGER) header = BT_HEADER(PROG_COPY_OPAQUE, 0, 1);
    entry->original = original;
    entry->offset = (value)(session->copy.length * sizeof(value));
    block = extend(t, &session->copy, BT_WORDS(header), sizeof(value));
    memcpy(block, BT_BLOCK(original), BT_BYTES(header));
    block[0] = header;
    *blocks += 1;
  }
  ITEMS(value, session->copy)[position] = entry->offset;
}

prog_status prog_export(prog_thread_info *t, prog_value v, int64_t **copy, size_t *words) {
  struct vector *made;
  value *root;
  size_t blocks = 0;
  size_t start, end, at;
  ENTER(t, "export");
  require_pointer(t, copy);
  made = &t->session->copy;
  fill_with_zeros(t, &t->session->pending, 16, sizeof(struct copied));
  root = fill_with_zeros(t, made, 1, sizeof(value));
  *root = raw_of(t, v);
  export_word(t, 0, &blocks);
  for (start = 1; start < made->length; start = end) {
    value header = ITEMS(value, *made)[start];
    end = start + BT_WORDS(header);
    for (at = start + 1; BT_KIND(header) == BT_DATA && at < end; at++) export_word(t, at, &blocks);
  }
  *copy = made->items;
  if (words != NULL) *words = made->length;
  made->items = NULL;
  return PROG_OK;
}
