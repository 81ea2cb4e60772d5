/*
 * ---- Handles ----
 * A handle is the number of a root, under a serial number that tells it from the earlier handles of that root.
 * A failed value has the serial number 0, and its status in place of the root.
 */

struct handle {
  uint32_t serial;
  uint32_t type;
  int is_registered;
};

#define HANDLE(t, root) (ITEMS(struct handle, (t)->session->handles) + (root))

/* A value as it lies in the heap, so valid only until the next collection. */
struct typed {
  value raw;
  uint32_t type;
};

/* Has the innermost scope release a root. */
static void adopt_root(prog_thread_info *t, uint32_t root) {
  uint32_t *place = extend(t, &t->session->scoped, 1, sizeof(uint32_t));
  *place = root;
}

static uint32_t disown_last_root(prog_thread_info *t) {
  t->session->scoped.length--;
  return ITEMS(uint32_t, t->session->scoped)[t->session->scoped.length];
}

static void release_root(prog_thread_info *t, uint32_t root) {
  if (root < t->session->handles.length) HANDLE(t, root)->serial = 0;
  bt_remove_root(t, root);
}

static void close_scope(prog_thread_info *t, size_t scope) {
  while (t->session->scoped.length > scope) {
    uint32_t root = disown_last_root(t);
    release_root(t, root);
  }
}

static prog_value new_handle(prog_thread_info *t, value raw, uint32_t type) {
  struct bt_session *session = t->session;
  uint32_t root = bt_add_root(t, raw);
  adopt_root(t, root);
  while (root >= session->handles.length) {
    struct handle *unused = extend(t, &session->handles, 1, sizeof(struct handle));
    unused->serial = 0;
  }
  session->serial = session->serial == UINT32_MAX ? 1 : session->serial + 1;
  HANDLE(t, root)->serial = session->serial;
  HANDLE(t, root)->type = type;
  HANDLE(t, root)->is_registered = 0;
  return (uint64_t)session->serial << 32 | root;
}

prog_status prog_status_of(prog_value v) {
  if (v >> 32 != 0) return PROG_OK;
  return v == 0 || v > PROG_FAILED ? PROG_BAD_ARGUMENT : (prog_status)v;
}

static void look_up(prog_thread_info *t, prog_value v, struct typed *found) {
  uint32_t root = (uint32_t)v;
  const value *place;
  /* The message of the failure that made this value is the one to keep. */
  if (v > 0 && v <= PROG_FAILED) escape(t, (prog_status)v);
  if (v >> 32 == 0 || root >= t->session->handles.length || HANDLE(t, root)->serial != v >> 32)
    refuse(t, PROG_BAD_ARGUMENT, "a value has been released, or is not one of this instance's");
  place = bt_locate_root(t, root);
  found->raw = *place;
  found->type = HANDLE(t, root)->type;
}

static value raw_of(prog_thread_info *t, prog_value v) {
  struct typed found;
  look_up(t, v, &found);
  return found.raw;
}

/* Looks through abstract types that can be read, and gives the former of what is left. */
static const struct bt_former *reveal(prog_thread_info *t, struct typed *subject) {
  for (;;) {
    const struct bt_former *former = former_of(t, subject->type);
    uint32_t abstract;
    if (former->kind != BT_ABSTRACT || former->first == NO_TYPE) return former;
    abstract = parameter_of(t, former->first, 0);
    begin_match(t, former->first);
    require_type(t, 0, abstract, subject->type);
    subject->type = matched(t, RESULT_OF(t, former->first));
  }
}

/* Finds a value that is to be read, and that must be of the type with this former. */
static void look_up_as(prog_thread_info *t, prog_value v, uint32_t former, struct typed *found) {
  const struct bt_former *actual;
  look_up(t, v, found);
  actual = reveal(t, found);
  if (actual != bt_program.formers + former) refuse_type(t, 0, bt_program.formers[former].name, NO_TYPE, found->type);
}

/* Checks the arguments of a function of this type, and gives the type of its result. */
static uint32_t check_arguments(prog_thread_info *t, uint32_t function, const prog_value *arguments) {
  uint32_t arity = arity_of(t, function);
  uint32_t i;
  begin_match(t, function);
  for (i = 0; i < arity; i++) {
    struct typed argument;
    uint32_t parameter = parameter_of(t, function, i);
    look_up(t, arguments[i], &argument);
    require_type(t, i + 1, parameter, argument.type);
  }
  return matched(t, RESULT_OF(t, function));
}

prog_scope prog_open_scope(prog_thread_info *t) { return t == NULL ? 0 : t->session->scoped.length; }

void prog_close_scope(prog_thread_info *t, prog_scope scope) {
  if (t != NULL) close_scope(t, scope > t->session->scope_floor ? scope : t->session->scope_floor);
}

prog_value prog_register_root(prog_thread_info *t, prog_value v) {
  struct typed found;
  prog_value root;
  ENTER(t, "register_root");
  collect_if_due(t);
  look_up(t, v, &found);
  root = new_handle(t, found.raw, found.type);
  disown_last_root(t);
  HANDLE(t, (uint32_t)root)->is_registered = 1;
  return root;
}

prog_status prog_release_root(prog_thread_info *t, prog_value root) {
  ENTER(t, "release_root");
  raw_of(t, root);
  if (!HANDLE(t, (uint32_t)root)->is_registered) refuse(t, PROG_BAD_ARGUMENT, "this value belongs to a scope");
  release_root(t, (uint32_t)root);
  return PROG_OK;
}
