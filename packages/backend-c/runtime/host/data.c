/* ---- Constructors, lists, strings and pointers ---- */

#define HEAD(cell) (BT_BLOCK(cell)[1])
#define TAIL(cell) (BT_BLOCK(cell)[2])
#define CELL_WORDS 3

prog_value bt_construct(prog_thread_info *t, uint32_t number, const prog_value *fields) {
  const struct bt_constructor *constructor = bt_program.constructors + number;
  value raw = BT_SMALL(constructor->tag);
  uint32_t type, i;
  ENTER(t, constructor->name);
  collect_if_due(t);
  type = check_arguments(t, constructor->type, fields);
  if (constructor->layout == BT_TRANSPARENT) raw = raw_of(t, fields[0]);
  if (constructor->layout == BT_BOXED) {
    raw = bt_make_block(t, BT_HEADER(BT_DATA, constructor->tag, constructor->arity + 1), BT_SMALL(0));
    for (i = 0; i < constructor->arity; i++) BT_BLOCK(raw)[i + 1] = raw_of(t, fields[i]);
  }
  return new_handle(t, raw, type);
}

static int is_made_by(const struct bt_constructor *constructor, value raw) {
  if (constructor->layout == BT_TRANSPARENT) return 1;
  if (BT_IS_SMALL(raw)) return constructor->layout == BT_IMMEDIATE && raw == BT_SMALL(constructor->tag);
  return constructor->layout == BT_BOXED && *BT_BLOCK(raw) == BT_HEADER(BT_DATA, constructor->tag, constructor->arity + 1);
}

/* Finds the constructor of a value, and prepares for `field_of`. */
static const struct bt_constructor *open_constructor(prog_thread_info *t, const struct typed *subject) {
  const struct bt_former *former = former_of(t, subject->type);
  uint32_t i;
  for (i = 0; i < former->count; i++) {
    const struct bt_constructor *constructor = bt_program.constructors + former->first + i;
    int found = is_made_by(constructor, subject->raw);
    if (!found) continue;
    begin_match(t, constructor->type);
    require_type(t, 0, RESULT_OF(t, constructor->type), subject->type);
    return constructor;
  }
  bt_fail(t, BT_ABSURD);
  return bt_program.constructors;
}

static void field_of(prog_thread_info *t, const struct bt_constructor *constructor, value raw, uint32_t i, struct typed *field) {
  uint32_t declared = parameter_of(t, constructor->type, i);
  field->raw = constructor->layout == BT_TRANSPARENT ? raw : BT_BLOCK(raw)[i + 1];
  field->type = matched(t, declared);
}

prog_status bt_eliminate(prog_thread_info *t, uint32_t former, prog_value v, unsigned *ordinal, prog_value *fields) {
  const struct bt_constructor *constructor;
  struct typed subject, field;
  uint32_t i;
  ENTER(t, "elim");
  collect_if_due(t);
  look_up_as(t, v, former, &subject);
  constructor = open_constructor(t, &subject);
  if (ordinal != NULL) *ordinal = (unsigned)(constructor - bt_program.constructors) - bt_program.formers[former].first;
  for (i = 0; fields != NULL && i < constructor->arity; i++) {
    field_of(t, constructor, subject.raw, i, &field);
    fields[i] = new_handle(t, field.raw, field.type);
  }
  return PROG_OK;
}

prog_value bt_project(prog_thread_info *t, uint32_t former, prog_value v, uint32_t position) {
  const struct bt_constructor *constructor;
  struct typed subject, field;
  ENTER(t, "field");
  collect_if_due(t);
  look_up_as(t, v, former, &subject);
  constructor = open_constructor(t, &subject);
  field_of(t, constructor, subject.raw, position, &field);
  return new_handle(t, field.raw, field.type);
}

/* A list of `length` cells in a row, whose heads are yet to be set. Strings are lists of their characters. */
static value new_cells(prog_thread_info *t, size_t length) {
  value list = BT_SMALL(0);
  value *cells;
  if (length > BT_MAX_WORDS / CELL_WORDS) bt_fail(t, BT_OUT_OF_MEMORY);
  cells = bt_allocate(t, length * CELL_WORDS);
  for (; length > 0; length--) {
    value *cell = cells + (length - 1) * CELL_WORDS;
    cell[0] = BT_HEADER(BT_DATA, 0, CELL_WORDS);
    cell[2] = list;
    list = BT_VALUE(cell);
  }
  return list;
}

static size_t length_of(value list) {
  size_t length = 0;
  for (; !BT_IS_SMALL(list); list = TAIL(list)) length++;
  return length;
}

prog_value prog_make_list(prog_thread_info *t, const prog_value *items, size_t length) {
  value list, cell;
  uint32_t type;
  size_t i;
  ENTER(t, "make_list");
  if (length > 0) require_pointer(t, items);
  collect_if_due(t);
  list = new_cells(t, length);
  cell = list;
  type = make_type(t, BT_VARIABLE, 0);
  for (i = 0; i < length; i++) {
    struct typed item;
    look_up(t, items[i], &item);
    begin_match(t, type);
    require_type(t, i + 1, type, item.type);
    type = matched(t, type);
    HEAD(cell) = item.raw;
    cell = TAIL(cell);
  }
  type = make_type(t, BUILT_IN(BT_LIST), type);
  return new_handle(t, list, type);
}

prog_status prog_get_list(prog_thread_info *t, prog_value v, prog_value *items, size_t capacity, size_t *length) {
  struct typed list;
  ENTER(t, "get_list");
  require_pointer(t, length);
  collect_if_due(t);
  look_up_as(t, v, BT_LIST, &list);
  *length = length_of(list.raw);
  if (items == NULL) return PROG_OK;
  if (*length > capacity) refuse(t, PROG_OUT_OF_RANGE, "the list is longer than the room for it");
  for (; !BT_IS_SMALL(list.raw); list.raw = TAIL(list.raw)) {
    *items = new_handle(t, HEAD(list.raw), TYPE(t, list.type)->right);
    items++;
  }
  return PROG_OK;
}

prog_value prog_make_string(prog_thread_info *t, const char *bytes, size_t length) {
  value string, cell;
  ENTER(t, "make_string");
  if (length > 0) require_pointer(t, bytes);
  collect_if_due(t);
  string = new_cells(t, length);
  for (cell = string; !BT_IS_SMALL(cell); cell = TAIL(cell)) {
    HEAD(cell) = BT_SMALL((unsigned char)*bytes);
    bytes++;
  }
  return new_handle(t, string, BUILT_IN(BT_STRING));
}

static void write_character(prog_thread_info *t, int64_t code) {
  unsigned char *place = extend(t, &t->session->text, 1, 1);
  *place = (unsigned char)code;
}

prog_status prog_get_string(prog_thread_info *t, prog_value v, const char **bytes, size_t *length) {
  struct typed string;
  ENTER(t, "get_string");
  require_pointer(t, bytes);
  look_up_as(t, v, BT_STRING, &string);
  t->session->text.length = 0;
  for (; !BT_IS_SMALL(string.raw); string.raw = TAIL(string.raw)) write_character(t, BT_UNTAG(HEAD(string.raw)));
  write_character(t, 0);
  *bytes = t->session->text.items;
  if (length != NULL) *length = t->session->text.length - 1;
  return PROG_OK;
}

/* A block of the host's bytes, which the collector does not look into. */
static value new_reference(prog_thread_info *t, const void *contents, size_t bytes) {
  value raw = bt_make_block(t, BT_HEADER(BT_REFERENCE, 0, 1 + (bytes + sizeof(value) - 1) / sizeof(value)), 0);
  memcpy(BT_BLOCK(raw) + 1, contents, bytes);
  return raw;
}

prog_value prog_make_pointer(prog_thread_info *t, void *pointer) {
  value raw;
  ENTER(t, "make_pointer");
  collect_if_due(t);
  raw = new_reference(t, &pointer, sizeof pointer);
  return new_handle(t, raw, BUILT_IN(BT_POINTER));
}

prog_status prog_get_pointer(prog_thread_info *t, prog_value v, void **pointer) {
  struct typed found;
  ENTER(t, "get_pointer");
  require_pointer(t, pointer);
  look_up_as(t, v, BT_POINTER, &found);
  memcpy(pointer, BT_BLOCK(found.raw) + 1, sizeof *pointer);
  return PROG_OK;
}

prog_value prog_make_erased(prog_thread_info *t) {
  ENTER(t, "make_erased");
  collect_if_due(t);
  return new_handle(t, BT_VALUE(bt_erased), BUILT_IN(BT_ERASED));
}
