/* ---- The program's description of its types and functions ---- */

/* A type is a position in a table of nodes. A node applies one type to another, unless `left` is one of these. */
enum { BT_VARIABLE = 0, BT_FORMER = 1 };
struct bt_node {
  uint32_t left;
  uint32_t right;
};

/* Bounds the parameters and the nesting of a type that is given as text. */
#define BT_MOST_TYPE_PARTS 64

/* There is one former of each kind up to BT_FUNCTION. */
enum bt_former_kind {
  BT_NAT,
  BT_N,
  BT_POSITIVE,
  BT_Z,
  BT_ASCII,
  BT_INT,
  BT_FLOAT,
  BT_STRING,
  BT_BOOL,
  BT_LIST,
  BT_PAIR,
  BT_POINTER,
  BT_ERASED,
  /* The identity of a type that depends on run-time values. It equals nothing, not even itself. */
  BT_UNKNOWN,
  /* Is applied to a convention, the parameters and the result. */
  BT_FUNCTION,
  /* Says which parameters are erased. `first` is the entry that calls such a closure; `count` its arity if none is. */
  BT_CONVENTION,
  /* These two have `count` constructors, from `first` on. */
  BT_VARIANT,
  BT_RECORD,
  /* Only the program makes its values. If they can be read, `first` is the type of a function that would do so. */
  BT_ABSTRACT,
  /* Tells apart abstract types of one name. */
  BT_IDENTITY
};

struct bt_former {
  const char *name;
  enum bt_former_kind kind;
  /* What the name stands for. */
  uint32_t type;
  uint32_t first;
  uint32_t count;
};

enum bt_layout { BT_IMMEDIATE, BT_BOXED, BT_TRANSPARENT };

struct bt_constructor {
  const char *name;
  /* As a function of its fields. */
  uint32_t type;
  uint32_t arity;
  enum bt_layout layout;
  uint32_t tag;
  /* The position of its first field's name among the phrases, if it is a record's. */
  uint32_t field_names;
};

enum bt_foreign_kind { BT_REJECT, BT_CALLBACK, BT_IMPORTED_FUNCTION, BT_IMPORTED_CONSTANT };

struct bt_foreign {
  enum bt_foreign_kind kind;
  /* For a callback, the entry to use if it is a closure. For an import, its type as a function. */
  uint32_t detail;
  prog_callback import;
};

struct bt_description {
  const struct bt_node *nodes;
  uint32_t node_count;
  const struct bt_former *formers;
  uint32_t former_count;
  const struct bt_constructor *constructors;
  const struct bt_foreign *foreigns;
  const char *const *phrases;
  uint32_t exchange_words;
  uint32_t slot_count;
  uint64_t max_bytes;
  size_t nursery_bytes;
  size_t stack_bytes;
};

extern const struct bt_description bt_program;

/* What the program's named functions call. `name` is for messages. */
prog_status bt_invoke(prog_thread_info *t, const char *name, uint32_t entry, uint32_t type, const prog_value *arguments, prog_value *result);
prog_value bt_construct(prog_thread_info *t, uint32_t constructor, const prog_value *fields);
prog_status bt_eliminate(prog_thread_info *t, uint32_t former, prog_value v, unsigned *ordinal, prog_value *fields);
prog_value bt_project(prog_thread_info *t, uint32_t former, prog_value v, uint32_t field);
