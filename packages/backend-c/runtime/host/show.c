/* ---- Values in Coq's syntax. What is yet to be written waits on a stack in memory, so depth is no limit. ---- */

enum context { ALONE, AS_ARGUMENT, AFTER_ITEM, STARTING_TUPLE };

/* Some text, unless that is NULL. */
struct piece {
  const char *text;
  struct typed subject;
  enum context context;
};

static void write_text(prog_thread_info *t, const char *text) {
  for (; *text != 0; text++) write_character(t, *text);
}

static void postpone_text(prog_thread_info *t, const char *text) {
  struct piece *piece = extend(t, &t->session->pending, 1, sizeof(struct piece));
  piece->text = text;
}

static void postpone(prog_thread_info *t, value raw, uint32_t type, enum context context) {
  struct piece *piece = extend(t, &t->session->pending, 1, sizeof(struct piece));
  piece->text = NULL;
  piece->subject.raw = raw;
  piece->subject.type = type;
  piece->context = context;
}

/* Closes itself once all that is postponed after it has been written. */
static void parenthesise(prog_thread_info *t) {
  write_text(t, "(");
  postpone_text(t, ")");
}

static void write_integer(prog_thread_info *t, value n) {
  value powers[MOST_HALVINGS];
  value *mark = (value *)t->host.heap_pointer;
  /* A word takes fewer than 20 digits. */
  size_t count = 20 * (BT_IS_SMALL(n) ? 1 : (size_t)BT_WORDS(*BT_BLOCK(n)) - 1);
  size_t zeros = 0;
  char *digits;
  if (IS_NEGATIVE_NUMBER(n)) {
    write_text(t, "-");
    n = bt_sub(t, BT_SMALL(0), n);
  }
  digits = extend(t, &t->session->text, count, 1);
  tabulate_powers(t, powers, count);
  to_decimal(t, powers, n, digits, count);
  while (zeros < count - 1 && digits[zeros] == '0') zeros++;
  memmove(digits, digits + zeros, count - zeros);
  t->session->text.length -= zeros;
  bt_release(t, mark);
}

/* In hexadecimal, which is exact. */
static void write_float(prog_thread_info *t, uint64_t bits, enum context context) {
  uint64_t fraction = bits << 12;
  int64_t exponent = (int64_t)(bits >> 52 & 0x7ff);
  if (exponent == 0x7ff) {
    write_text(t, fraction != 0 ? "nan" : bits >> 63 ? "neg_infinity" : "infinity");
    return;
  }
  if (bits >> 63 && context == AS_ARGUMENT) parenthesise(t);
  write_text(t, bits >> 63 ? "-0x" : "0x");
  write_text(t, exponent == 0 ? "0" : "1");
  if (fraction != 0) write_text(t, ".");
  for (; fraction != 0; fraction <<= 4) write_character(t, "0123456789abcdef"[fraction >> 60]);
  write_text(t, "p");
  write_integer(t, BT_SMALL(bits << 1 == 0 ? 0 : exponent == 0 ? -1022 : exponent - 1023));
}

static void write_quoted_character(prog_thread_info *t, int64_t code) {
  if (code == '"') write_character(t, code);
  write_character(t, code);
}

static void write_ascii(prog_thread_info *t, int64_t code) {
  int64_t unit;
  write_text(t, "\"");
  if (code >= ' ' && code <= '~') write_quoted_character(t, code);
  else
    for (unit = 100; unit > 0; unit /= 10) write_character(t, '0' + code / unit % 10);
  write_text(t, "\"");
}

static void write_string(prog_thread_info *t, value string) {
  write_text(t, "\"");
  for (; !BT_IS_SMALL(string); string = TAIL(string)) write_quoted_character(t, BT_UNTAG(HEAD(string)));
  write_text(t, "\"");
}

static void write_list(prog_thread_info *t, const struct typed *list, enum context context) {
  if (context != AFTER_ITEM) write_text(t, "[");
  if (BT_IS_SMALL(list->raw)) {
    write_text(t, "]");
    return;
  }
  if (context == AFTER_ITEM) write_text(t, "; ");
  postpone(t, TAIL(list->raw), list->type, AFTER_ITEM);
  postpone(t, HEAD(list->raw), TYPE(t, list->type)->right, ALONE);
}

static void write_tuple(prog_thread_info *t, const struct typed *pair, enum context context) {
  if (context != STARTING_TUPLE) parenthesise(t);
  postpone(t, BT_BLOCK(pair->raw)[2], TYPE(t, pair->type)->right, ALONE);
  postpone_text(t, ", ");
  postpone(t, BT_BLOCK(pair->raw)[1], TYPE(t, TYPE(t, pair->type)->left)->right, STARTING_TUPLE);
}

static void write_constructor(prog_thread_info *t, const struct typed *subject, int is_record, enum context context) {
  const struct bt_constructor *constructor = open_constructor(t, subject);
  uint32_t i = constructor->arity;
  if (i > 0 && is_record) postpone_text(t, " |}");
  else {
    if (i > 0 && context == AS_ARGUMENT) parenthesise(t);
    write_text(t, constructor->name);
  }
  while (i > 0) {
    struct typed field;
    i--;
    field_of(t, constructor, subject->raw, i, &field);
    postpone(t, field.raw, field.type, is_record ? ALONE : AS_ARGUMENT);
    postpone_text(t, is_record ? " := " : " ");
    if (!is_record) continue;
    postpone_text(t, bt_program.phrases[constructor->field_names + i]);
    postpone_text(t, i == 0 ? "{| " : "; ");
  }
}

static void write_value(prog_thread_info *t, struct typed *subject, enum context context) {
  const struct bt_former *former = reveal(t, subject);
  value raw = subject->raw;
  switch (former->kind) {
  case BT_INT:
    raw = number_of(t, (uint64_t)raw >> 1, 0);
    write_integer(t, raw);
    break;
  case BT_NAT:
  case BT_N:
  case BT_POSITIVE:
  case BT_Z:
    if (IS_NEGATIVE_NUMBER(raw) && context == AS_ARGUMENT) parenthesise(t);
    write_integer(t, raw);
    break;
  case BT_FLOAT:
    write_float(t, (uint64_t)BT_BLOCK(raw)[1], context);
    break;
  case BT_ASCII:
    write_ascii(t, BT_UNTAG(raw));
    break;
  case BT_STRING:
    write_string(t, raw);
    break;
  case BT_LIST:
    write_list(t, subject, context);
    break;
  case BT_PAIR:
    write_tuple(t, subject, context);
    break;
  case BT_BOOL:
  case BT_VARIANT:
  case BT_RECORD:
    write_constructor(t, subject, former->kind == BT_RECORD, context);
    break;
  default:
    write_text(t, former->kind == BT_ERASED ? "_" : former->kind == BT_FUNCTION ? "<fun>" : "<abstract>");
  }
}

/* Leaves the text, and a NUL, in the session's buffer. */
static void show(prog_thread_info *t, prog_value v) {
  struct vector *pending = &t->session->pending;
  struct piece piece;
  collect_if_due(t);
  look_up(t, v, &piece.subject);
  t->session->text.length = 0;
  pending->length = 0;
  write_value(t, &piece.subject, ALONE);
  while (pending->length > 0) {
    pending->length--;
    piece = ITEMS(struct piece, *pending)[pending->length];
    if (piece.text != NULL) write_text(t, piece.text);
    else write_value(t, &piece.subject, piece.context);
  }
  write_character(t, 0);
}

prog_status prog_show(prog_thread_info *t, prog_value v, const char **text) {
  ENTER(t, "show");
  require_pointer(t, text);
  show(t, v);
  *text = t->session->text.items;
  return PROG_OK;
}

prog_status prog_print(prog_thread_info *t, prog_value v, FILE *file) {
  size_t written;
  ENTER(t, "print");
  require_pointer(t, file);
  show(t, v);
  written = fwrite(t->session->text.items, 1, t->session->text.length - 1, file);
  if (written != t->session->text.length - 1) refuse(t, PROG_FAILED, "cannot write to the file");
  return PROG_OK;
}
