import { evaluateClosed } from "@bantam/core";
import { describe, expect, test } from "vitest";
import * as B from "./closed.ts";
import { start } from "./host.ts";

const upTo = (n, make) => Array.from({ length: n }, (_, at) => make(at));
const square = [["x"], [B.primitive("y", "mul", "x", "x"), B.block("b", 0, ["y"]), B.ret("b")]];

function expectAgreement(program, ...inputs) {
  const { call, bytes } = start(program, { nurseryWords: 200, depthBudget: 400 });
  for (const args of inputs) expect(call(0, ...args)).toEqual(evaluateClosed(program, 0, args));
  return bytes.length;
}

test("□ is a closure that returns □, and a block of □", () => {
  const body = [
    B.whenArity("e", 1, [B.call(["r"], { closure: "e" }, 5), B.match("r", [], [[B.field("x", "r", 2), B.ret("x")]])]),
    B.ret(0),
  ];
  const program = B.program({ main: [[], [B.tailCall("use", B.erased)]], use: [["e"], body] }, { erasedWidth: 3 });
  expect(start(program).call(0)).toEqual(B.erased);
});

test("static data may hold closures, big numbers and other static data", () => {
  const statics = [
    { kind: "closure", code: 1, captured: [{ kind: "integer", value: -(2n ** 130n) }] },
    { kind: "block", tag: 3, fields: [B.staticAt(0)] },
  ];
  const main = [
    ["x"],
    [B.field("f", B.staticAt(1), 0), B.whenArity("f", 2, [B.tailCall({ closure: "f" }, "x", 1)]), B.ret(0)],
  ];
  const add = [
    ["self", "a", "b"],
    [B.captured("c", "self", 0), B.primitive("r", "add", "a", "c"), B.ret("r")],
  ];
  expect(start(B.program({ main, add }, { statics })).call(0, 4n)).toBe(4n - 2n ** 130n);
});

test.each([
  [1, 1],
  [2, 0],
  [3, 2],
  [0, 4],
  [1000, 1000],
])("a switch over %i immediates and %i blocks", (immediates, blocks) => {
  const arms = B.match(
    "x",
    upTo(immediates, (at) => [B.ret(at)]),
    upTo(blocks, (at) => [B.ret(-1 - at)]),
  );
  const { call } = start(B.program({ main: [["x"], [arms]] }));
  expect(upTo(immediates, (at) => call(0, BigInt(at)))).toEqual(upTo(immediates, BigInt));
  expect(upTo(blocks, (tag) => call(0, { tag, fields: [0n] }))).toEqual(upTo(blocks, (at) => BigInt(-1 - at)));
});

test("a loop may rotate its variables", () => {
  const turn = [
    B.when("n", "equal", 0, [B.block("r", 0, ["a", "b", "c"]), B.ret("r")]),
    B.primitive("m", "sub", "n", 1),
    B.jump("k", "m", "c", "a", "b"),
  ];
  expectAgreement(
    B.program({ main: [["count"], [B.loop("k", ["n", "a", "b", "c"], turn), B.jump("k", "count", 1, 2, 3)]] }),
    [1n],
    [1001n],
  );
});

describe("code grows in proportion to its source", () => {
  const shapes = {
    "calls whose results are all live": (n) => [
      ...upTo(n, (at) => B.call([`r${at}`], "square", at % 2 ? "x" : at)),
      B.block(
        "all",
        0,
        upTo(n, (at) => `r${at}`),
      ),
      B.ret("all"),
    ],
    "sums that are all live": (n) => [
      ...upTo(n, (at) => B.primitive(`r${at}`, "add", "x", at)),
      B.block(
        "all",
        0,
        upTo(n, (at) => `r${at}`),
      ),
      B.ret("all"),
    ],
    "a chain of joins": (n) =>
      upTo(n, (at) => at).reduceRight(
        (rest, at) => {
          const x = at === 0 ? "x" : `x${at}`;
          const odd = [B.call([`b${at}`], "square", 2), B.primitive(`y${at}`, "add", x, 3), B.jump(`k${at}`, `y${at}`)];
          return [B.join(`k${at}`, [`x${at + 1}`], rest), B.when(x, "less", at, odd), B.jump(`k${at}`, x)];
        },
        [B.ret(`x${n}`)],
      ),
  };

  test.each(Object.entries(shapes))("%s", (_, shape) => {
    const [empty, small, large] = [1, 100, 500].map((n) =>
      expectAgreement(B.program({ main: [["x"], shape(n)], square }), [5n], [2n ** 62n - 50n]),
    );
    expect(large - empty).toBeLessThan(7 * (small - empty));
  });

  test("a function too large for an engine is split", () => {
    const sums = upTo(30_000, (at) => B.primitive(`x${at + 1}`, "add", `x${at}`, at));
    const turn = [
      B.when("n", "equal", 0, [B.ret("x0")]),
      ...sums,
      B.primitive("m", "sub", "n", 1),
      B.jump("k", "m", "x30000"),
    ];
    expectAgreement(B.program({ main: [["x"], [B.loop("k", ["n", "x0"], turn), B.jump("k", 3, "x")]] }), [1n]);
  });

  test("a function takes 200 arguments across a call", () => {
    const params = upTo(200, (at) => `p${at}`);
    const program = B.program({
      main: [params, [B.call(["s"], "square", "p7"), B.block("all", 0, ["s", ...params]), B.ret("all")]],
      square,
    });
    expectAgreement(program, upTo(200, BigInt));
  });
});
