import { checkClight, parseC, printClight } from "@bantam/clight";
import { CompileError } from "@bantam/core";
import { describe, expect, it } from "vitest";

const parse = (text, options) => parseC({ path: "test.c", text }, options);

function diagnose(text, options) {
  try {
    parse(text, options);
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    const [{ code, title, primary }] = error.diagnostics;
    return {
      code,
      title,
      path: primary.span.file.path,
      at: primary.span.file.text.slice(primary.span.start, primary.span.end),
    };
  }
  throw new Error("The program was accepted");
}

it("pulls side effects out of expressions", () => {
  const program = parse("int g(int); int f(int *p, int n) { while (n-- && g(*p++)) p[n] += g(n) + 1; return n; }");
  checkClight(program);
  expect(printClight(program)).toMatchInlineSnapshot(`
    "#include <stdint.h>
    #include "builtins.h"

    extern int32_t g(int32_t);

    int32_t f(int32_t *, int32_t);

    int32_t f(int32_t *p, int32_t n) {
      int32_t t_2 = 0;
      int32_t *t_4 = 0;
      int32_t t_5 = 0;
      int32_t t_6 = 0;
      int32_t t_7 = 0;
      for (;;) {
        t_2 = n;
        n = n - 1;
        if (t_2) {
          t_4 = p;
          p = p + 1;
          t_5 = g(*t_4);
          t_6 = t_5 != 0;
        } else {
          t_6 = 0;
        }
        if (!t_6) break;
        t_7 = g(n);
        p[n] = p[n] + (t_7 + 1);
      }
      return n;
    }
    "
  `);
});

describe("an invalid program", () => {
  it.each([
    ["int f(void) { return y; }", "y", "`y` is not declared"],
    ["int f(void) { return 1 }", "}", "Expected `;`, but found `}`"],
    ["int f(int *p) { return p; }", "p", "Expected `int32_t`, but this has type `int32_t *`"],
    ["int f(double x) { return x % 2; }", "x", "Expected an integer"],
    ["int f(int *p, short *q) { return p == q; }", "p == q", "do not go together"],
    ["void f(void *p) { p + 1; }", "p + 1", "The size of `void` is not known"],
    ["void f(const int x) { x++; }", "x", "Cannot assign to a constant"],
    ["void f(int x) { &(x + 1); }", "(x + 1)", "does not designate an object"],
    ["void f(int x) { f(1, 2); }", "f(1, 2)", "takes 1 arguments, not 2"],
    ["void f(void) { return 1; }", "return", "returns no value"],
    ["void f(void) { break; }", "break", "not within a loop"],
    ["void f(void) { goto out; }", "out", "There is no label `out`"],
    ["void f(int x) { switch (x) { case 1: case 3 - 2:; } }", "case", "already has this case"],
    ["struct s { int a; }; int f(struct s *p) { return p->b; }", "b", "has no field `b`"],
    ["struct s { struct s inner; };", "inner", "is not known"],
    ["int f(void); long f(void);", "f", "was declared as"],
    ["int x; int y = x;", "x", "must be constant"],
    ["int a[2] = {1, 2, 3};", "3", "too many items"],
    ["int x = 99999999999999999999;", "99999999999999999999", "too large"],
    ["int x = 08;", "08", "is not a number"],
    ['char *s = "open;', '"open;', "never closed"],
    ["/* open", "/*", "never closed"],
    ["#if 1\nint x;", "if", "has no `#endif`"],
    ["#include <windows.h>", "<", "Cannot find `windows.h`"],
    ["#define BAD(x) (x + nowhere)\nint y = BAD(1);", "BAD", "`nowhere` is not declared"],
    ["int f(unsigned long a, long long b) { return a < b; }", "a < b", "depends on the width of pointers"],
  ])("%s", (text, at, title) => {
    expect(diagnose(text)).toMatchObject({ code: "invalid-c", at, title: expect.stringContaining(title) });
  });

  it("is located in the file that it was included from", () => {
    const include = (path) => ({ "lib/a.h": '#include "../b.h"', "b.h": "int x = ;" })[path];
    expect(diagnose('#include "lib/a.h"', { include })).toMatchObject({ path: "b.h", at: ";" });
  });
});

it.each([
  ["struct s { int a : 3; };", "Bit-fields"],
  ["struct s { int a; }; struct s f(void);", "Structs as arguments and results"],
  ["void f(int n) { int a[n]; }", "Arrays whose length is not constant"],
  ["void f(void) { again: goto again; }", "Backward jumps"],
  ["void f(void) { goto in; { in:; } }", "Jumps into a block"],
  ["void f(int x) { switch (x) { case 0: { case 1:; } } }", "Cases that are not directly within a `switch`"],
  ["int f(int x, ...) { return x; }", "Definitions of variadic functions"],
  ["volatile int x;", "Types with `volatile`"],
  ["long double x;", "Numbers of type `long double`"],
  ["struct __attribute__((packed)) s { int a; };", "Attributes such as `packed`"],
  ["int f(void) { return ({ 1; }); }", "Statement expressions"],
])("says that it does not support %s", (text, what) => {
  expect(diagnose(text)).toMatchObject({ code: "unsupported", title: `${what} are not supported` });
});

it.each(["x = f(x) + 1;", "if (f(x)) x = 0;", "f(f(x));", "x = x++;", "x += f(x);"])(
  "tells Clight from %s",
  (statement) => {
    const text = `int f(int x) { x = f(x); x++; ${statement} return f(x); }`;
    parse(text);
    parse(text.replace(statement, ""), { pureExpressions: true });
    expect(diagnose(text, { pureExpressions: true }).title).toContain("no side effect");
  },
);

const chain = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join("\n");

it.each([
  ["parentheses", `int x = ${"(".repeat(5000)}`],
  ["blocks", `void f(void) ${"{".repeat(5000)}`],
  ["prefix operators", `int x = ${"!".repeat(5000)}1;`],
  ["a sum", `int f(int x) { return x${" + x".repeat(5000)}; }`],
  ["pointers", `int ${"*".repeat(5000)}p;`],
  ["an array", "int a[100000][100000];"],
  ["a designator", "int a[] = {[2000000000] = 1};"],
  ["types that double", `typedef int t0;\n${chain(50, (i) => `typedef t${i} (*t${i + 1})(t${i});`)}`],
  ["macros that double", `${chain(50, (i) => `#define M${i} M${i + 1} M${i + 1}`)}\nM0`],
  ["an include of itself", '#include "test.c"'],
])("refuses %s past its limit", (_, text) => {
  expect(diagnose(text, { include: () => text }).code).toBe("limit-exceeded");
});
