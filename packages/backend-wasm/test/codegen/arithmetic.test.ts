import { applyComparison, applyPrimitive } from "@bantam/core";
import { describe, expect, test } from "vitest";
import * as B from "./closed.ts";
import { start } from "./host.ts";
import { edgeNumbers } from "./random-program.ts";

const numbers = [...new Set([...edgeNumbers, 3037000499n, -3037000500n, (2n ** 62n - 1n) / 3n + 1n])];
const literals = [0n, 1n, -1n, 3n, -7n, 16n, 2n ** 32n, 2n ** 62n - 1n, -(2n ** 62n), 2n ** 64n];
const counts = [-64n, -1n, 0n, 1n, 31n, 60n, 61n, 62n, 63n, 64n, 65n];

/** Compares `body(x, y)` with `meaning`, with both operands unknown and then with each in turn a literal. */
function check(body, meaning, rights = numbers, rightLiterals = literals) {
  const shapes = [["x", "y"], ...rightLiterals.map((n) => ["x", n]), ...literals.map((n) => [n, "y"])];
  const { call } = start(
    B.program(Object.fromEntries(shapes.map(([x, y], at) => [`f${at}`, [["x", "y"], body(x, y)]]))),
  );
  const wrong = shapes.flatMap(([left, right], entry) =>
    (left === "x" ? numbers : [left]).flatMap((x) =>
      (right === "y" ? rights : [right]).flatMap((y) => (call(entry, x, y) === meaning(x, y) ? [] : [{ entry, x, y }])),
    ),
  );
  expect(wrong.slice(0, 5)).toEqual([]);
}

const operations = [
  ...["add", "sub", "mul", "div", "mod", "quot", "rem", "and", "or", "xor"].map((op) => [op]),
  ["shiftLeft", counts, counts],
  ["shiftRight", counts, counts],
];

describe.each(operations)("%s", (op, ...operands) => {
  const meaning = (x, y) => applyPrimitive(op, [x, y]);

  test("is exact at the edges of an immediate", () => {
    check((x, y) => [B.primitive("z", op, x, y), B.ret("z")], meaning, ...operands);
  });

  test("is exact under a mask, where it may wrap around", () => {
    const body = (x, y) => [B.primitive("z", op, x, y), B.primitive("low", "and", "z", 2n ** 62n - 1n), B.ret("low")];
    check(body, (x, y) => BigInt.asUintN(62, meaning(x, y)), ...operands);
  });

  test("is exact once a test has shown its operands' signs, and its range holds for what follows", () => {
    const arm = (x, y, z) => [B.primitive(z, op, x, y), B.primitive(`${z}2`, "add", z, z), B.ret(`${z}2`)];
    const bySign = (x, y, z) => [B.when(y, "less", 0, arm(x, y, `${z}n`)), ...arm(x, y, `${z}p`)];
    const body = (x, y) => [B.when(x, "less", 0, bySign(x, y, "n")), ...bySign(x, y, "p")];
    check(body, (x, y) => 2n * meaning(x, y), ...operands);
  });
});

test.each(["equal", "less", "lessOrEqual"])("%s compares numbers of any size", (op) => {
  const body = (x, y) => [B.when(x, op, y, [B.ret(1)]), B.ret(0)];
  check(body, (x, y) => (applyComparison(op, x, y) ? 1n : 0n));
});

test.each(["sqrt", "bitLength"])("%s is exact", (op) => {
  const body = (x) => [B.primitive("z", op, x), B.ret("z")];
  check(body, (x) => applyPrimitive(op, [x]), [0n], []);
});
