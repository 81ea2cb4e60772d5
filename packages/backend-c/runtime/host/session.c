/* ---- What the host's side of an instance keeps, and how it fails ---- */

/* After a longjmp nothing is read but `t`, which never changes. */
#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC diagnostic ignored "-Wclobbered"
#endif

/* An array from malloc. */
struct vector {
  void *items;
  size_t length;
  size_t capacity;
};
#define ITEMS(type, vector) ((type *)(vector).items)

/* A call of one of the public functions. A failure at any depth within it comes back to `escape`. */
struct activation {
  jmp_buf escape;
  const char *name;
  size_t scope;
};

/* A type whose variables are numbered from `base` on, which keeps those of different types apart. */
struct term {
  uint32_t type;
  uint32_t base;
};

#define MESSAGE_BYTES 400

struct bt_session {
  struct activation *activation;
  prog_status failure;
  char message[MESSAGE_BYTES];
  size_t message_length;
  int ran_out_of_memory;
  void *own_heap;
  size_t max_bytes;

  /* Of struct handle, by root; and the roots of those that belong to scopes, oldest first. */
  struct vector handles;
  struct vector scoped;
  uint32_t serial;
  /* A callback may not close the scopes of its caller. */
  size_t scope_floor;
  uint32_t callback_depth;

  /* Of struct type; a hash table of their positions; and of struct term, for each variable that is being matched. */
  struct vector types;
  struct vector type_index;
  struct vector bindings;
  uint32_t free_variables;
  uint32_t match_steps;

  /* Scratch space, kept here so that a failure leaks nothing. */
  struct vector text;
  struct vector pending;
  struct vector copy;
};

static void close_scope(prog_thread_info *t, size_t scope);

/* Opens every public function that can fail. A status converts to the failed value that stands for it. */
#define ENTER(t, function_name) \
  struct activation activation; \
  if (t == NULL) return PROG_BAD_ARGUMENT; \
  activation.name = function_name; \
  activation.scope = t->session->scoped.length; \
  t->session->activation = &activation; \
  t->session->failure = PROG_OK; \
  (void)setjmp(activation.escape); \
  if (t->session->failure != PROG_OK) return t->session->failure

/* Adds to the message, as far as there is room. */
static void say(prog_thread_info *t, const char *text) {
  struct bt_session *session = t->session;
  for (; *text != 0 && session->message_length < MESSAGE_BYTES - 1; text++) {
    session->message[session->message_length] = *text;
    session->message_length++;
  }
  session->message[session->message_length] = 0;
}

static void say_number(prog_thread_info *t, uint64_t n) {
  char digit[2] = "0";
  if (n >= 10) say_number(t, n / 10);
  digit[0] = (char)('0' + n % 10);
  say(t, digit);
}

static void begin_message(prog_thread_info *t, const char *text) {
  t->session->message_length = 0;
  say(t, t->session->activation->name);
  say(t, text);
}

static void escape(prog_thread_info *t, prog_status status) {
  close_scope(t, t->session->activation->scope);
  t->stack = BT_SMALL(0);
  t->session->failure = status;
  longjmp(t->session->activation->escape, 1);
}

static void refuse(prog_thread_info *t, prog_status status, const char *reason) {
  begin_message(t, ": ");
  say(t, reason);
  escape(t, status);
}

void bt_fail(prog_thread_info *t, uint32_t failure) {
  if (failure == BT_ABSURD) refuse(t, PROG_ABSURD, "reached an impossible case: a lemma that it relies on is false");
  t->session->ran_out_of_memory = 1;
  refuse(t, PROG_OUT_OF_MEMORY, "out of memory");
}

static void require_pointer(prog_thread_info *t, const void *pointer) {
  if (pointer == NULL) refuse(t, PROG_BAD_ARGUMENT, "a pointer is NULL");
}

/* Appends `count` items of `size` bytes, and gives the first. No vector grows larger than the heap may. */
static void *extend(prog_thread_info *t, struct vector *vector, size_t count, size_t size) {
  size_t length = vector->length;
  size_t most = t->session->max_bytes / size;
  if (count > most - length) bt_fail(t, BT_OUT_OF_MEMORY);
  if (vector->items == NULL || (length + count) * size > vector->capacity) {
    size_t capacity = (length + count < most / 2 ? 2 * (length + count) + 1 : most) * size;
    void *items = realloc(vector->items, capacity);
    if (items == NULL) bt_fail(t, BT_OUT_OF_MEMORY);
    vector->items = items;
    vector->capacity = capacity;
  }
  vector->length = length + count;
  return (char *)vector->items + length * size;
}

/* Replaces the contents with `count` items that are all zeros. */
static void *fill_with_zeros(prog_thread_info *t, struct vector *vector, size_t count, size_t size) {
  void *items;
  vector->length = 0;
  items = extend(t, vector, count, size);
  return memset(items, 0, count * size);
}

static uint32_t scramble(uint64_t key) { return (uint32_t)(key * 0x9e3779b97f4a7c15ULL >> 32); }

/* For a public function that allocates, to call before it reads any value: only handles survive this. */
static void collect_if_due(prog_thread_info *t) {
  if (t->session->ran_out_of_memory) bt_collect_all(t);
  t->session->ran_out_of_memory = 0;
  if (t->host.heap_pointer > t->heap_limit) bt_collect(t, 0);
}
