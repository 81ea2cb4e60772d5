#include "report.h"

static int noted(int x) {
  report(x);
  return x;
}

static int falling(int x) {
  int sum = 0;
  switch (x) {
  case 0: sum += 1;
  case 1: case 2: sum += 2; break;
  case 3: return -3;
  default: sum += 4;
  case 5: sum += 8; if (x > 6) break;
  case 6: sum += 16;
  }
  return sum;
}

static int sparse(int64_t x) {
  switch (x) {
  case INT64_MIN: return 1;
  case -1000: return 2;
  case 10: case 11: case 13: return 3;
  case 12: return 4;
  case 14: return 5;
  case 1000: return 6;
  case 0x10000000aLL: return 7;
  }
  return 0;
}

static int dense(int64_t x) {
  switch (x) {
  case 1: return 5;
  case 2: break;
  case 3: return 7;
  case 4: return 8;
  }
  return 0;
}

static int find(int wanted) {
  int i, j;
  for (i = 0; i < 5; i++)
    for (j = 0; j < 5; j++) {
      if (i * j == wanted) goto found;
      if (i + j > wanted) goto failed;
    }
failed:
  return -1;
found:
  return 10 * i + j;
}

/* `previous` is set late in one round and read early in the next, so it cannot share a register with `square`. */
static void carried(void) {
  int i, previous;
  for (i = 0; i < 4; i++) {
    int square = i * i;
    report(square), report(square);
    if (i > 0) report(previous);
    previous = i + 100;
  }
}

static inline int clamp(int x, int most) {
  if (x > most) return most;
  while (x < 0) x += most;
  return x;
}

static int is_odd(unsigned n);
static int is_even(unsigned n) { return n == 0 || is_odd(n - 1); }
static int is_odd(unsigned n) { return n != 0 && is_even(n - 1); }

static int counter(void) {
  static int count = 5;
  return count++;
}

void run(void) {
  int i = 0;
  for (int x = -1; x < 9; x++) report(falling(x)), report(find(x)), report(sparse(x + 8)), report(dense(x));
  report(sparse(INT64_MIN)), report(sparse(-1000)), report(sparse(0x10000000aLL)), report(dense(0x100000001LL));
  do {
    switch (i++ % 4) {
    case 0: continue;
    case 1: for (;;) break;
      break;
    default: report(i);
    }
    report(-i);
  } while (noted(i) < 9);
  for (i = 0; i < 16; i++) {
    int a = i & 1, b = i & 2, c = i & 4, d = i & 8;
    if ((a && b) || !(c || !d)) report(1); else report(2);
    if (!(a || b) && (c ? d : !d)) continue;
    report((noted(a) && noted(b)) || noted(c));
    report(d ? noted(a) : b);
    (void)(c || noted(i));
    a ? report(3) : report(4);
  }
  while (i--) if (i == 3) break;
  i = clamp(i - 20, i);
  report(i), report(clamp(9, 4)), report(is_even(7)), report(counter()), report(counter());
  report(sizeof noted(77));
  carried();
}
