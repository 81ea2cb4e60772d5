#include "report.h"

#define ONE 1
#define PASTE(a, b) a ## b
#define EXPANDED_PASTE(a, b) PASTE(a, b)
#define TEXT(x) #x
#define EXPANDED_TEXT(x) TEXT(x)
#define FIRST(x, ...) x
#define REST(x, ...) __VA_ARGS__
#define APPLY(f, x) f(x)
#define SQUARE(x) ((x) * (x))
#define EMPTY()

static int self = 4;
#define self (self + 1)

static void report_text(const char *text) { do report(*text); while (*text++); }

void run(void) {
  int SQUARE = 3, x1 = 5, xONE = 6; // A function-like macro needs its parenthesis. \
  report(0);
  report(SQUARE(SQUARE) + SQUARE(SQUARE(2)) EMPTY());
  report(PASTE(x, ONE)), report(EXPANDED_PASTE(x, ONE)), report(PASTE(, 7) PASTE(+, ) PASTE(1, e2));
  report(FIRST(1, 2, 3) + FIRST(4,)), report((REST(1, x1++, x1))), report(APPLY(SQUARE, self));
  report_text(TEXT( ONE  +"a\n" )), report_text(EXPANDED_TEXT(a ONE-ONE)), report(__LINE__);
#if defined ONE && !defined(TWO) && UNKNOWN == 0 && ONE << 40 > 1 && -1 > 0u
  report(1);
#elif 1 / 0
  it's skipped
#else
#error unreachable
#endif
#undef ONE
#ifdef ONE
#if 1
  report(2);
#else
  report(3);
#endif
#elif 'a' == 97 || 1 / 0
  report(4);
#endif
}
