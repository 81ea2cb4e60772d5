import { IndexedBits } from "../bit-vector/indexed-bits.ts";
import { load, save } from "../bytes/format.ts";
import { checkInteger } from "../checks.ts";
import { bitLength, readField, setBit, widestField, wordsFor, writeField } from "../words/fields.ts";
import { checkedValues } from "./values.ts";

/**
 * A non-decreasing sequence of n integers up to u, in about 2 + log2(u / n) bits each. The low bits of each value are
 * stored as they are. For the rest, the bucket, value number i sets bit `bucket + i`, so that a zero ends each bucket.
 */
export class EliasFano {
  readonly #width: number;
  readonly #bucketSize: number;
  readonly #lows: Uint32Array;
  readonly #highs: IndexedBits;

  private constructor(width: number, highs: IndexedBits, lows: Uint32Array) {
    this.#width = width;
    this.#bucketSize = 2 ** width;
    this.#lows = lows;
    this.#highs = highs;
  }

  static from(values: Iterable<number>): EliasFano {
    const list = checkedValues(values, Number.MAX_SAFE_INTEGER);
    const count = list.length;
    for (let at = 1; at < count; at++) {
      if (list[at] < list[at - 1])
        throw new RangeError(`The values must not decrease, but value ${at} is ${list[at]}, after ${list[at - 1]}`);
    }
    const largest = count === 0 ? 0 : list[count - 1];
    const width = Math.max(0, bitLength(Math.floor(largest / Math.max(count, 1))) - 1);
    const bucketSize = 2 ** width;
    const lows = new Uint32Array(wordsFor(count * width));
    const highs = IndexedBits.build(count + Math.floor(largest / bucketSize) + 1, (words) => {
      for (let at = 0; at < count; at++) {
        writeField(lows, at * width, width, list[at]);
        setBit(words, Math.floor(list[at] / bucketSize) + at);
      }
    });
    return new EliasFano(width, highs, lows);
  }

  /** Throws a `FormatError` unless `toBytes` wrote these. */
  static fromBytes(bytes: Uint8Array): EliasFano {
    return load("EliasFano", bytes, (reader) => {
      const width = reader.integer("the number of low bits", 0, widestField);
      const highs = IndexedBits.read(reader);
      return new EliasFano(width, highs, reader.words(wordsFor(highs.ones * width)));
    });
  }

  get length(): number {
    return this.#highs.ones;
  }

  get byteLength(): number {
    return this.#lows.byteLength + this.#highs.byteLength;
  }

  get(index: number): number {
    checkInteger("index", index, 0, this.length - 1);
    return (this.#highs.select1(index) - index) * this.#bucketSize + this.#low(index);
  }

  /** How many values are less than `value`. */
  rank(value: number): number {
    checkInteger("value", value, 0);
    const highs = this.#highs;
    const bucket = Math.floor(value / this.#bucketSize);
    if (bucket >= highs.length - highs.ones) return this.length;
    const low = value - bucket * this.#bucketSize;
    let start = bucket === 0 ? 0 : highs.select0(bucket - 1) - (bucket - 1);
    for (let end = highs.select0(bucket) - bucket; start < end; ) {
      const middle = Math.floor((start + end) / 2);
      if (this.#low(middle) < low) start = middle + 1;
      else end = middle;
    }
    return start;
  }

  /** The first index of `value`, or -1. */
  indexOf(value: number): number {
    const index = this.rank(value);
    return index < this.length && this.get(index) === value ? index : -1;
  }

  /** The least value that is at least `value`, or -1. */
  successor(value: number): number {
    const index = this.rank(value);
    return index < this.length ? this.get(index) : -1;
  }

  /** The greatest value that is at most `value`, or -1. */
  predecessor(value: number): number {
    const index = this.rank(value);
    if (index < this.length && this.get(index) === value) return value;
    return index > 0 ? this.get(index - 1) : -1;
  }

  *[Symbol.iterator](): IterableIterator<number> {
    for (let position = 0, index = 0; position < this.#highs.length; position++) {
      if (this.#highs.get(position) === 1) yield (position - index) * this.#bucketSize + this.#low(index++);
    }
  }

  toBytes(): Uint8Array {
    return save("EliasFano", (writer) => {
      writer.integer(this.#width);
      this.#highs.write(writer);
      writer.array(this.#lows);
    });
  }

  #low(index: number): number {
    return readField(this.#lows, index * this.#width, this.#width);
  }
}
