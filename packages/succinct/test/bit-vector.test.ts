import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { BitVector, BitVectorBuilder } from "../dist/index.js";
import { bitsOf, firstDifference, randomFrom, shapes } from "./support.ts";

/** Asks every question that there is, singly and in a batch. */
function expectNaiveAnswers(vector, bits) {
  const positions = new Uint32Array(bits.length + 1).map((_, at) => at);
  expect(vector.length).toBe(bits.length);
  for (const bit of [0, 1]) {
    const ranks = new Uint32Array(positions.length);
    const places = new Int32Array(positions.length).fill(-1);
    for (let at = 0; at < bits.length; at++) {
      if (bits[at] === bit) places[ranks[at]] = at;
      ranks[at + 1] = ranks[at] + Number(bits[at] === bit);
    }
    for (const [name, expected] of Object.entries({ [`rank${bit}`]: ranks, [`select${bit}`]: places })) {
      const ask = vector[name].bind(vector);
      const singly = expected.map((_, at) => ask(at));
      expect(firstDifference(singly, expected), name).toBe(-1);
      expect(firstDifference(vector[`${name}Many`](positions), expected), `${name}Many`).toBe(-1);
    }
  }
}

describe.each(Object.keys(shapes))("%s vectors", (shape) => {
  test("agree with counting at the edges of words, blocks and totals", () => {
    for (const length of [0, 1, 31, 32, 33, 255, 256, 257, 511, 512, 513, 3840, 65_535, 65_536, 65_537]) {
      const bits = bitsOf(shape, length);
      expectNaiveAnswers(BitVector.from(bits), bits);
    }
  });

  test.each([2 ** 18, 5 * 2 ** 16 - 1])("of %i bits are the same with and without WebAssembly", (length) => {
    const bits = bitsOf(shape, length);
    const [fast, plain] = [BitVector.from(bits), BitVector.from(bits, { wasm: false })];
    expect([fast.usesWasm, plain.usesWasm]).toEqual([true, false]);
    expect(firstDifference(fast.toBytes(), plain.toBytes())).toBe(-1);
    expectNaiveAnswers(BitVector.fromBytes(plain.toBytes()), bits);
    expectNaiveAnswers(plain, bits);
    expect(fast.byteLength).toBeLessThan((1.05 * length) / 8);
  });
});

test("the builder makes the bits that it was given", () => {
  const runs = fc.array(fc.tuple(fc.constantFrom(0, 1), fc.nat(700), fc.nat(), fc.nat(32)), { maxLength: 8 });
  fc.assert(
    fc.property(runs, (steps) => {
      const builder = new BitVectorBuilder(3);
      const bits = [0, 0, 0];
      for (const [bit, count, word, width] of steps) {
        builder.pushRun(bit, count).push(!bit).pushWords(Uint32Array.of(word), width);
        bits.push(...Array(count).fill(bit), 1 - bit, ...Array.from({ length: width }, (_, at) => (word >>> at) & 1));
        builder.set(word % bits.length, bit);
        bits[word % bits.length] = bit;
      }
      const vector = builder.build();
      expect([...vector].join("")).toBe(bits.join(""));
      expect([...vector.positions()].join()).toBe([...bits.keys()].filter((at) => bits[at]).join());
      expectNaiveAnswers(vector, bits);
    }),
    { numRuns: 40 },
  );
});

test("fromWords copies, and ignores the bits past the length", () => {
  const words = Uint32Array.of(0xffffffff, 0xffffffff);
  const vector = BitVector.fromWords(words, 35);
  words.fill(0);
  expect([vector.ones, vector.get(34), vector.select1(35), vector.select0(0)]).toEqual([35, 1, -1, -1]);
  expect(vector.toWords()).toEqual(Uint32Array.of(0xffffffff, 7));
  expect(vector.directory().counters).toEqual(Uint16Array.of(0, 35));
});

test("a batch can write its answers over its queries", () => {
  const vector = BitVector.from(bitsOf("even", 2 ** 18));
  for (const name of ["rank0", "rank1", "select0", "select1"]) {
    const queries = new Float64Array(700).map((_, at) => 370 * at);
    const expected = queries.map((query) => vector[name](query));
    expect(vector[`${name}Many`](queries, queries)).toEqual(expected);
  }
});

test.each([100, 2 ** 18])("a vector of %i bits refuses bad arguments", (length) => {
  const vector = BitVector.from(bitsOf("even", length));
  for (const bad of [-1, 0.5, Number.NaN, Number.POSITIVE_INFINITY]) {
    for (const name of ["get", "rank0", "rank1", "select0", "select1"])
      expect(() => vector[name](bad)).toThrow(RangeError);
    expect(() => vector.select1Many([0, bad])).toThrow(RangeError);
  }
  expect(() => vector.get(length)).toThrow(`position must be an integer from 0 to ${length - 1}, but is ${length}`);
  expect(() => vector.rank1(length + 1)).toThrow(RangeError);
  expect(() => vector.rank1Many([2 ** 32])).toThrow(RangeError);
  expect(() => vector.rank1Many([1], new Float64Array(2))).toThrow("1 queries, but answers has length 2");
  expect(() => vector.rank1("1")).toThrow(TypeError);
  expect(vector.select1(2 ** 32)).toBe(-1);
});

test("construction refuses what is not bits", () => {
  expect(() => BitVector.from([0, 2])).toThrow("A bit must be 0, 1 or a boolean, but is 2");
  expect(() => BitVector.fromWords([1], 1)).toThrow("words must be a Uint32Array");
  expect(() => BitVector.fromWords(new Uint32Array(1), 33)).toThrow(RangeError);
});

test.each([2 ** 32 - 2 ** 16, 2 ** 32 + 2 ** 20])("%i bits, nearly all ones, are counted exactly", (length) => {
  const random = randomFrom(1);
  const zeros = Array.from({ length: 2000 }, (_, at) => Math.floor(((at + random()) / 2000) ** 0.25 * (length - 9)));
  zeros.push(length - 2);
  const words = new Uint32Array(length / 32).fill(0xffffffff);
  for (const position of zeros) words[Math.floor(position / 32)] ^= 1 << (position % 32);
  const vector = BitVector.fromWords(words);
  expect(vector.ones).toBe(length - zeros.length);
  expect(zeros.map((_, k) => vector.select0(k))).toEqual(zeros);
  expect([...vector.rank0Many(zeros)]).toEqual([...zeros.keys()]);
  expect(zeros.map((position, k) => vector.select1(position - k) - 1)).toEqual(zeros);
  expect(vector.byteLength).toBeLessThan((1.05 * length) / 8);
});
