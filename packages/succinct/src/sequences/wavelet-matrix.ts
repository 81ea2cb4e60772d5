import { load, save } from "../bytes/format.ts";
import { checkInteger } from "../checks.ts";
import { bitLength } from "../words/fields.ts";
import { buildLevels, byteLengthOf, descend, follow, type Levels, readLevels, writeLevels, zerosOf } from "./levels.ts";
import { checkedValues } from "./values.ts";

const largestSymbol = 0xffffffff;

/** A sequence of integers below 2^32. A query takes a step for each binary digit of the largest. */
export class WaveletMatrix {
  readonly #levels: Levels;

  private constructor(levels: Levels) {
    this.#levels = levels;
  }

  static from(symbols: Iterable<number>): WaveletMatrix {
    return new WaveletMatrix(buildLevels(new Uint32Array(checkedValues(symbols, largestSymbol))));
  }

  /** Throws a `FormatError` unless `toBytes` wrote these. */
  static fromBytes(bytes: Uint8Array): WaveletMatrix {
    return load("WaveletMatrix", bytes, (reader) => new WaveletMatrix(readLevels(reader)));
  }

  get length(): number {
    return this.#levels[0].length;
  }

  get byteLength(): number {
    return byteLengthOf(this.#levels);
  }

  access(position: number): number {
    checkInteger("position", position, 0, this.length - 1);
    return follow(this.#levels, position).symbol;
  }

  /** How often `symbol` occurs before `position`, which may be the length. */
  rank(symbol: number, position: number): number {
    checkInteger("position", position, 0, this.length);
    return this.#fits(symbol) ? descend(this.#levels, symbol, position) - descend(this.#levels, symbol, 0) : 0;
  }

  /** The position of the `symbol` that has `k` others before it, or -1 if there is none. */
  select(symbol: number, k: number): number {
    checkInteger("k", k, 0);
    if (!this.#fits(symbol)) return -1;
    const levels = this.#levels;
    let position = descend(levels, symbol, 0) + k;
    if (position >= descend(levels, symbol, this.length)) return -1;
    for (let shift = 0; shift < levels.length; shift++) {
      const level = levels[levels.length - 1 - shift];
      position = (symbol >>> shift) & 1 ? level.select1(position - zerosOf(level)) : level.select0(position);
    }
    return position;
  }

  /** What would be at index `k` if the symbols from `start` up to `end` were sorted. */
  quantile(start: number, end: number, k: number): number {
    checkInteger("start", start, 0, this.length);
    checkInteger("end", end, start, this.length);
    checkInteger("k", k, 0, end - start - 1);
    let [from, to, rest, symbol] = [start, end, k, 0];
    for (const level of this.#levels) {
      const onesBefore = level.rank1(from);
      const onesThrough = level.rank1(to);
      const zeros = to - from - (onesThrough - onesBefore);
      symbol *= 2;
      if (rest < zeros) {
        from -= onesBefore;
        to -= onesThrough;
      } else {
        symbol++;
        rest -= zeros;
        from = zerosOf(level) + onesBefore;
        to = zerosOf(level) + onesThrough;
      }
    }
    return symbol;
  }

  *[Symbol.iterator](): IterableIterator<number> {
    for (let position = 0; position < this.length; position++) yield this.access(position);
  }

  toBytes(): Uint8Array {
    return save("WaveletMatrix", (writer) => writeLevels(writer, this.#levels));
  }

  #fits(symbol: number): boolean {
    checkInteger("symbol", symbol, 0, largestSymbol);
    return bitLength(symbol) <= this.#levels.length;
  }
}
