import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { checksum } from "../dist/bytes/checksum.js";
import { BitVector, EliasFano, FormatError } from "../dist/index.js";
import { saved } from "./saved.ts";

function failureOf(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
  return undefined;
}

function resealed(bytes, change) {
  const view = new DataView(bytes.slice().buffer);
  change(view);
  view.setUint32(bytes.length - 4, checksum(view, bytes.length - 4), true);
  return new Uint8Array(view.buffer);
}

describe.each(saved)("$type.name", ({ type, make, ask, answer }) => {
  const fixture = new Uint8Array(readFileSync(new URL(`fixtures/v1/${type.name}.bin`, import.meta.url)));

  test("loads version 1, at any alignment, and keeps none of the bytes", () => {
    const shifted = Uint8Array.of(0, ...fixture).subarray(1);
    const loaded = type.fromBytes(shifted);
    shifted.fill(0);
    expect(ask(loaded)).toEqual(answer);
  });

  test("still writes version 1", () => {
    expect(make().toBytes()).toEqual(fixture);
  });

  test("refuses every truncation, and a change to any byte", () => {
    for (let at = 0; at < fixture.length; at++) {
      expect(failureOf(() => type.fromBytes(fixture.subarray(0, at)))?.message).toContain("truncated");
      const changed = fixture.with(at, fixture[at] ^ (1 << (at % 8)));
      expect(failureOf(() => type.fromBytes(changed))).toBeInstanceOf(FormatError);
    }
  });

  test("refuses an absurd first field under a good checksum", () => {
    const absurd = resealed(fixture, (view) => view.setBigUint64(16, 2n ** 35n, true));
    expect(() => type.fromBytes(absurd)).toThrow(`${type.name}.fromBytes: the bytes are corrupt`);
  });

  test("loads or refuses any other damage under a good checksum", () => {
    const change = fc.tuple(fc.noBias(fc.integer({ min: 4, max: fixture.length - 5 })), fc.nat(255));
    const property = fc.property(fc.array(change, { minLength: 1, maxLength: 6 }), (changes) => {
      const forged = resealed(fixture, (view) => {
        for (const [at, byte] of changes) view.setUint8(at, byte);
      });
      const failure = failureOf(() => expect(type.fromBytes(forged).toBytes()).toHaveLength(forged.length));
      if (failure) expect(failure).toBeInstanceOf(FormatError);
    });
    fc.assert(property, { numRuns: 2000 });
  });
});

test("says what is wrong with the bytes", () => {
  const bytes = BitVector.from([1]).toBytes();
  expect(() => EliasFano.fromBytes(bytes)).toThrow("hold BitVector, not EliasFano");
  expect(() => BitVector.fromBytes(bytes.with(4, 2))).toThrow("format version 2, and this library reads version 1");
  expect(() => BitVector.fromBytes(bytes.with(24, 0))).toThrow("the checksum does not match");
  expect(() => BitVector.fromBytes(Uint8Array.of(...bytes, 0))).toThrow(`but ${bytes.length + 1} were given`);
  expect(() => BitVector.fromBytes(new Uint8Array(40))).toThrow("not a saved structure");
  expect(() => BitVector.fromBytes("text")).toThrow(TypeError);
});

test("the checksum is that of libxxhash's XXH32", () => {
  const view = new DataView(new Uint8Array(100).map((_, at) => 7 * at).buffer);
  expect([0, 12, 16, 100].map((length) => checksum(view, length))).toEqual([
    0x2cc5d05, 0x548e862f, 0xb59b7e13, 0xaa19e8b7,
  ]);
});
