/* Uses prog.g as a C programmer would, and as a careless one would. Prints each check that fails. */
#include <stdlib.h>
#include <string.h>

#include "prog.h"

static prog_thread_info *t;
static prog_value r;
static int checks, failures;

static void check(int holds, int line, const char *found) {
  checks++;
  if (holds) return;
  failures++;
  printf("line %d: %.200s\n", line, found);
}

static void shows(prog_value v, const char *expected, int line) {
  const char *text;
  if (prog_show(t, v, &text) != PROG_OK) text = prog_error_message(t);
  check(strcmp(text, expected) == 0, line, text);
}

static void fails(prog_status status, prog_status expected, const char *message, int line) {
  check(status == expected && strstr(prog_error_message(t), message) != NULL, line, status == PROG_OK ? "succeeded" : prog_error_message(t));
}

#define CHECK(test) check((test), __LINE__, #test)
#define OK(call) fails((call), PROG_OK, "", __LINE__)
#define SHOWS(v, expected) shows((v), expected, __LINE__)
#define GIVES(call, expected) (OK(call), SHOWS(r, expected))
#define FAILS(call, status, message) fails((call), status, message, __LINE__)
#define REFUSES(v, status, message) FAILS(prog_status_of(v), status, message)
#define Z(n) prog_make_Z(t, n)
#define NAT(n) prog_make_nat(t, n)
#define STRING(text) prog_make_string(t, text, sizeof text - 1)

static int64_t number(prog_value v) {
  int64_t n = -1;
  OK(prog_get_int64(t, v, &n));
  return n;
}

static prog_value content(prog_value option) {
  prog_value item = 0;
  OK(prog_elim_option(t, option, NULL, &item));
  return item;
}

static void numbers(void) {
  char *digits = calloc(5002, 1);
  int64_t n;
  uint64_t u;
  double x;
  CHECK(number(Z(INT64_MIN)) == INT64_MIN && number(Z(INT64_MAX)) == INT64_MAX && number(Z(-1)) == -1);
  OK(prog_get_uint64(t, prog_make_N(t, UINT64_MAX), &u));
  CHECK(u == UINT64_MAX);
  FAILS(prog_get_int64(t, NAT((uint64_t)1 << 63), &n), PROG_OUT_OF_RANGE, "64 bits");
  FAILS(prog_get_uint64(t, Z(-1), &u), PROG_OUT_OF_RANGE, "negative");
  FAILS(prog_get_int64(t, STRING("1"), &n), PROG_BAD_ARGUMENT, "expected an integer, got string");
  REFUSES(prog_make_positive(t, 0), PROG_OUT_OF_RANGE, "not positive");
  REFUSES(prog_make_int(t, (uint64_t)1 << 63), PROG_OUT_OF_RANGE, "below 2^63");
  REFUSES(prog_make_number(t, "nat", "-5"), PROG_OUT_OF_RANGE, "negative");
  REFUSES(prog_make_number(t, "Z", "12x"), PROG_BAD_ARGUMENT, "decimal digits");
  REFUSES(prog_make_number(t, "bool", "1"), PROG_BAD_ARGUMENT, "got bool");
  GIVES(prog_power(t, Z(-2), Z(127), &r), "-170141183460469231731687303715884105728");
  FAILS(prog_get_int64(t, r, &n), PROG_OUT_OF_RANGE, "64 bits");
  memset(digits, '0', 5001);
  digits[0] = '1';
  GIVES(prog_power(t, Z(10), Z(5000), &r), digits);
  for (n = 0; n < 5001; n++) digits[n] = (char)('1' + n * n % 9);
  SHOWS(prog_make_number(t, "positive", digits), digits);
  free(digits);
  GIVES(prog_twice_int(t, prog_make_int(t, INT64_MAX), &r), "9223372036854775806");
  GIVES(prog_halve(t, prog_make_float(t, -3.0), &r), "-0x1.8p0");
  OK(prog_get_float(t, r, &x));
  CHECK(x == -1.5);
}

static void data(void) {
  prog_value fields[3], items[4];
  const char *text;
  size_t length;
  unsigned tag;
  int truth;
  void *pointer;
  GIVES(prog_shift(t, prog_make_point_Build_point(t, Z(1), Z(2), STRING("p")), Z(5), &r), "{| x := 6; y := -3; label := \"p!\" |}");
  CHECK(number(prog_field_point_y(t, r)) == -3);
  GIVES(prog_medley(t, &r), "(Some (-3), [Red; Green], (\"a\", \"010\", tt), {| unwrap := [1] |}, \"say \"\"hi\"\"\")");
  OK(prog_elim_tree(t, prog_make_tree_Node(t, prog_make_tree_Leaf(t), Z(4), prog_make_tree_Leaf(t)), &tag, fields));
  CHECK(tag == prog_tag_tree_Node && prog_arities_of_tree[tag] == 3 && strcmp(prog_names_of_tree[tag], "Node") == 0);
  CHECK(number(fields[1]) == 4);
  OK(prog_get_string(t, STRING("a\0\377"), &text, &length));
  CHECK(length == 3 && memcmp(text, "a\0\377", 4) == 0);
  GIVES(prog_total(t, prog_make_list(t, NULL, 0), &r), "0");
  GIVES(prog_range(t, NAT(4), &r), "[0; 1; 2; 3]");
  FAILS(prog_get_list(t, r, items, 3, &length), PROG_OUT_OF_RANGE, "longer");
  OK(prog_get_list(t, r, items, 4, &length));
  GIVES(prog_total(t, prog_make_list_cons(t, Z(10), prog_make_list(t, items + 2, length - 2)), &r), "15");
  OK(prog_get_bool(t, prog_make_bool_true(t), &truth));
  CHECK(truth == 1);
  SHOWS(prog_make_prod_pair(t, prog_make_bool(t, 0), prog_make_erased(t)), "(false, _)");
  OK(prog_get_pointer(t, content(prog_make_option_Some(t, prog_make_pointer(t, &truth))), &pointer));
  CHECK(pointer == &truth);
  GIVES(prog_create_(t, &r), "1"), GIVES(prog_show_(t, &r), "2"), GIVES(prog_Nested_u3b1(t, &r), "3");
}

static void abstract_types(void) {
  OK(prog_fresh_counter(t, &r));
  GIVES(prog_tick(t, r, &r), "<abstract>");
  GIVES(prog_ticks(t, r, &r), "1");
  FAILS(prog_ticks(t, r, &r), PROG_BAD_ARGUMENT, "expected counter, got nat");
  GIVES(prog_some_injective(t, &r), "{| code := 7 |}");
  CHECK(number(prog_field_injective_code(t, r)) == 7);
  GIVES(prog_code(t, r, &r), "7");
  OK(prog_from(t, Z(5), &r));
  OK(prog_collect(t));
  GIVES(prog_take(t, NAT(3), r, &r), "[5; 6; 7]");
}

static prog_status less(prog_thread_info *instance, void *context, const prog_value *arguments, prog_value *result) {
  ++*(int *)context;
  /* Neither may harm the call that is under way. */
  prog_collect(instance);
  prog_close_scope(instance, 0);
  *result = prog_make_bool(instance, number(arguments[0]) < number(arguments[1]));
  return PROG_OK;
}

static prog_status answer(prog_thread_info *instance, void *context, const prog_value *arguments, prog_value *result) {
  (void)arguments;
  prog_destroy(instance);
  *result = context == NULL ? 0 : *(prog_value *)context;
  return context == NULL ? PROG_FAILED : PROG_OK;
}

static prog_status on_seven(prog_thread_info *instance, void *context, const prog_value *arguments, prog_value *result) {
  prog_value seven = Z(7);
  (void)context;
  return prog_call(instance, arguments[0], &seven, 1, result);
}

static prog_status endless(prog_thread_info *instance, void *context, const prog_value *arguments, prog_value *result) {
  (void)arguments;
  return prog_at_two(instance, *(prog_value *)context, result);
}

static void functions(void) {
  int comparisons = 0, i;
  prog_value order = prog_make_function(t, "Z -> Z -> bool", less, &comparisons);
  prog_value one = Z(1), zero = Z(0), text = STRING("no"), f;
  r = prog_make_tree_Leaf(t);
  for (i = 0; i < 5; i++) OK(prog_insert(t, order, Z(i * 3 % 5), r, &r));
  GIVES(prog_items(t, r, &r), "[0; 1; 2; 3; 4]");
  CHECK(comparisons == 8);
  f = r;
  GIVES(prog_apply_all(t, prog_make_function(t, "Z->string", answer, &text), f, &r), "[\"no\"; \"no\"; \"no\"; \"no\"; \"no\"]");
  FAILS(prog_apply_all(t, prog_make_function(t, "Z -> Z", answer, &text), f, &r), PROG_BAD_ARGUMENT, "to return Z, got string");
  FAILS(prog_apply_all(t, prog_make_function(t, "Z -> Z", answer, NULL), f, &r), PROG_FAILED, "apply_all: a C function failed");
  FAILS(prog_insert(t, order, text, prog_make_tree_Leaf(t), &r), PROG_BAD_ARGUMENT, "insert: argument 2: expected Z, got string");
  GIVES(prog_with_closure(t, prog_make_function(t, "(Z -> Z) -> Z", on_seven, NULL), &r), "21");
  GIVES(prog_call(t, prog_make_function(t, "Z -> list (Z * tree nat)", answer, (f = prog_make_list_nil(t), &f)), &one, 1, &r), "[]");
  REFUSES(prog_make_function(t, "Z -> shrub", answer, NULL), PROG_BAD_ARGUMENT, "at \"shrub\"");
  REFUSES(prog_make_function(t, "(Z -> Z", answer, NULL), PROG_BAD_ARGUMENT, "parenthesis");
  REFUSES(prog_make_function(t, "list Z", answer, NULL), PROG_BAD_ARGUMENT, "the type of a function");
  f = prog_make_function(t, "Z -> Z", endless, &f);
  FAILS(prog_at_two(t, f, &r), PROG_OUT_OF_MEMORY, "too deeply");

  OK(prog_adder(t, Z(100), &r));
  for (i = 0; i < 20000 && prog_then_increment(t, content(r), &r) == PROG_OK; i++) {}
  f = content(r);
  GIVES(prog_call(t, f, &one, 1, &r), "20101");
  FAILS(prog_call(t, f, &one, 0, &r), PROG_BAD_ARGUMENT, "number of arguments");
  FAILS(prog_call(t, one, &one, 1, &r), PROG_BAD_ARGUMENT, "expected a function, got Z");

  OK(prog_identity(t, prog_make_unit_tt(t), &r));
  f = content(r);
  GIVES(prog_call(t, f, &text, 1, &r), "\"no\"");
  GIVES(prog_call(t, f, &one, 1, &r), "1");
  FAILS(prog_total(t, r, &r), PROG_BAD_ARGUMENT, "expected list Z, got Z");

  OK(prog_guarded(t, Z(12), &r));
  f = content(r);
  GIVES(prog_at_two(t, f, &r), "6");
  FAILS(prog_call(t, f, &zero, 1, &r), PROG_PRECONDITION, "requires");
  GIVES(prog_weighed(t, STRING("abc"), &r), "1030");
}

prog_status prog_import_weigh(prog_thread_info *instance, prog_value text, prog_value unit, prog_value *result) {
  const char *bytes;
  size_t length = 0;
  prog_status status = prog_get_string(instance, text, &bytes, &length);
  *result = Z((int64_t)length * number(unit));
  return status;
}

prog_status prog_import_offset(prog_thread_info *instance, prog_value *result) {
  *result = prog_make_Z(instance, 1000);
  return PROG_OK;
}

static void mistakes(void) {
  prog_value items[3], stale, root;
  prog_scope scope = prog_open_scope(t);
  prog_thread_info *other;
  prog_options options = {0, NULL, 0, 0};
  int i;
  stale = STRING("kept");
  root = prog_register_root(t, stale);
  prog_close_scope(t, scope);
  OK(prog_range(t, NAT(10000), &r));
  OK(prog_collect(t));
  SHOWS(root, "\"kept\"");
  FAILS(prog_total(t, stale, &r), PROG_BAD_ARGUMENT, "released");
  FAILS(prog_release_root(t, r), PROG_BAD_ARGUMENT, "belongs to a scope");
  OK(prog_release_root(t, root));
  FAILS(prog_release_root(t, root), PROG_BAD_ARGUMENT, "released");
  FAILS(prog_total(t, 0, &r), PROG_BAD_ARGUMENT, "released");
  FAILS(prog_total(t, UINT64_MAX, &r), PROG_BAD_ARGUMENT, "released");
  FAILS(prog_total(t, r, NULL), PROG_BAD_ARGUMENT, "NULL");
  CHECK(prog_total(NULL, r, &r) == PROG_BAD_ARGUMENT && prog_status_of(prog_make_Z(NULL, 1)) == PROG_BAD_ARGUMENT);
  FAILS(prog_total(t, prog_make_list_cons(t, prog_make_positive(t, 0), r), &r), PROG_OUT_OF_RANGE, "make_positive");
  REFUSES(prog_make_string(t, "x", SIZE_MAX), PROG_OUT_OF_MEMORY, "out of memory");
  REFUSES(prog_make_list(t, NULL, 1), PROG_BAD_ARGUMENT, "NULL");

  items[0] = prog_make_option_None(t), items[1] = prog_make_option_Some(t, Z(1)), items[2] = prog_make_option_Some(t, NAT(1));
  REFUSES(prog_make_list(t, items, 3), PROG_BAD_ARGUMENT, "argument 3: expected option Z, got option nat");
  for (i = 0, r = items[0]; i < 100; i++) r = prog_make_prod_pair(t, r, r);
  REFUSES(r, PROG_BAD_ARGUMENT, "too large");
  for (i = 0, r = items[1]; i < 2000; i++) r = prog_make_prod_pair(t, r, r);
  FAILS(prog_total(t, r, &r), PROG_BAD_ARGUMENT, "expected list Z, got ((((");

  items[0] = Z(3), items[1] = Z(0);
  GIVES(prog_divide(t, Z(7), items[0], &r), "2");
  FAILS(prog_divide(t, Z(7), items[1], &r), PROG_PRECONDITION, "divide: requires b <> 0");
  FAILS(prog_count_positive(t, prog_make_list(t, items, 2), &r), PROG_PRECONDITION, "count_positive: argument l[1]: requires");
  FAILS(prog_predecessor(t, NAT(0), &r), PROG_ABSURD, "impossible case");

  options.max_bytes = 100;
  CHECK(prog_create(&options, &other) == PROG_BAD_ARGUMENT && other == NULL);
  options.max_bytes = 1 << 20;
  CHECK(prog_create(&options, &other) == PROG_OK);
  FAILS(prog_range(t, prog_make_nat(other, 1), &r), PROG_BAD_ARGUMENT, "not one of this instance's");
  prog_destroy(other);
}

/* In a megabyte of the caller's own memory, which is not even aligned. */
static void small_heap(void) {
  static char memory[1 << 20];
  prog_options options = {sizeof memory - 1, memory + 1, 0, 0};
  prog_thread_info *outer = t;
  int i, wrong = 0;
  CHECK(prog_create(&options, &t) == PROG_OK);
  for (i = 0; i < 3; i++) {
    FAILS(prog_range(t, NAT(1000000), &r), PROG_OUT_OF_MEMORY, "range: out of memory");
    FAILS(prog_power(t, Z(3), Z(100000000), &r), PROG_OUT_OF_MEMORY, "out of memory");
    GIVES(prog_range(t, NAT(2), &r), "[0; 1]");
  }
  for (i = 0; i < 30000; i++) {
    prog_scope scope = prog_open_scope(t);
    wrong += prog_shift(t, prog_make_point_Build_point(t, Z(i), Z(INT64_MAX), STRING("garbage")), Z(1), &r) != PROG_OK;
    prog_close_scope(t, scope);
  }
  CHECK(wrong == 0);
  prog_destroy(t);
  t = outer;
}

static void depth(void) {
  const char *text;
  OK(prog_range(t, NAT(300000), &r));
  OK(prog_show(t, r, &text));
  CHECK(strcmp(text + strlen(text) - 9, "; 299999]") == 0);
  GIVES(prog_total(t, r, &r), "44999850000");
  GIVES(prog_even(t, NAT(1000001), &r), "false");
  GIVES(prog_chain(t, NAT(300000), &r), "300000");
}

/* Destroys the instance before it reads the copy. */
static void exporting(void) {
  int64_t *copy, word;
  size_t words;
  int levels = 0;
  OK(prog_full(t, NAT(60), &r));
  OK(prog_export(t, prog_make_prod_pair(t, r, Z(INT64_MIN)), &copy, &words));
  prog_destroy(t);
  CHECK(words == 1 + 3 + 2 + 60 * 4);
  word = prog_copy_field(copy, copy[0], 1);
  CHECK(prog_copy_kind_of(copy, word) == PROG_COPY_BIG_NUMBER && prog_copy_tag(copy, word) == 1 && prog_copy_size(copy, word) == 1);
  for (word = prog_copy_field(copy, copy[0], 0); prog_copy_kind_of(copy, word) == PROG_COPY_BLOCK; word = prog_copy_field(copy, word, 2))
    CHECK(prog_copy_small(prog_copy_field(copy, word, 1)) == 59 - levels++);
  CHECK(levels == 60);
  free(copy);
}

int main(void) {
  if (prog_create(NULL, &t) != PROG_OK) return 1;
  numbers(), data(), abstract_types(), functions(), mistakes(), small_heap(), depth(), exporting();
  printf("%s checks, %d failed\n", checks > 100 ? "all" : "too few", failures);
  return 0;
}
