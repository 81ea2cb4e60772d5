/* ---- Numbers ---- */

#define SMALL_BOUND ((uint64_t)1 << 62)
#define IS_NEGATIVE_NUMBER(raw) (BT_IS_SMALL(raw) ? (raw) < 0 : BT_TAG(*BT_BLOCK(raw)) != 0)

/* A small number holds this many decimal digits. Longer ones are converted by halves, in less than quadratic time. */
#define SMALL_DIGITS 18
#define SMALL_POWER_OF_TEN 1000000000000000000LL
#define MOST_HALVINGS 40

static value number_of(prog_thread_info *t, uint64_t magnitude, uint32_t negative) {
  if (magnitude < SMALL_BOUND + negative) return BT_SMALL(negative ? 0 - magnitude : magnitude);
  return bt_make_block(t, BT_HEADER(BT_BIG_INTEGER, negative, 2), (value)magnitude);
}

static prog_value make_integer(prog_thread_info *t, const char *name, enum bt_former_kind kind, uint64_t magnitude, uint32_t negative) {
  value raw;
  ENTER(t, name);
  if (kind == BT_POSITIVE && magnitude == 0) refuse(t, PROG_OUT_OF_RANGE, "0 is not positive");
  if (kind == BT_INT && magnitude >> 63 != 0) refuse(t, PROG_OUT_OF_RANGE, "an int is below 2^63");
  collect_if_due(t);
  /* An int is the small number with the same 63 bits. */
  if (kind == BT_INT) raw = BT_SMALL(magnitude);
  else raw = number_of(t, magnitude, negative);
  return new_handle(t, raw, BUILT_IN(kind));
}

prog_value prog_make_nat(prog_thread_info *t, uint64_t n) { return make_integer(t, "make_nat", BT_NAT, n, 0); }
prog_value prog_make_N(prog_thread_info *t, uint64_t n) { return make_integer(t, "make_N", BT_N, n, 0); }
prog_value prog_make_positive(prog_thread_info *t, uint64_t n) { return make_integer(t, "make_positive", BT_POSITIVE, n, 0); }
prog_value prog_make_ascii(prog_thread_info *t, unsigned char c) { return make_integer(t, "make_ascii", BT_ASCII, c, 0); }
prog_value prog_make_int(prog_thread_info *t, uint64_t n) { return make_integer(t, "make_int", BT_INT, n, 0); }
prog_value prog_make_bool(prog_thread_info *t, int truth) { return make_integer(t, "make_bool", BT_BOOL, !truth, 0); }

prog_value prog_make_Z(prog_thread_info *t, int64_t n) {
  return make_integer(t, "make_Z", BT_Z, n < 0 ? 0 - (uint64_t)n : (uint64_t)n, n < 0);
}

/* Sets `*magnitude`, and returns whether the number is negative. */
static int read_integer(prog_thread_info *t, prog_value v, uint64_t *magnitude) {
  struct typed number;
  const struct bt_former *former;
  look_up(t, v, &number);
  former = reveal(t, &number);
  if (former->kind > BT_INT) refuse_type(t, 0, "an integer", NO_TYPE, number.type);
  if (former->kind == BT_INT) {
    *magnitude = (uint64_t)number.raw >> 1;
    return 0;
  }
  if (BT_IS_SMALL(number.raw)) *magnitude = (uint64_t)(number.raw < 0 ? -BT_UNTAG(number.raw) : BT_UNTAG(number.raw));
  else if (BT_WORDS(*BT_BLOCK(number.raw)) == 2) *magnitude = (uint64_t)BT_BLOCK(number.raw)[1];
  else refuse(t, PROG_OUT_OF_RANGE, "the number does not fit in 64 bits");
  return IS_NEGATIVE_NUMBER(number.raw);
}

prog_status prog_get_int64(prog_thread_info *t, prog_value v, int64_t *n) {
  uint64_t magnitude = 0;
  int negative;
  ENTER(t, "get_int64");
  require_pointer(t, n);
  negative = read_integer(t, v, &magnitude);
  if (magnitude > (uint64_t)INT64_MAX + (uint64_t)negative) refuse(t, PROG_OUT_OF_RANGE, "the number does not fit in 64 bits");
  *n = (int64_t)(negative ? 0 - magnitude : magnitude);
  return PROG_OK;
}

prog_status prog_get_uint64(prog_thread_info *t, prog_value v, uint64_t *n) {
  uint64_t magnitude = 0;
  int negative;
  ENTER(t, "get_uint64");
  require_pointer(t, n);
  negative = read_integer(t, v, &magnitude);
  if (negative) refuse(t, PROG_OUT_OF_RANGE, "the number is negative");
  *n = magnitude;
  return PROG_OK;
}

prog_status prog_get_bool(prog_thread_info *t, prog_value v, int *truth) {
  struct typed found;
  ENTER(t, "get_bool");
  require_pointer(t, truth);
  look_up_as(t, v, BT_BOOL, &found);
  *truth = found.raw == BT_SMALL(0);
  return PROG_OK;
}

/* A float is held as the big number 2^64 plus its bits. */
prog_value prog_make_float(prog_thread_info *t, double x) {
  value raw;
  ENTER(t, "make_float");
  collect_if_due(t);
  raw = bt_make_block(t, BT_HEADER(BT_BIG_INTEGER, 0, 3), 1);
  BT_BLOCK(raw)[1] = (value)bantam_double_to_bits(x);
  return new_handle(t, raw, BUILT_IN(BT_FLOAT));
}

prog_status prog_get_float(prog_thread_info *t, prog_value v, double *x) {
  struct typed found;
  ENTER(t, "get_float");
  require_pointer(t, x);
  look_up_as(t, v, BT_FLOAT, &found);
  *x = bantam_bits_to_double((uint64_t)BT_BLOCK(found.raw)[1]);
  return PROG_OK;
}

/* Sets powers[i] to 10^(SMALL_DIGITS 2^i), for each i at which that many digits are fewer than `digits`. */
static void tabulate_powers(prog_thread_info *t, value *powers, size_t digits) {
  uint32_t i;
  powers[0] = BT_SMALL(SMALL_POWER_OF_TEN);
  for (i = 1; (uint64_t)SMALL_DIGITS << i < digits; i++) powers[i] = bt_mul(t, powers[i - 1], powers[i - 1]);
}

/* Which power splits a number of more than SMALL_DIGITS digits. */
static uint32_t halving_for(size_t digits) {
  uint32_t i = 0;
  while ((uint64_t)SMALL_DIGITS << (i + 1) < digits) i++;
  return i;
}

static value from_decimal(prog_thread_info *t, const value *powers, const char *digits, size_t count) {
  uint32_t halving = halving_for(count);
  size_t lower = (size_t)SMALL_DIGITS << halving;
  value high, low;
  if (count <= SMALL_DIGITS) {
    int64_t n = 0;
    size_t i;
    for (i = 0; i < count; i++) n = 10 * n + (digits[i] - '0');
    return BT_SMALL(n);
  }
  high = from_decimal(t, powers, digits, count - lower);
  high = bt_mul(t, high, powers[halving]);
  low = from_decimal(t, powers, digits + count - lower, lower);
  return bt_add(t, high, low);
}

/* Writes exactly `count` digits. */
static void to_decimal(prog_thread_info *t, const value *powers, value n, char *digits, size_t count) {
  uint32_t halving = halving_for(count);
  size_t lower = (size_t)SMALL_DIGITS << halving;
  value *mark = (value *)t->host.heap_pointer;
  value high, low;
  if (BT_IS_SMALL(n)) {
    for (n = BT_UNTAG(n); count > 0; n /= 10) {
      count--;
      digits[count] = (char)('0' + n % 10);
    }
    return;
  }
  high = bt_quot(t, n, powers[halving]);
  low = bt_rem(t, n, powers[halving]);
  to_decimal(t, powers, high, digits, count - lower);
  to_decimal(t, powers, low, digits + count - lower, lower);
  bt_release(t, mark);
}

prog_value prog_make_number(prog_thread_info *t, const char *type_name, const char *digits) {
  value powers[MOST_HALVINGS];
  value n;
  uint32_t type;
  size_t count = 0;
  int negative;
  ENTER(t, "make_number");
  type = parse_type(t, type_name);
  if (TYPE(t, type)->left != BT_FORMER || TYPE(t, type)->right > BT_Z) refuse_type(t, 0, "nat, N, positive or Z", NO_TYPE, type);
  require_pointer(t, digits);
  negative = digits[0] == '-';
  digits += negative;
  while (digits[count] >= '0' && digits[count] <= '9') count++;
  if (count == 0 || digits[count] != 0) refuse(t, PROG_BAD_ARGUMENT, "expected decimal digits");
  collect_if_due(t);
  tabulate_powers(t, powers, count);
  n = from_decimal(t, powers, digits, count);
  if (negative) n = bt_sub(t, BT_SMALL(0), n);
  if (IS_NEGATIVE_NUMBER(n) && type != BUILT_IN(BT_Z)) refuse(t, PROG_OUT_OF_RANGE, "only a Z can be negative");
  if (n == BT_SMALL(0) && type == BUILT_IN(BT_POSITIVE)) refuse(t, PROG_OUT_OF_RANGE, "0 is not positive");
  return new_handle(t, n, type);
}
