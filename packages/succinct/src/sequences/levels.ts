/**
 * The levels of a wavelet matrix. The first holds each symbol's highest bit. The symbols are then sorted by that bit,
 * stably, and the next level holds their next bit. At the bottom, equal symbols lie together, in their first order.
 */
import { IndexedBits } from "../bit-vector/indexed-bits.ts";
import type { Reader, Writer } from "../bytes/format.ts";
import { bitLength } from "../words/fields.ts";

/** There is at least one. */
export type Levels = readonly IndexedBits[];

/** Overwrites `symbols`. */
export function buildLevels(symbols: Uint8Array | Uint32Array): Levels {
  const { length } = symbols;
  let union = 1;
  for (let at = 0; at < length; at++) union |= symbols[at];
  const depth = bitLength(union >>> 0);
  const ones = symbols.slice();
  const split = (shift: number, words: Uint32Array): void => {
    let oneCount = 0;
    for (let at = 0; at < length; at++) {
      const symbol = symbols[at];
      const bit = (symbol >>> shift) & 1;
      words[at >>> 5] |= bit << at;
      // Both sides get the symbol and one keeps it, which is faster than a branch that cannot be predicted.
      symbols[at - oneCount] = symbol;
      ones[oneCount] = symbol;
      oneCount += bit;
    }
    symbols.set(ones.subarray(0, oneCount), length - oneCount);
  };
  return Array.from({ length: depth }, (_, level) =>
    IndexedBits.build(length, (words) => split(depth - 1 - level, words)),
  );
}

export const zerosOf = (level: IndexedBits): number => level.length - level.ones;

/** Where the first symbol from `position` on that has `bit` here lies in the next level. */
export function stepDown(level: IndexedBits, bit: number, position: number): number {
  const ones = level.rank1(position);
  return bit === 1 ? zerosOf(level) + ones : position - ones;
}

/** Where the first `symbol` from `position` on lies at the bottom. */
export function descend(levels: Levels, symbol: number, position: number): number {
  let at = position;
  let shift = levels.length;
  for (const level of levels) at = stepDown(level, (symbol >>> --shift) & 1, at);
  return at;
}

/** The symbol at `position`, and where it lies at the bottom. */
export function follow(levels: Levels, position: number): Readonly<{ symbol: number; bottom: number }> {
  let symbol = 0;
  let bottom = position;
  for (const level of levels) {
    const bit = level.get(bottom);
    symbol = 2 * symbol + bit;
    bottom = stepDown(level, bit, bottom);
  }
  return { symbol, bottom };
}

export const byteLengthOf = (levels: Levels): number => levels.reduce((sum, level) => sum + level.byteLength, 0);

export function writeLevels(writer: Writer, levels: Levels): void {
  writer.integer(levels.length);
  for (const level of levels) level.write(writer);
}

export function readLevels(reader: Reader): Levels {
  const levels = Array.from({ length: reader.integer("the number of levels", 1, 32) }, () => IndexedBits.read(reader));
  reader.require(
    levels.every(({ length }) => length === levels[0].length),
    "the levels differ in length",
  );
  return levels;
}
