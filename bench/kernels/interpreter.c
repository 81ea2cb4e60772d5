/* A stack machine, running bytecode that adds up the lengths of Collatz sequences. */
#include <stdint.h>

enum { PUSH, LOAD, STORE, ADD, MULTIPLY, AND, HALVE, LESS, JUMP, JUMP_UNLESS, HALT };
enum { START, VALUE, STEPS };

static const int program[] = {
    /*  0 */ LOAD, START, STORE, VALUE,
    /*  4 */ PUSH, 1, LOAD, VALUE, LESS, JUMP_UNLESS, 44,
    /* 11 */ LOAD, VALUE, PUSH, 1, AND, JUMP_UNLESS, 30,
    /* 18 */ LOAD, VALUE, PUSH, 3, MULTIPLY, PUSH, 1, ADD, STORE, VALUE, JUMP, 35,
    /* 30 */ LOAD, VALUE, HALVE, STORE, VALUE,
    /* 35 */ LOAD, STEPS, PUSH, 1, ADD, STORE, STEPS, JUMP, 4,
    /* 44 */ HALT};

static void run(const int *code, int64_t *variables) {
  int64_t stack[16], *top = stack;
  for (const int *next = code;;) {
    switch (*next++) {
    case PUSH: *++top = *next++; break;
    case LOAD: *++top = variables[*next++]; break;
    case STORE: variables[*next++] = *top--; break;
    case ADD: top[-1] += top[0], top--; break;
    case MULTIPLY: top[-1] *= top[0], top--; break;
    case AND: top[-1] &= top[0], top--; break;
    case HALVE: *top /= 2; break;
    case LESS: top[-1] = top[-1] < top[0], top--; break;
    case JUMP: next = code + *next; break;
    case JUMP_UNLESS: next = *top-- ? next + 1 : code + *next; break;
    default: return;
    }
  }
}

int64_t bench(int size) {
  int64_t variables[3] = {0, 0, 0};
  for (variables[START] = 1; variables[START] <= size * 1000; variables[START]++) run(program, variables);
  return variables[STEPS];
}
