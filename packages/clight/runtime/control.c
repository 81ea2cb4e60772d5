/*
 * Saved frames and the driver that resumes them.
 *
 * Compiled functions call one another natively. One that cannot go on saves a frame and returns UNWINDING, whereupon
 * each of its callers does likewise. The driver is then alone on the native stack, so the frames are the only roots.
 *
 * A frame, [header, link, arguments...], is a call that has yet to be made. Its tag is the callee's number in the
 * program's table. Its first arguments may be UNWINDING, which stands for the results of the frame above it.
 */
#include "runtime.h"

#define UNWINDING ((value)0)
#define NO_FRAME BT_SMALL(0)
#define NO_FOREIGN_CALL 0xffffffffu
#define FRAMES_AT_A_TIME 256

struct bt_host bt_host;
value bt_stack = NO_FRAME;

/* The frames saved so far in this unwinding, innermost first, and the link that the next one goes into. */
static value unwound;
static value *unwound_end;

/* Returns the place for the frame's `count` arguments. */
value *bt_save_frame(uint32_t code, uint32_t count) {
  value *frame = bt_allocate(count + 2);
  frame[0] = BT_HEADER(BT_FRAME, code, count + 2);
  *unwound_end = BT_VALUE(frame);
  unwound_end = frame + 1;
  return frame + 2;
}

/* Suspends the program, so that the host can call one of its functions on the exchange words. */
value bt_call_foreign(uint32_t index) {
  bt_host.foreign_index = index;
  return UNWINDING;
}

/* A failure may have cut the previous run short. */
static void begin_run(value stack) {
  bt_stack = stack;
  unwound_end = &unwound;
  bt_host.foreign_index = NO_FOREIGN_CALL;
}

/*
 * Passes `result` down the saved frames, until one unwinds or none is left. It also returns now and then, since an
 * engine swaps in its optimised code only at a call.
 */
__attribute__((noinline)) static value resume_frames(value result) {
  uint32_t turns;
  for (turns = FRAMES_AT_A_TIME; turns != 0; turns--) {
    value *frame = BT_BLOCK(bt_stack);
    uint32_t code = BT_TAG(*frame);
    uint32_t count = BT_WORDS(*frame) - 2;
    uint32_t at;
    bt_stack = frame[1];
    bt_exchange[0] = result;
    for (at = 0; at < count; at++) {
      value argument = (frame + at)[2];
      if (argument != UNWINDING) bt_exchange[at] = argument;
    }
    if (BT_COLLECTION_IS_DUE) bt_collect(count);
    result = bt_apply(bt_depth_budget, code, count);
    if (result == UNWINDING) break;
    if (bt_stack == NO_FRAME) break;
  }
  return result;
}

static uint32_t drive(value result) {
  for (;; result = resume_frames(result)) {
    if (result == UNWINDING) {
      *unwound_end = bt_stack;
      bt_stack = unwound;
      unwound_end = &unwound;
      if (bt_host.foreign_index != NO_FOREIGN_CALL) {
        bt_host.continuation = bt_add_root(bt_stack);
        bt_stack = NO_FRAME;
        return BT_FOREIGN;
      }
    } else if (bt_stack == NO_FRAME) {
      bt_exchange[0] = result;
      return BT_DONE;
    }
  }
}

/* The table starts with the code of the erased value, followed by the entries. */
static uint32_t enter(uint32_t entry, uint32_t count) {
  begin_run(NO_FRAME);
  /* A host may fill the nursery with arguments, call after call, for entries that never look at it. */
  if (BT_COLLECTION_IS_DUE) bt_collect(count);
  return drive(bt_apply(bt_depth_budget, entry + 1, count));
}

uint32_t bt_call(uint32_t entry) { return enter(entry, bt_entry_arities[entry]); }

uint32_t bt_resume(uint32_t continuation) {
  begin_run(*bt_locate_root(continuation));
  bt_remove_root(continuation);
  return drive(bt_exchange[0]);
}
