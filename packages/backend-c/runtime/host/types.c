/*
 * ---- Types ----
 * Every handle has one, so that no value is ever taken for what it is not. Their variables are universally quantified,
 * as in ML: the empty list is a list of anything. Equal types are one position in the table.
 */

struct type {
  uint32_t left;
  uint32_t right;
  /* More than the number of any variable in it. A type with 0 matches only itself, unless the other has variables. */
  uint32_t variables;
};

#define TYPE(t, position) (ITEMS(struct type, (t)->session->types) + (position))
#define BINDING(t, variable) (ITEMS(struct term, (t)->session->bindings) + (variable))
#define IS_APPLICATION(t, position) (TYPE(t, position)->left > BT_FORMER)
#define BUILT_IN(kind) (bt_program.formers[kind].type)

/* The first two positions are no types, as they mark the leaves. */
#define NO_TYPE 0
#define DEEPEST_MATCH 500
#define LONGEST_MATCH 100000

/* Where the table has this node, or would put it. */
static uint32_t *index_entry(prog_thread_info *t, uint32_t left, uint32_t right) {
  uint32_t *entries = t->session->type_index.items;
  size_t at = scramble((uint64_t)left << 32 | right);
  for (;; at++) {
    uint32_t *entry = entries + (at & (t->session->type_index.length - 1));
    if (*entry == NO_TYPE || (TYPE(t, *entry)->left == left && TYPE(t, *entry)->right == right)) return entry;
  }
}

static void grow_type_index(prog_thread_info *t) {
  struct vector *index = &t->session->type_index;
  uint32_t position;
  extend(t, index, index->length == 0 ? 64 : index->length, sizeof(uint32_t));
  memset(index->items, 0, index->length * sizeof(uint32_t));
  for (position = BT_FORMER + 1; position < t->session->types.length; position++) {
    uint32_t *entry = index_entry(t, TYPE(t, position)->left, TYPE(t, position)->right);
    *entry = position;
  }
}

static uint32_t make_type(prog_thread_info *t, uint32_t left, uint32_t right) {
  uint32_t *entry;
  struct type *made;
  if (2 * t->session->types.length >= t->session->type_index.length) grow_type_index(t);
  entry = index_entry(t, left, right);
  if (*entry != NO_TYPE) return *entry;
  made = extend(t, &t->session->types, 1, sizeof(struct type));
  made->left = left;
  made->right = right;
  if (left == BT_VARIABLE) made->variables = right + 1;
  else if (left == BT_FORMER) made->variables = right == BT_UNKNOWN;
  else made->variables = TYPE(t, TYPE(t, left)->variables > TYPE(t, right)->variables ? left : right)->variables;
  *entry = (uint32_t)t->session->types.length - 1;
  return *entry;
}

static void load_types(prog_thread_info *t) {
  uint32_t i;
  fill_with_zeros(t, &t->session->types, BT_FORMER + 1, sizeof(struct type));
  for (i = 0; i < bt_program.node_count; i++) make_type(t, bt_program.nodes[i].left, bt_program.nodes[i].right);
}

/* The former at the head of a type. A bare variable has no values, and counts as unknown. */
static const struct bt_former *former_of(prog_thread_info *t, uint32_t type) {
  while (IS_APPLICATION(t, type)) type = TYPE(t, type)->left;
  return bt_program.formers + (TYPE(t, type)->left == BT_FORMER ? TYPE(t, type)->right : (uint32_t)BT_UNKNOWN);
}

static uint32_t count_arguments(prog_thread_info *t, uint32_t type) {
  uint32_t count = 0;
  for (; IS_APPLICATION(t, type); type = TYPE(t, type)->left) count++;
  return count;
}

static uint32_t argument_of(prog_thread_info *t, uint32_t type, uint32_t position) {
  uint32_t after = count_arguments(t, type);
  for (after -= position + 1; after > 0; after--) type = TYPE(t, type)->left;
  return TYPE(t, type)->right;
}

static uint32_t arity_of(prog_thread_info *t, uint32_t function) {
  uint32_t count = count_arguments(t, function);
  return count - 2;
}

static uint32_t parameter_of(prog_thread_info *t, uint32_t function, uint32_t position) {
  return argument_of(t, function, position + 1);
}

#define RESULT_OF(t, function) (TYPE(t, function)->right)

/* Numbers the variables of a type apart from those of the match so far. */
static uint32_t add_to_match(prog_thread_info *t, uint32_t type) {
  uint32_t count = TYPE(t, type)->variables;
  void *added = extend(t, &t->session->bindings, count, sizeof(struct term));
  memset(added, 0, count * sizeof(struct term));
  t->session->match_steps = 0;
  return (uint32_t)t->session->bindings.length - count;
}

/* Starts to match types against parts of `signature`, whose variables are numbered from 0. */
static void begin_match(prog_thread_info *t, uint32_t signature) {
  t->session->bindings.length = 0;
  add_to_match(t, signature);
}

/* Follows bindings. Counting the steps also stops a variable that was bound to a type containing it. */
static void resolve(prog_thread_info *t, struct term *term, uint32_t depth) {
  t->session->match_steps++;
  if (depth > DEEPEST_MATCH || t->session->match_steps > LONGEST_MATCH) refuse(t, PROG_BAD_ARGUMENT, "a type is too large");
  while (TYPE(t, term->type)->left == BT_VARIABLE) {
    const struct term *bound = BINDING(t, term->base + TYPE(t, term->type)->right);
    if (bound->type == NO_TYPE) return;
    *term = *bound;
  }
}

static int unify(prog_thread_info *t, uint32_t first, uint32_t first_base, uint32_t second, uint32_t second_base, uint32_t depth) {
  struct term a = {first, first_base};
  struct term b = {second, second_base};
  const struct type *x, *y;
  int heads_agree;
  resolve(t, &a, depth);
  resolve(t, &b, depth);
  x = TYPE(t, a.type);
  y = TYPE(t, b.type);
  if (x->variables == 0 && y->variables == 0) return a.type == b.type;
  if (y->left == BT_VARIABLE) {
    if (x->left != BT_VARIABLE || a.base + x->right != b.base + y->right) *BINDING(t, b.base + y->right) = a;
    return 1;
  }
  if (x->left == BT_VARIABLE) {
    *BINDING(t, a.base + x->right) = b;
    return 1;
  }
  if (x->left == BT_FORMER || y->left == BT_FORMER) return 0;
  heads_agree = unify(t, x->left, a.base, y->left, b.base, depth + 1);
  if (!heads_agree) return 0;
  return unify(t, x->right, a.base, y->right, b.base, depth + 1);
}

/* Whether a value of type `actual` can stand for `expected`, a part of the signature. */
static int matches(prog_thread_info *t, uint32_t expected, uint32_t actual) {
  uint32_t base = add_to_match(t, actual);
  return unify(t, expected, 0, actual, base, 0);
}

/* The `base` of a variable that is still free serves to remember its new number, plus 1. */
static uint32_t substitute(prog_thread_info *t, uint32_t type, uint32_t base, uint32_t depth) {
  struct term term = {type, base};
  struct type node;
  resolve(t, &term, depth);
  node = *TYPE(t, term.type);
  if (node.variables == 0 || node.left == BT_FORMER) return term.type;
  if (node.left == BT_VARIABLE) {
    struct term *binding = BINDING(t, term.base + node.right);
    if (binding->base == 0) {
      t->session->free_variables++;
      binding->base = t->session->free_variables;
    }
    return make_type(t, BT_VARIABLE, binding->base - 1);
  }
  node.left = substitute(t, node.left, term.base, depth + 1);
  node.right = substitute(t, node.right, term.base, depth + 1);
  return make_type(t, node.left, node.right);
}

/* What a part of the signature has turned out to be. */
static uint32_t matched(prog_thread_info *t, uint32_t part) {
  uint32_t type;
  size_t i;
  t->session->free_variables = 0;
  t->session->match_steps = 0;
  type = substitute(t, part, 0, 0);
  for (i = 0; i < t->session->bindings.length; i++)
    if (BINDING(t, i)->type == NO_TYPE) BINDING(t, i)->base = 0;
  return type;
}
