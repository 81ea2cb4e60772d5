import fc from "fast-check";
import { expect, test } from "vitest";
import { Bits, bappend, bcount, bnil, bnth, bsize, bword, getword, JacobsonRank } from "../dist/index.js";
import { bitsOf, range, shapes } from "./support.ts";

const digits = (width, n) => range(width).map((at) => Math.floor(n / 2 ** at) % 2 === 1);
const spelled = (list) => list.reduceRight((sum, bit) => 2 * sum + Number(bit), 0);

test("every version of a bitstring stays the list that it was, whatever is appended to which", () => {
  const step = fc.tuple(fc.nat(), fc.nat(), fc.nat(53), fc.maxSafeNat());
  fc.assert(
    fc.property(fc.array(step, { maxLength: 10 }), fc.nat(150), fc.nat(53), (steps, start, width) => {
      const versions = [[bnil, []]];
      for (const [left, right, size, n] of steps) {
        versions.push([bword(size, n), digits(size, n)]);
        const [[a, aList], [b, bList]] = [left, right].map((at) => versions[at % versions.length]);
        versions.push([bappend(a, b), [...aList, ...bList]]);
      }
      for (const [bits, list] of versions) {
        const slice = list.slice(start, start + width);
        expect([...Bits.fromBytes(bits.toBytes())].join()).toBe(list.join());
        expect([bsize(bits), bnth(bits, start), getword(start, width, bits), bcount(0, start, width, bits)]).toEqual([
          list.length,
          list[start] ?? false,
          spelled(slice),
          slice.filter((bit) => !bit).length,
        ]);
      }
    }),
  );
});

test("half a million appends do not copy what came before", () => {
  const piece = bword(50, 5);
  let bits = bnil;
  for (let done = 0; done < 500_000; done++) bits = bappend(bits, piece);
  expect(bcount(true, 0, bsize(bits), bits)).toBe(1_000_000);
});

test.each(Object.keys(shapes))("Jacobson's rank counts %s bits", (shape) => {
  for (const length of [0, 1, 2, 3, 58, 64, 1023, 1024, 5000]) {
    const list = bitsOf(shape, length);
    for (const [bit, sizes] of [[0], [1], [1, { k: 4, sz2: 4 }], [0, { k: 1, sz2: 100 }]]) {
      const index = JacobsonRank.fromBytes(JacobsonRank.from(bit, Bits.from(list), sizes).toBytes());
      let count = 0;
      const expected = [0, ...Array.from(list, (each) => (each === bit ? ++count : count))];
      expect(expected.map((_, at) => index.rank(at)).join()).toBe(expected.join());
      expect(() => index.rank(length + 1)).toThrow(RangeError);
    }
  }
});

test("the directories shrink at 2^29 bits, as in section 6.2 of the paper", () => {
  const words = new Uint32Array(2 ** 24 + 1).fill(0x11111111);
  const measure = (length) => {
    const index = JacobsonRank.from(true, Bits.fromWords(words, length));
    const { k, sz2, w1 } = index.parameters;
    expect(index.rank(length)).toBe(Math.ceil(length / 4));
    return { k, sz2, w1, first: (bsize(index.first) / 1e6).toFixed(1), second: Math.floor(bsize(index.second) / 1e5) };
  };
  expect(measure(2 ** 29 - 1)).toEqual({ k: 30, sz2: 30, w1: 29, first: "17.3", second: 1789 });
  // The paper rounds 173.2 million up. w1 grows once a whole small block ends past 2^29.
  expect(measure(2 ** 29 + 31)).toEqual({ k: 31, sz2: 31, w1: 30, first: "16.8", second: 1731 });
});
