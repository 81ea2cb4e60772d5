/* ---- Types as text: in messages, and as callers write them ---- */

static void say_type(prog_thread_info *t, uint32_t type, int is_nested) {
  const struct bt_former *former = former_of(t, type);
  uint32_t count = count_arguments(t, type);
  int is_infix = former->kind == BT_FUNCTION || former->kind == BT_PAIR;
  /* A convention and an identity come first, and are not shown. */
  uint32_t first = former->kind == BT_FUNCTION || (former->kind == BT_ABSTRACT && count > 0);
  uint32_t i;
  if (t->session->message_length == MESSAGE_BYTES - 1) return;
  if (is_nested && count > first) say(t, "(");
  if (!is_infix) say(t, former->name);
  for (i = first; i < count; i++) {
    uint32_t argument = argument_of(t, type, i);
    if (!is_infix) say(t, " ");
    else if (i > first) say(t, former->kind == BT_PAIR ? " * " : " -> ");
    say_type(t, argument, 1);
  }
  if (is_nested && count > first) say(t, ")");
}

/* `position` counts from 1, and is 0 for a value that is no argument. */
static void refuse_type(prog_thread_info *t, size_t position, const char *expected_text, uint32_t expected, uint32_t actual) {
  begin_message(t, ": ");
  if (position > 0) {
    say(t, "argument ");
    say_number(t, position);
    say(t, ": ");
  }
  say(t, "expected ");
  say(t, expected_text);
  if (expected != NO_TYPE) say_type(t, expected, 0);
  say(t, ", got ");
  say_type(t, actual, 0);
  escape(t, PROG_BAD_ARGUMENT);
}

/* Matches `actual` against a part of the signature, or refuses it. */
static void require_type(prog_thread_info *t, size_t position, uint32_t expected, uint32_t actual) {
  int fits = matches(t, expected, actual);
  if (fits) return;
  expected = matched(t, expected);
  refuse_type(t, position, "", expected, actual);
}

#define IS_NAME_CHARACTER(c) ((c) != 0 && (c) != ' ' && (c) != '(' && (c) != ')' && (c) != '*' && (c) != '-')

struct type_reader {
  const char *at;
  uint32_t depth;
};

static int skip_symbol(struct type_reader *reader, const char *symbol) {
  size_t length = strlen(symbol);
  int order;
  while (*reader->at == ' ') reader->at++;
  order = strncmp(reader->at, symbol, length);
  if (order == 0) reader->at += length;
  return order == 0;
}

static void refuse_syntax(prog_thread_info *t, const struct type_reader *reader, const char *complaint) {
  begin_message(t, complaint);
  say(t, " at \"");
  say(t, reader->at);
  say(t, "\"");
  escape(t, PROG_BAD_ARGUMENT);
}

static uint32_t read_type(prog_thread_info *t, struct type_reader *reader);

static uint32_t read_atom(prog_thread_info *t, struct type_reader *reader) {
  size_t length = 0;
  uint32_t i;
  int found = skip_symbol(reader, "(");
  if (found) {
    uint32_t type;
    reader->depth++;
    if (reader->depth > BT_MOST_TYPE_PARTS) refuse_syntax(t, reader, ": the type is nested too deeply");
    type = read_type(t, reader);
    reader->depth--;
    found = skip_symbol(reader, ")");
    if (!found) refuse_syntax(t, reader, ": expected a closing parenthesis");
    return type;
  }
  while (IS_NAME_CHARACTER(reader->at[length])) length++;
  for (i = 0; length > 0 && i < bt_program.former_count; i++) {
    const struct bt_former *former = bt_program.formers + i;
    int order = strncmp(reader->at, former->name, length);
    if (order == 0 && former->name[length] == 0 && former->kind != BT_UNKNOWN) {
      reader->at += length;
      return former->type;
    }
  }
  refuse_syntax(t, reader, ": expected the name of a type that the program's interface uses");
  return NO_TYPE;
}

static uint32_t read_application(prog_thread_info *t, struct type_reader *reader) {
  uint32_t type = read_atom(t, reader);
  for (;;) {
    const struct bt_former *former;
    uint32_t argument;
    while (*reader->at == ' ') reader->at++;
    if (*reader->at != '(' && !IS_NAME_CHARACTER(*reader->at)) return type;
    former = former_of(t, type);
    if (former->kind == BT_FUNCTION) refuse_syntax(t, reader, ": a function type takes no argument");
    argument = read_atom(t, reader);
    type = make_type(t, type, argument);
  }
}

static uint32_t read_product(prog_thread_info *t, struct type_reader *reader) {
  uint32_t type = read_application(t, reader);
  for (;;) {
    uint32_t next;
    int goes_on = skip_symbol(reader, "*");
    if (!goes_on) return type;
    type = make_type(t, BUILT_IN(BT_PAIR), type);
    next = read_application(t, reader);
    type = make_type(t, type, next);
  }
}

/* The whole type is a C function's, which suits any convention. One within it is a closure's that takes no proofs. */
static uint32_t convention_for(prog_thread_info *t, const struct type_reader *reader, uint32_t arity) {
  uint32_t i;
  if (reader->depth == 0) return make_type(t, BT_VARIABLE, 0);
  for (i = 0; i < bt_program.former_count; i++)
    if (bt_program.formers[i].kind == BT_CONVENTION && bt_program.formers[i].count == arity) return bt_program.formers[i].type;
  refuse_syntax(t, reader, ": the program's interface has no function like the one that ends");
  return NO_TYPE;
}

static uint32_t read_type(prog_thread_info *t, struct type_reader *reader) {
  uint32_t parts[BT_MOST_TYPE_PARTS];
  uint32_t count = 0;
  uint32_t type, i;
  int goes_on = 1;
  for (; goes_on; count++) {
    if (count == BT_MOST_TYPE_PARTS) refuse_syntax(t, reader, ": the type has too many parameters");
    parts[count] = read_product(t, reader);
    goes_on = skip_symbol(reader, "->");
  }
  if (count == 1) return parts[0];
  type = convention_for(t, reader, count - 1);
  type = make_type(t, BUILT_IN(BT_FUNCTION), type);
  for (i = 0; i < count; i++) type = make_type(t, type, parts[i]);
  return type;
}

static uint32_t parse_type(prog_thread_info *t, const char *text) {
  struct type_reader reader = {text, 0};
  uint32_t type;
  require_pointer(t, text);
  type = read_type(t, &reader);
  if (*reader.at != 0) refuse_syntax(t, &reader, ": expected the end of the type");
  return type;
}
