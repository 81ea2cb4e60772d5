#include <stddef.h>
#include <string.h>
#include "report.h"

typedef struct point { int16_t x; int64_t y; char tag[3]; } point;
typedef union { uint32_t word; uint8_t bytes[4]; float number; } pun;
struct node { int key; struct node *next; };
enum colour { RED, GREEN = 5, BLUE, };

static struct node last = {3, NULL};
static struct node nodes[] = {{1, nodes + 1}, {.next = &last, .key = 2}};
static const point corners[3] = {1, 2, "ab", [2].y = 9, {'z'}};
static int grid[][3] = {{1}, 2, 3, 4, {[2] = 5}};
static pun one = {.number = 1.0f};
static const char *const words[] = {"tab\t" "joined", "é\101\0hidden", ""};
static int *inside = &grid[1][2];
extern int late;
static int *early = &late;
int late = BLUE;

static int twice(int x) { return 2 * x; }
static int negated(int x) { return -x; }
static int (*operations[])(int) = {twice, &negated, 0};
static int (*choose(int which))(int) { return which ? negated : twice; }

static void swap(int *a, int *b) { int kept = *a; *a = *b; *b = kept; }

static int sum_down(int n) {
  int cells[4] = {n, n + 1};
  if (n == 0) return 0;
  swap(&n, cells + 1);
  cells[3] = sum_down(cells[1] - 1);
  return n + cells[0] + cells[2] + cells[3];
}

static void report_point(const point *p) { report(p->x), report((*p).y), report(p->tag[0] + p->tag[2]); }

void run(void) {
  point copy = corners[0], both[2] = {copy, {.tag = "xyz"}};
  char text[8] = "hey";
  int (*row)[3] = grid;
  int i, *p = *grid;
  pun local = {0x01020304};
  enum colour colour = RED;
  for (struct node *at = nodes; at; at = at->next) report(at->key);
  for (i = 0; i < 3; i++) report_point(corners + i);
  for (i = 0; i < 2; i++) report_point(&both[i]);
  both[0] = both[1] = corners[2];
  report_point(both), report(&both[1] - both), report(sizeof(point)), report(offsetof(point, tag));
  for (i = 0; i < 3; i++) for (const char *c = words[i]; *c; ) report(*c++);
  for (i = 0; i < 8; i++) report(i[text]);
  for (i = 0; operations[i] != NULL; i++) report(operations[i](21) + (*choose(i))(1));
  *p++ += 10;
  *++p = 7;
  p[-1]--;
  for (i = 0; i < 9; i++) report(row[i / 3][i % 3]);
  report(sizeof grid), report(*inside), report(*early), report(p > *grid), report(choose(0) == twice);
  report(one.word), report(local.bytes[0]), report(colour - 1 > 0), report(sum_down(5));
  memmove(text + 1, memset(text, 'x', 1), 3);
  report(text[1]), report(text[3]);
  { int point = 1; { typedef char i; report(sizeof(i) + point); } }
}
