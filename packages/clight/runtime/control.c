/*
 * Saved frames and the driver that resumes them.
 *
 * Compiled functions call one another natively. One that cannot go on saves a frame, [header, link, live values...],
 * and returns UNWINDING, whereupon each of its callers does likewise. The driver is then alone on the native stack, so
 * the frames are the only roots. A frame's tag names the code that resumes it, and counts the results that this code
 * expects in the exchange words.
 */
#include "runtime.h"

#define UNWINDING ((value)0)
#define NO_FRAME BT_SMALL(0)
#define NO_FOREIGN_CALL 0xffffffffu
/* What a bail-out costs of the depth budget, in case tail calls use stack. */
#define BAIL_OUT_BYTES 192

typedef value (*resumption)(int32_t depth, value *frame);
#define RESUMPTION(code) ((resumption)bantam_table_entry(code))

struct bt_host bt_host;
value bt_stack = NO_FRAME;

/* The frames saved so far in this unwinding, innermost first, and the link that the next one goes into. */
static value unwound;
static value *unwound_end;

/*
 * Takes the frame of a function that has left its fast path. `result` is UNWINDING if a callee is unwinding, and
 * otherwise the first result that the frame expects, if any. Resumes the frame at once when nothing forbids it.
 */
value bt_bail_out(int32_t depth, value *frame, value result) {
  if (result != UNWINDING) {
    bt_exchange[0] = result;
    if (depth > 0 && !BT_COLLECTION_IS_DUE)
      __attribute__((musttail)) return RESUMPTION(BT_CODE(*frame))(depth - BAIL_OUT_BYTES, frame);
  }
  *unwound_end = BT_VALUE(frame);
  unwound_end = frame + 1;
  return UNWINDING;
}

/* Suspends the program, so that the host can call one of its functions on the exchange words. */
value bt_call_foreign(uint32_t index) {
  bt_host.foreign_index = index;
  return UNWINDING;
}

/* A throw may have cut the previous run short. */
static void begin_run(void) {
  unwound_end = &unwound;
  bt_host.foreign_index = NO_FOREIGN_CALL;
}

/* Passes `result` to the frames of `stack`, one at a time. */
static uint32_t drive(value stack, value result) {
  for (;;) {
    value *frame;
    if (result == UNWINDING) {
      *unwound_end = stack;
      stack = unwound;
      unwound_end = &unwound;
      if (bt_host.foreign_index != NO_FOREIGN_CALL) {
        bt_host.continuation = bt_add_root(stack);
        return BT_FOREIGN;
      }
    } else {
      bt_exchange[0] = result;
    }
    if (stack == NO_FRAME) return BT_DONE;
    if (BT_COLLECTION_IS_DUE) {
      bt_stack = stack;
      bt_collect(BT_COUNT(*BT_BLOCK(stack)));
      stack = bt_stack;
      bt_stack = NO_FRAME;
    }
    frame = BT_BLOCK(stack);
    stack = frame[1];
    result = RESUMPTION(BT_CODE(*frame))(bt_depth_budget, frame);
  }
}

/* The table starts with the code of the erased value, followed by one resumption for each entry. */
uint32_t bt_call(uint32_t entry) {
  begin_run();
  return drive(NO_FRAME, RESUMPTION(entry + 1)(bt_depth_budget, NULL));
}

uint32_t bt_resume(uint32_t continuation) {
  value stack = *bt_locate_root(continuation);
  bt_remove_root(continuation);
  begin_run();
  return drive(stack, bt_exchange[0]);
}
