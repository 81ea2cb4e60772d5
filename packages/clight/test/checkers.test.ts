import {
  C,
  Cminor,
  checkClight,
  checkCminor,
  linkClight,
  lowerToCminor,
  optimiseCminor,
  parseC,
  printCminor,
  wasm32,
} from "@bantam/clight";
import { describe, expect, it } from "vitest";

const parse = (text) => parseC({ path: "test.c", text });

describe("checkClight refuses", () => {
  const [x, wide, pointer] = [C.temp("x", C.i32), C.temp("wide", C.i64), C.temp("p", C.pointerTo(C.i32))];
  const self = C.global("f", C.functionType([C.i32], C.i32));
  it.each([
    ["an implicit conversion", [C.assign(x, wide)], "int64_t is read where a scalar int32_t"],
    ["operands of two types", [C.ret(C.binary("+", x, wide))], "+ of (int32_t, int64_t)"],
    ["a temporary of two types", [C.assign(C.temp("x", C.i64), wide)], "x of () cannot have the type int64_t"],
    ["the address of a temporary", [C.assign(pointer, C.addressOf(x))], "address of"],
    ["a pointer cast to a fixed width", [C.assign(wide, { kind: "cast", type: C.i64, operand: pointer })], "cast of"],
    ["a call with too few arguments", [C.call(x, self, [])], "wrong number of arguments"],
    ["a global at another type", [C.call(x, C.global("f", C.functionType([], C.i32)), [])], "f of ()"],
    ["an exit after its block", [C.block("a", []), C.exit("a")], "out of scope"],
    ["continuing a block", [C.block("a", [C.continueLoop("a")])], "not an enclosing loop"],
    ["a repeated case", [C.switchOn(x, [{ values: [1n, 1n], body: [] }], [])], "a case twice"],
  ])("%s", (_, body, fault) => {
    const functions = [{ name: "f", params: [x], result: C.i32, locals: [], body }];
    expect(() => checkClight({ structs: [], globals: [], functions, exports: [] })).toThrow(fault);
  });
});

describe("checkCminor refuses", () => {
  const x = { kind: "variable", type: "i32", index: 0 };
  const returning = (value) => [{ kind: "return", value }];
  const callee = { kind: "symbol", type: "i32", name: "f", offset: 0 };
  it.each([
    ["a missing result", [], "reaches the end"],
    [
      "a jump past the last return",
      [Cminor.block(0, [Cminor.ifElse(x, [Cminor.jump(0)], []), ...returning(x)])],
      "reaches the end",
    ],
    ["a result of another type", returning(Cminor.int("i64", 1)), "has type i64 where i32"],
    ["an undeclared variable", returning({ ...x, index: 1 }), "not declared"],
    [
      "a conversion from the wrong type",
      returning({ kind: "unary", type: "i32", op: "wrap", operand: x }),
      "wrap has the wrong types",
    ],
    ["a stray jump", [Cminor.jump(0)], "out of scope"],
    ["a call at another type", [{ kind: "tailCall", callee, args: [], returns: "i32" }], "called at another type"],
  ])("%s", (_, body, fault) => {
    const functions = [
      { name: "f", variables: ["i32"], paramCount: 1, returns: "i32", frameBytes: 0, labelCount: 1, body },
    ];
    expect(() => checkCminor({ addressType: "i32", data: [], functions, table: [], exports: [] })).toThrow(fault);
  });
});

it("refuses to link two definitions of a name", () => {
  expect(() => linkClight([parse("int x;"), parse("int x(void) { return 0; }")])).toThrow("x is defined twice");
});

it("optimises across linked units", () => {
  const library = parse(`
    extern const int step;
    static int unused(int x) { return x / 3; }
    static inline int next(int x) { return x + step; }
    int total(int *p, int n) { int sum = 0; for (int i = 0; i < n && p[i]; i = next(i)) sum += p[i]; return sum; }`);
  const program = lowerToCminor(linkClight([library, parse("const int step = 2;")]), wasm32);
  expect(printCminor(optimiseCminor({ ...program, exports: ["total"] }))).toMatchInlineSnapshot(`
    "export total

    function total(v0: i32, v1: i32): i32 {
      v2 = 0
      v3 = 0
      block L1 {
        loop L0 {
          block L3 {
            if lt(v3, v1) {
              if i32[add(v0, shl(v3, 2))] {
                jump L3
              }
            }
            jump L1
          }
          v2 = add(v2, i32[add(v0, shl(v3, 2))])
          v3 = add(v3, 2)
          jump L0
        }
      }
      return v2
    }
    "
  `);
});
