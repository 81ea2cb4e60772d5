import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { EliasFano, FmIndex, WaveletMatrix } from "../dist/index.js";
import { suffixArray } from "../dist/text/suffix-array.js";
import { firstDifference, randomFrom, range } from "./support.ts";

const ascending = (a, b) => a - b;
const listsBelow = (...bounds) =>
  fc.constantFrom(...bounds).chain((max) => fc.array(fc.integer({ min: 0, max }), { maxLength: 60, size: "max" }));

describe("EliasFano", () => {
  test("agrees with a sorted array", () => {
    fc.assert(
      fc.property(listsBelow(0, 9, 1000, 2 ** 34, 2 ** 53 - 1), (values) => {
        values.sort(ascending);
        const sequence = EliasFano.fromBytes(EliasFano.from(values).toBytes());
        expect([...sequence]).toEqual(values);
        expect(values.map((_, at) => sequence.get(at))).toEqual(values);
        const probes = [0, 2 ** 53 - 1, ...values.flatMap((value) => [value - 1, value, value + 1])];
        const asked = probes.filter((x) => x >= 0 && x < 2 ** 53);
        expect(
          asked.map((x) => [sequence.rank(x), sequence.indexOf(x), sequence.successor(x), sequence.predecessor(x)]),
        ).toEqual(
          asked.map((x) => [
            values.filter((value) => value < x).length,
            values.indexOf(x),
            values.find((value) => value >= x) ?? -1,
            values.findLast((value) => value <= x) ?? -1,
          ]),
        );
      }),
    );
  });

  test("takes little more than 2 + log2(u / n) bits a value", () => {
    const random = randomFrom(1);
    const values = new Float64Array(200_000).map((_, at) => 1024 * at + Math.floor(1024 * random()));
    const sequence = EliasFano.from(values);
    expect((8 * sequence.byteLength) / values.length).toBeLessThan(12.2);
    const found = values.map((value) => sequence.get(sequence.rank(value)));
    expect(firstDifference(found, values)).toBe(-1);
  });

  test("refuses what is not a sorted sequence of naturals", () => {
    expect(() => EliasFano.from([1, 3, 2])).toThrow("value 2 is 2, after 3");
    expect(() => EliasFano.from(new Set([1, 1.5]))).toThrow("value 1 must be an integer");
    expect(() => EliasFano.from([]).get(0)).toThrow(RangeError);
  });
});

describe("WaveletMatrix", () => {
  test("agrees with an array", () => {
    fc.assert(
      fc.property(listsBelow(0, 1, 5, 300, 2 ** 32 - 1), fc.nat(), fc.nat(), (values, a, b) => {
        const matrix = WaveletMatrix.fromBytes(WaveletMatrix.from(values).toBytes());
        expect([...matrix]).toEqual(values);
        const [start, end] = [a, b].map((n) => n % (values.length + 1)).sort(ascending);
        for (const symbol of [0, 8, 2 ** 32 - 1, ...values.slice(0, 5)]) {
          const places = range(values.length).filter((at) => values[at] === symbol);
          expect(matrix.rank(symbol, end)).toBe(places.filter((at) => at < end).length);
          expect(range(places.length + 1).map((k) => matrix.select(symbol, k))).toEqual([...places, -1]);
        }
        const sorted = values.slice(start, end).sort(ascending);
        expect(sorted.map((_, k) => matrix.quantile(start, end, k))).toEqual(sorted);
        expect(() => matrix.quantile(start, end, end - start)).toThrow(RangeError);
      }),
    );
  });

  test("refuses a symbol that does not fit 32 bits", () => {
    expect(() => WaveletMatrix.from([2 ** 32])).toThrow(RangeError);
    expect(() => WaveletMatrix.from([1]).rank(-1, 0)).toThrow(RangeError);
  });
});

function occurrences(text, pattern) {
  return range(text.length + 1).filter((at) => pattern.every((byte, offset) => text[at + offset] === byte));
}

describe("FmIndex", () => {
  test("its suffix array is that of a comparison sort", () => {
    fc.assert(
      fc.property(listsBelow(0, 1, 2, 255), fc.integer({ min: 1, max: 5 }), (piece, copies) => {
        const text = Buffer.from(range(copies).flatMap(() => piece));
        const sorted = range(text.length).sort((a, b) => Buffer.compare(text.subarray(a), text.subarray(b)));
        expect([...suffixArray(text, 256)]).toEqual(sorted);
      }),
      { numRuns: 300 },
    );
  });

  test("agrees with a scan", () => {
    const sampleRates = fc.constantFrom(1, 3, 32, 1000);
    fc.assert(
      fc.property(listsBelow(0, 1, 3, 255), sampleRates, fc.nat(), fc.nat(), (text, sampleRate, a, b) => {
        const index = FmIndex.fromBytes(FmIndex.from(Uint8Array.from(text), { sampleRate }).toBytes());
        const [start, end] = [a, b].map((n) => n % (text.length + 1)).sort(ascending);
        expect([...index.extract(start, end)]).toEqual(text.slice(start, end));
        for (const pattern of [[], [0], [0, 0], [1, 0, 2], text, [...text, 0], text.slice(start, start + 3)]) {
          const expected = occurrences(text, pattern);
          expect(index.count(Uint8Array.from(pattern))).toBe(expected.length);
          expect([...index.locate(Uint8Array.from(pattern))]).toEqual(expected);
        }
      }),
      { numRuns: 200 },
    );
  });

  test("indexes a long repetitive text, on which comparing suffixes would take quadratic time", () => {
    let [text, previous] = ["ab", "a"];
    while (text.length < 300_000) [text, previous] = [text + previous, text];
    const index = FmIndex.from(text);
    const pattern = text.slice(1000, 1400);
    expect([...index.locate(pattern)]).toEqual([...text.matchAll(RegExp(`(?=${pattern})`, "g"))].map((m) => m.index));
    expect(new TextDecoder().decode(index.extract()) === text).toBe(true);
  });

  test("takes a string as its UTF-8", () => {
    const index = FmIndex.from("naïve naïveté");
    expect([...index.locate("ve")]).toEqual([4, 11]);
    expect(index.locate("ve", 1)).toHaveLength(1);
    expect(() => index.count("\ud800")).toThrow("lone surrogate");
    expect(() => index.extract(0, 17)).toThrow(RangeError);
  });
});
