/*
 * Between values and limbs. An operation notes the heap's top as its `mark`, allocates what it likes, and ends by
 * moving its result down to the mark, so it leaves no garbage.
 */

#define HEAP_MARK() ((value *)bt_host.heap_pointer)
#define ZERO BT_SMALL(0)
#define ONE BT_SMALL(1)
#define MINUS_ONE BT_SMALL(-1)
#define BOTH_SMALL(a, b) BT_IS_SMALL((a) & (b))

/* On the limbs that `unpack` gives, which follow a header. */
#define LIMB_COUNT(limbs) ((size_t)BT_WORDS((limbs)[-1]) - 1)
#define IS_NEGATIVE(limbs) BT_TAG((limbs)[-1])

/* The magnitude, without leading zeros. A small number gets a block for the occasion. */
static const limb *unpack(value a) {
  value *block = BT_BLOCK(a);
  if (BT_IS_SMALL(a)) {
    block = bt_allocate(2);
    block[0] = BT_HEADER(BT_BIG_INTEGER, a < 0, a == ZERO ? 1 : 2);
    block[1] = a < 0 ? -BT_UNTAG(a) : BT_UNTAG(a);
  }
  return (const limb *)block + 1;
}

static inline int is_negative(value a) { return BT_IS_SMALL(a) ? a < 0 : BT_TAG(*BT_BLOCK(a)) != 0; }

/* Room for a result of `count` limbs, after a word for its header. */
static limb *new_magnitude(size_t count) { return NEW_LIMBS(count + 1) + 1; }

/* Makes a number of limbs that lie above the mark's own word, and releases everything else from the mark on. */
static value pack(value *mark, const limb *limbs, size_t count, uint32_t negative) {
  size_t i;
  limb first;
  count = significant_limbs(limbs, count);
  first = count > 0 ? limbs[0] : 0;
  if (count <= 1 && first < ((limb)1 << 62) + negative) {
    bt_release(mark);
    return BT_SMALL(negative ? 0 - first : first);
  }
  mark[0] = BT_HEADER(BT_BIG_INTEGER, negative, count + 1);
  if (limbs != (limb *)mark + 1)
    for (i = 0; i < count; i++) mark[i + 1] = (value)limbs[i];
  bt_release(mark + count + 1);
  return BT_VALUE(mark);
}

static size_t words_of(value a) { return BT_IS_SMALL(a) ? 0 : BT_WORDS(*BT_BLOCK(a)); }

/* Moves a number that was made at or above `to` down there. */
static value move_down(value *to, value a) {
  size_t words = words_of(a);
  size_t i;
  for (i = 0; i < words; i++) to[i] = BT_BLOCK(a)[i];
  return words == 0 ? a : BT_VALUE(to);
}

/* Releases all that was allocated from the mark on, but for a number that was made since. */
static value keep_only(value *mark, value a) {
  a = move_down(mark, a);
  bt_release(mark + words_of(a));
  return a;
}
