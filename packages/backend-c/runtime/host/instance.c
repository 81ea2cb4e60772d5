/* ---- Making and destroying an instance ---- */

#define SMALLEST_HEAP_BYTES (64 * 1024)
#define LARGEST_STACK_BYTES (1024 * 1024 * 1024)
/* They also carry the arguments of a C function, whose type the program may never have seen. */
#define EXCHANGE_WORDS (bt_program.exchange_words + BT_MOST_TYPE_PARTS)

/* By default the heap is as large as malloc will grant, up to the size that the program was compiled for. */
static void open_heap(prog_thread_info *t, const prog_options *options) {
  size_t bytes = options->max_bytes;
  char *start = options->memory;
  size_t padding;
  if (bytes == 0 && start == NULL) bytes = bt_program.max_bytes < SIZE_MAX / 4 ? (size_t)bt_program.max_bytes : SIZE_MAX / 4;
  if (bytes < SMALLEST_HEAP_BYTES || bytes > SIZE_MAX / 2) escape(t, PROG_BAD_ARGUMENT);
  while (start == NULL) {
    start = malloc(bytes);
    t->session->own_heap = start;
    if (start == NULL) bytes /= 2;
    if (start == NULL && (options->max_bytes != 0 || bytes < SMALLEST_HEAP_BYTES)) escape(t, PROG_OUT_OF_MEMORY);
  }
  t->session->max_bytes = bytes;
  padding = (0 - (uintptr_t)start) % sizeof(value);
  bt_initialise_heap(t, start + padding, bytes - padding, options->nursery_bytes == 0 ? bt_program.nursery_bytes : options->nursery_bytes);
}

static prog_status initialise(prog_thread_info *t, const prog_options *options) {
  size_t stack_bytes = options->stack_bytes == 0 ? bt_program.stack_bytes : options->stack_bytes;
  ENTER(t, "create");
  if (stack_bytes > LARGEST_STACK_BYTES || options->nursery_bytes > SIZE_MAX / 64) return PROG_BAD_ARGUMENT;
  t->host.erased = (value *)bt_erased;
  t->stack = BT_SMALL(0);
  t->root_table = BT_SMALL(0);
  t->slots = t->exchange + EXCHANGE_WORDS;
  t->slot_count = bt_program.slot_count;
  /* Compiled code counts on an even budget. */
  t->depth_budget = (int32_t)(stack_bytes + stack_bytes % 2);
  /* So that the handles of one instance mean nothing to another. */
  t->session->serial = scramble((uintptr_t)t);
  open_heap(t, options);
  load_types(t);
  return PROG_OK;
}

prog_status prog_create(const prog_options *options, prog_thread_info **instance) {
  prog_options defaults = {0, NULL, 0, 0};
  prog_status status = PROG_OUT_OF_MEMORY;
  prog_thread_info *t;
  if (instance == NULL) return PROG_BAD_ARGUMENT;
  *instance = NULL;
  t = calloc(1, sizeof *t + (EXCHANGE_WORDS + bt_program.slot_count) * sizeof(value));
  if (t == NULL) return status;
  t->session = calloc(1, sizeof *t->session);
  t->collector = calloc(1, bt_collector_bytes);
  if (t->session != NULL && t->collector != NULL) status = initialise(t, options == NULL ? &defaults : options);
  if (status == PROG_OK) *instance = t;
  else prog_destroy(t);
  return status;
}

void prog_destroy(prog_thread_info *t) {
  if (t == NULL) return;
  if (t->session != NULL) {
    struct bt_session *session = t->session;
    /* The call that is under way still needs it. */
    if (session->callback_depth > 0) return;
    free(session->own_heap);
    free(session->handles.items);
    free(session->scoped.items);
    free(session->types.items);
    free(session->type_index.items);
    free(session->bindings.items);
    free(session->text.items);
    free(session->pending.items);
    free(session->copy.items);
    free(session);
  }
  free(t->collector);
  free(t);
}

const char *prog_error_message(const prog_thread_info *t) { return t == NULL ? "there is no instance" : t->session->message; }

prog_status prog_collect(prog_thread_info *t) {
  ENTER(t, "collect");
  bt_collect_all(t);
  return PROG_OK;
}
