/*
 * ---- Calls into the program and out of it ----
 * The program leaves the C stack before it asks anything of the host, and its continuation waits in the current scope.
 */

/* Callbacks that call the program again do use the C stack, about a kilobyte each. */
#define DEEPEST_CALLBACKS 200

struct c_function {
  prog_callback callback;
  void *context;
  uint32_t type;
};

#define IS_C_FUNCTION(raw) (BT_KIND(*BT_BLOCK(raw)) == BT_REFERENCE)

/* The callback may use the public functions, so what they overwrite is put back afterwards. */
static prog_value run_callback(prog_thread_info *t, const struct c_function *function, const prog_value *arguments, prog_status *status) {
  struct bt_session *session = t->session;
  struct activation *activation = session->activation;
  size_t scope_floor = session->scope_floor;
  prog_value result = 0;
  session->scope_floor = session->scoped.length;
  session->callback_depth++;
  session->message_length = 0;
  *status = function->callback(t, function->context, arguments, &result);
  session->callback_depth--;
  session->scope_floor = scope_floor;
  session->activation = activation;
  session->failure = PROG_OK;
  return result;
}

/* Calls a C function on raw arguments, in a scope of its own, and checks the type of its result. */
static value call_c(prog_thread_info *t, const struct c_function *function, const value *raw_arguments) {
  struct bt_session *session = t->session;
  size_t scope = session->scoped.length;
  uint32_t arity = arity_of(t, function->type);
  prog_value *arguments;
  prog_value returned;
  prog_status status;
  struct typed result;
  uint32_t i;
  int fits;
  if (session->callback_depth == DEEPEST_CALLBACKS) refuse(t, PROG_OUT_OF_MEMORY, "C functions and the program call each other too deeply");
  for (i = 0; i < arity; i++) {
    uint32_t parameter = parameter_of(t, function->type, i);
    new_handle(t, raw_arguments[i], parameter);
  }
  arguments = calloc(arity + 1, sizeof *arguments);
  if (arguments == NULL) bt_fail(t, BT_OUT_OF_MEMORY);
  for (i = 0; i < arity; i++) {
    uint32_t root = ITEMS(uint32_t, session->scoped)[scope + i];
    arguments[i] = (uint64_t)HANDLE(t, root)->serial << 32 | root;
  }
  returned = run_callback(t, function, arguments, &status);
  free(arguments);
  if ((unsigned)status > PROG_FAILED) status = PROG_FAILED;
  /* If a call of its own failed, that message says more. */
  if (status != PROG_OK && session->message_length > 0) escape(t, status);
  if (status != PROG_OK) refuse(t, status, "a C function failed");
  look_up(t, returned, &result);
  begin_match(t, function->type);
  fits = matches(t, RESULT_OF(t, function->type), result.type);
  if (!fits) refuse_type(t, 0, "a C function to return ", RESULT_OF(t, function->type), result.type);
  close_scope(t, scope);
  return result.raw;
}

/* The first exchange word is a C function, and the others are its arguments. */
static value apply_c(prog_thread_info *t) {
  struct c_function function;
  memcpy(&function, BT_BLOCK(t->exchange[0]) + 1, sizeof function);
  return call_c(t, &function, t->exchange + 1);
}

static value imported(prog_thread_info *t, const struct bt_foreign *foreign) {
  struct c_function function = {foreign->import, NULL, foreign->detail};
  if (foreign->kind == BT_IMPORTED_CONSTANT) return call_c(t, &function, t->exchange);
  return new_reference(t, &function, sizeof function);
}

/* The exchange words hold a phrase, and the steps to the place: n >= 0 is an item of a list, and otherwise phrase ~n. */
static void reject_precondition(prog_thread_info *t) {
  value steps;
  begin_message(t, "");
  for (steps = t->exchange[1]; !BT_IS_SMALL(steps) && t->session->message_length < MESSAGE_BYTES / 2; steps = TAIL(steps)) {
    int64_t step = BT_UNTAG(HEAD(steps));
    say(t, step < 0 ? bt_program.phrases[~step] : "[");
    if (step < 0) continue;
    say_number(t, (uint64_t)step);
    say(t, "]");
  }
  say(t, BT_IS_SMALL(steps) ? ": " : "...: ");
  say(t, bt_program.phrases[BT_UNTAG(t->exchange[0])]);
  escape(t, PROG_PRECONDITION);
}

/* Runs an entry on the exchange words. */
static value run(prog_thread_info *t, uint32_t entry) {
  size_t scope = t->session->scoped.length;
  uint32_t state = bt_call(t, entry);
  while (state == BT_FOREIGN || t->session->scoped.length > scope) {
    uint32_t continuation;
    if (state == BT_FOREIGN) {
      const struct bt_foreign *foreign = bt_program.foreigns + t->host.foreign_index;
      adopt_root(t, t->host.continuation);
      if (foreign->kind == BT_REJECT) reject_precondition(t);
      if (foreign->kind != BT_CALLBACK) t->exchange[0] = imported(t, foreign);
      else if (IS_C_FUNCTION(t->exchange[0])) t->exchange[0] = apply_c(t);
      else {
        /* The host handed back a closure. Running it from this loop keeps a chain of such closures off the C stack. */
        state = bt_call(t, foreign->detail);
        continue;
      }
    }
    continuation = disown_last_root(t);
    state = bt_resume(t, continuation);
  }
  return t->exchange[0];
}

prog_status bt_invoke(prog_thread_info *t, const char *name, uint32_t entry, uint32_t type, const prog_value *arguments, prog_value *result) {
  uint32_t i;
  value raw;
  ENTER(t, name);
  require_pointer(t, result);
  collect_if_due(t);
  type = check_arguments(t, type, arguments);
  for (i = 0; i < bt_entry_arities[entry]; i++) t->exchange[i] = raw_of(t, arguments[i]);
  raw = run(t, entry);
  *result = new_handle(t, raw, type);
  return PROG_OK;
}

prog_status prog_call(prog_thread_info *t, prog_value f, const prog_value *arguments, size_t count, prog_value *result) {
  const struct bt_former *former;
  struct typed function;
  uint32_t arity, type, i;
  value raw;
  ENTER(t, "call");
  require_pointer(t, result);
  if (count > 0) require_pointer(t, arguments);
  collect_if_due(t);
  look_up(t, f, &function);
  former = reveal(t, &function);
  if (former->kind != BT_FUNCTION) refuse_type(t, 0, "a function", NO_TYPE, function.type);
  arity = arity_of(t, function.type);
  if (count != arity) refuse(t, PROG_BAD_ARGUMENT, "the function takes another number of arguments");
  type = check_arguments(t, function.type, arguments);
  t->exchange[0] = function.raw;
  for (i = 0; i < arity; i++) t->exchange[i + 1] = raw_of(t, arguments[i]);
  if (IS_C_FUNCTION(function.raw)) raw = apply_c(t);
  else {
    uint32_t convention = argument_of(t, function.type, 0);
    former = former_of(t, convention);
    raw = run(t, former->first);
  }
  *result = new_handle(t, raw, type);
  return PROG_OK;
}

prog_value prog_make_function(prog_thread_info *t, const char *type, prog_callback callback, void *context) {
  struct c_function function = {callback, context, NO_TYPE};
  const struct bt_former *former;
  value raw;
  ENTER(t, "make_function");
  if (callback == NULL) refuse(t, PROG_BAD_ARGUMENT, "the callback is NULL");
  function.type = parse_type(t, type);
  former = former_of(t, function.type);
  if (former->kind != BT_FUNCTION) refuse_type(t, 0, "the type of a function", NO_TYPE, function.type);
  collect_if_due(t);
  raw = new_reference(t, &function, sizeof function);
  return new_handle(t, raw, function.type);
}
