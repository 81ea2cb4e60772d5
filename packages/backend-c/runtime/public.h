/* ---- Instances ---- */

/* All the state of one running copy of the program. Use it from one thread at a time; copies share nothing. */
typedef struct prog_thread_info prog_thread_info;

typedef enum prog_status {
  PROG_OK = 0,
  PROG_OUT_OF_MEMORY = 1,
  /* The program reached a case that its lemmas rule out, so one of them is false. */
  PROG_ABSURD = 2,
  /* A null pointer, a value of the wrong type, or one that has been released. */
  PROG_BAD_ARGUMENT = 3,
  /* An argument, or the result of a C function, is not what the proofs assume. */
  PROG_PRECONDITION = 4,
  /* A number or a length does not fit where it is to go. */
  PROG_OUT_OF_RANGE = 5,
  /* For C functions to return. Also reports a failed write. */
  PROG_FAILED = 6
} prog_status;

/* A field that is 0 takes its default. */
typedef struct prog_options {
  /* The size of the heap, half of which is for the collector to copy into. Pages are touched only when needed. */
  size_t max_bytes;
  /* `max_bytes` of your own memory to use as the heap. By default it comes from malloc. */
  void *memory;
  /* Fixes the size of the nursery, which by default adapts to the program. */
  size_t nursery_bytes;
  /* About how much of the C stack a call may use. Deeper recursion moves to the heap. */
  size_t stack_bytes;
} prog_options;

/* `options` may be NULL. */
prog_status prog_create(const prog_options *options, prog_thread_info **instance);
void prog_destroy(prog_thread_info *t);
/* Explains the latest failure. The instance stays usable after any failure. */
const char *prog_error_message(const prog_thread_info *t);
/* Collects garbage now. It is never necessary. */
prog_status prog_collect(prog_thread_info *t);

/* ---- Values ---- */

/*
 * A handle to a value in the heap. It follows the value when the collector moves it, and knows its type.
 * A function that returns one returns a failed value when it fails, and any function that is given a failed value
 * fails in the same way. So calls can be nested, and checked once.
 */
typedef uint64_t prog_value;

prog_status prog_status_of(prog_value v);

/* A value lasts until a scope that was open when it was made is closed, or else as long as the instance. */
typedef size_t prog_scope;
prog_scope prog_open_scope(prog_thread_info *t);
void prog_close_scope(prog_thread_info *t, prog_scope scope);

/* A root is a value that belongs to no scope, and lasts until it is released. */
prog_value prog_register_root(prog_thread_info *t, prog_value v);
prog_status prog_release_root(prog_thread_info *t, prog_value root);

/* ---- Numbers, strings and lists ---- */

prog_value prog_make_nat(prog_thread_info *t, uint64_t n);
prog_value prog_make_N(prog_thread_info *t, uint64_t n);
prog_value prog_make_positive(prog_thread_info *t, uint64_t n);
prog_value prog_make_Z(prog_thread_info *t, int64_t n);
prog_value prog_make_ascii(prog_thread_info *t, unsigned char c);
/* Coq's primitive integer, which is below 2^63. */
prog_value prog_make_int(prog_thread_info *t, uint64_t n);
/* A number of any size, from decimal digits. `type` is "nat", "N", "positive" or "Z". prog_show goes the other way. */
prog_value prog_make_number(prog_thread_info *t, const char *type, const char *digits);
/* These two take a number of any of those types. */
prog_status prog_get_int64(prog_thread_info *t, prog_value v, int64_t *n);
prog_status prog_get_uint64(prog_thread_info *t, prog_value v, uint64_t *n);

prog_value prog_make_float(prog_thread_info *t, double x);
prog_status prog_get_float(prog_thread_info *t, prog_value v, double *x);

/* For `bool` and for `sumbool`. */
prog_value prog_make_bool(prog_thread_info *t, int truth);
prog_status prog_get_bool(prog_thread_info *t, prog_value v, int *truth);

prog_value prog_make_string(prog_thread_info *t, const char *bytes, size_t length);
/* `*bytes` ends in a NUL, and is valid until the next prog_get_string, prog_show or prog_print. `length` may be NULL. */
prog_status prog_get_string(prog_thread_info *t, prog_value v, const char **bytes, size_t *length);

prog_value prog_make_list(prog_thread_info *t, const prog_value *items, size_t length);
/* Sets `*length`. Unless `items` is NULL it also fills that, or gives PROG_OUT_OF_RANGE if there is too little room. */
prog_status prog_get_list(prog_thread_info *t, prog_value v, prog_value *items, size_t capacity, size_t *length);

/* Your own data, for a type variable or a type that is an axiom. Its type is called `pointer`. */
prog_value prog_make_pointer(prog_thread_info *t, void *pointer);
prog_status prog_get_pointer(prog_thread_info *t, prog_value v, void **pointer);

/* Stands for a proof or a type that is stored where data could be. */
prog_value prog_make_erased(prog_thread_info *t);

/* ---- Functions ---- */

/*
 * Must be pure, and must return: no longjmp and no exception. It runs in a scope of its own, and may call the program.
 * Any status but PROG_OK abandons the running call, which then gives that status.
 */
typedef prog_status (*prog_callback)(prog_thread_info *t, void *context, const prog_value *arguments, prog_value *result);

/* `type` is written as in Gallina, without proofs, type arguments or variables: "nat -> list (Z * bool) -> bool". */
prog_value prog_make_function(prog_thread_info *t, const char *type, prog_callback callback, void *context);
/* Calls a closure on all of its arguments. */
prog_status prog_call(prog_thread_info *t, prog_value f, const prog_value *arguments, size_t count, prog_value *result);

/* ---- Printing and exporting ---- */

/* A value in Coq's syntax. `*text` is valid as long as prog_get_string's bytes are. */
prog_status prog_show(prog_thread_info *t, prog_value v, const char **text);
prog_status prog_print(prog_thread_info *t, prog_value v, FILE *file);

/*
 * Copies a value out of the heap, into `*words` words from malloc that outlive the instance and hold no addresses.
 * Sharing is kept. Word 0 is the value, which the functions below take apart. `words` may be NULL.
 */
prog_status prog_export(prog_thread_info *t, prog_value v, int64_t **copy, size_t *words);

typedef enum prog_copy_kind {
  PROG_COPY_ERASED = 0,
  /* A constructor with fields. Its tag counts those of its type that have fields. */
  PROG_COPY_BLOCK = 1,
  /* A function or a pointer, whose contents are left behind. */
  PROG_COPY_OPAQUE = 2,
  /* Its tag is 1 if it is negative, and its fields are its magnitude in base 2^64, least significant first. */
  PROG_COPY_BIG_NUMBER = 4,
  /* A number, or a constructor without fields, counting those of its type that have none. */
  PROG_COPY_SMALL = 7
} prog_copy_kind;

static inline prog_copy_kind prog_copy_kind_of(const int64_t *copy, int64_t word) {
  return (word & 1) != 0 ? PROG_COPY_SMALL : word == 0 ? PROG_COPY_ERASED : (prog_copy_kind)(copy[word / 8] & 7);
}
static inline int64_t prog_copy_small(int64_t word) { return (word - 1) / 2; }
static inline uint32_t prog_copy_tag(const int64_t *copy, int64_t word) { return (uint32_t)(copy[word / 8] >> 32); }
static inline size_t prog_copy_size(const int64_t *copy, int64_t word) { return (uint32_t)copy[word / 8] / 8 - 1; }
static inline int64_t prog_copy_field(const int64_t *copy, int64_t word, size_t i) { return (copy + word / 8)[i + 1]; }
