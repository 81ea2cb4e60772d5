import { BlockKind, Failure, largestImmediate, smallestImmediate } from "@bantam/clight";
import { applyPrimitive, primitiveArity } from "@bantam/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { compileFile, instantiate } from "./support.ts";

const runtime = instantiate(compileFile(`${import.meta.dirname}/bignum-harness.c`));
const words = new BigUint64Array(runtime.memory.buffer);

const isSmall = (n) => n >= smallestImmediate && n <= largestImmediate;

function limbsOf(n) {
  const digits = (n < 0n ? -n : n).toString(16);
  const limbs = digits.padStart(Math.ceil(digits.length / 16) * 16, "0").match(/.{16}/g);
  return limbs.map((limb) => BigInt(`0x${limb}`)).reverse();
}

/** The one form that a number may have: a word, or the words of a block. */
function representation(n) {
  if (isSmall(n)) return 2n * n + 1n;
  const limbs = limbsOf(n);
  return [(BigInt(n < 0n) << 32n) | BigInt(8 * (limbs.length + 1) + BlockKind.bigInteger), ...limbs];
}

function store(n) {
  if (isSmall(n)) return representation(n);
  const block = representation(n);
  const address = runtime.bt_allocate(block.length);
  words.set(block, address / 8);
  return BigInt(address);
}

function load(value) {
  if (value & 1n) return value;
  const start = Number(value) / 8;
  return [...words.subarray(start, start + (Number(words[start] & 0xffff_ffffn) >> 3))];
}

const functionOf = (op) => runtime[`bt_${op.replace(/[A-Z]/, (letter) => `_${letter.toLowerCase()}`)}`];

const check = (op, ...operands) => checkFunction(functionOf(op), op, operands);

function checkFunction(run, op, operands) {
  const args = operands.slice(0, primitiveArity[op]);
  runtime.reset();
  const stored = args.map(store);
  const before = runtime.bt_allocate(0);
  const result = run(...stored);
  const used = (runtime.bt_allocate(0) - before) / 8;
  const actual = load(result);
  const garbage = used - (stored.includes(result) ? 0 : (actual.length ?? 0));
  const expected = [representation(applyPrimitive(op, args)), ...args.map(representation), 0];
  if (String([actual, ...stored.map(load), garbage]) !== String(expected))
    expect([op, args, actual, ...stored.map(load), garbage]).toEqual([op, args, ...expected]);
}

const edges = [0, 1, 31, 32, 61, 62, 63, 64, 65, 127, 128, 192].flatMap((bits) =>
  [-1n, 0n, 1n].flatMap((offset) => [2n ** BigInt(bits) + offset, -(2n ** BigInt(bits)) - offset]),
);

/** Runs of extreme limbs provoke the rare carries and corrections. */
const limb = fc.oneof(
  fc.constantFrom(0n, 1n, 2n ** 32n - 1n, 2n ** 63n, 2n ** 64n - 1n),
  fc.bigInt(0n, 2n ** 64n - 1n),
);
const runs = (longest) =>
  fc
    .tuple(fc.array(fc.tuple(limb, fc.integer({ min: 1, max: longest })), { maxLength: 6 }), fc.boolean(), fc.nat(63))
    .map(([parts, negative, shift]) => {
      const digits = parts.map(([digit, count]) => digit.toString(16).padStart(16, "0").repeat(count));
      const magnitude = BigInt(`0x0${digits.join("")}`) >> BigInt(shift);
      return negative ? -magnitude : magnitude;
    });
const short = fc.oneof(fc.constantFrom(...edges), fc.bigInt(-(2n ** 66n), 2n ** 66n), runs(1));
const long = fc.oneof(
  runs(70),
  fc.nat(20_000).chain((bits) => fc.bigInt(-(2n ** BigInt(bits)), 2n ** BigInt(bits))),
);
const any = fc.oneof(short, long);

const secondOperands = {
  shiftLeft: fc.bigInt(-400n, 400n),
  shiftRight: fc.bigInt(-400n, 400n),
  pow: fc.bigInt(-2n, 9n),
};
const integerOps = "add sub mul div mod quot rem and or xor shiftLeft shiftRight pow gcd sqrt bitLength".split(" ");

describe.each(integerOps)("%s", (op) => {
  it("agrees with BigInt around the powers of two, and leaves only its result behind", () => {
    const seconds = secondOperands[op] ? [-65n, -64n, -63n, -1n, 0n, 1n, 2n, 61n, 62n, 63n, 64n, 65n] : edges;
    for (const a of edges) for (const b of seconds) check(op, a, b);
  });

  it("agrees with BigInt on random numbers", () => {
    const agrees = (a, b) => check(op, a, b);
    fc.assert(fc.property(short, secondOperands[op] ?? short, agrees), { numRuns: 500 });
    fc.assert(fc.property(any, secondOperands[op] ?? any, agrees), { numRuns: op === "gcd" ? 40 : 150 });
  });
});

it.each([
  ["bt_mul_short", "mul", 1n, 2n ** 32n - 1n],
  ["bt_div_short", "div", 1n, 2n ** 32n - 1n],
  ["bt_mod_short", "mod", 1n, 2n ** 32n - 1n],
  ["bt_mask", "and", 0n, largestImmediate],
])("has %s for a literal operand", (name, op, least, most) => {
  const agrees = (a, b) => checkFunction(runtime[name], op, [a, b]);
  for (const a of edges) for (const b of [least, 2n, 3n, 2n ** 31n, most]) agrees(a, b);
  fc.assert(fc.property(fc.oneof(short, runs(5)), fc.bigInt(least, most), agrees), { numRuns: 500 });
});

it("divides numbers that are nearly multiples, whose quotients are guessed too high", () => {
  const nearlyMultiple = (q, b, offset) => {
    for (const op of ["div", "rem"]) check(op, q * b + offset, b);
  };
  fc.assert(fc.property(long, long, fc.bigInt(-1n, 1n), nearlyMultiple), { numRuns: 200 });
  for (const limbs of [2n, 60n, 200n])
    for (const b of [2n ** (64n * limbs) - 1n, 2n ** (64n * limbs - 1n) + 2n ** 64n - 1n])
      nearlyMultiple(2n ** 6400n, b, -1n);
});

it("finds large common factors and the roots of squares", () => {
  fc.assert(fc.property(any, short, short, (factor, a, b) => check("gcd", factor * a, factor * b)));
  fc.assert(fc.property(any, fc.bigInt(-1n, 1n), (root, offset) => check("sqrt", root * root + offset)));
});

it("compares", () => {
  const compares = (a, b) => {
    runtime.reset();
    expect(runtime.bt_compare(store(a), store(b))).toBe(Number(a > b) - Number(a < b));
  };
  for (const a of edges) for (const b of edges) compares(a, b);
  fc.assert(fc.property(any, short, (a, offset) => compares(a, a + offset)));
});

it("takes counts and exponents of any size when the result is small", () => {
  for (const huge of [2n ** 40n, 2n ** 100n, 2n ** 100n + 1n]) {
    for (const a of [0n, 5n, -5n, 2n ** 90n, -(2n ** 90n)]) check("shiftRight", a, huge);
    for (const base of [-1n, 0n, 1n]) check("pow", base, huge);
    check("shiftLeft", 0n, huge);
    check("pow", 7n, -huge);
  }
});

it.each([
  ["shiftLeft", 1n, 2n ** 100n],
  ["shiftRight", -3n, -(2n ** 38n)],
  ["pow", 3n, 2n ** 33n],
  ["pow", 2n ** 200n, 2n ** 70n],
])("runs out of memory at once on %s %d %d", (op, a, b) => {
  runtime.reset();
  expect(() => functionOf(op)(store(a), store(b))).toThrow(WebAssembly.RuntimeError);
  expect(runtime.last_failure()).toBe(Failure.outOfMemory);
});
