import { load, save } from "../bytes/format.ts";
import { type Bit, checkInteger, checkWords } from "../checks.ts";
import type { Kernels } from "../kernels/instance.ts";
import { BitBuffer } from "../words/bit-buffer.ts";
import { copyBits, lowestOne, wordsFor } from "../words/fields.ts";
import { rankMany, selectMany } from "./batches.ts";
import { IndexedBits } from "./indexed-bits.ts";
import { blockBits, blocksFor, longestVector, totalShift } from "./layout.ts";
import type { BitVectorOptions } from "./storage.ts";

export type RankDirectory = Readonly<{
  blockBits: number;
  blocksPerTotal: number;
  /** The ones before each block, modulo 2^16. */
  counters: Uint16Array;
  /** The ones before each run of `blocksPerTotal` blocks. */
  totals: Float64Array;
}>;

/** Immutable bits, with an index of under 5% that answers rank and select. */
export class BitVector {
  readonly #bits: IndexedBits;
  // The processor overlaps queries only as far as they are short, so a valid one goes straight to its kernel.
  readonly #kernels: Kernels | undefined;
  readonly #length: number;
  readonly #ones: number;

  private constructor(bits: IndexedBits) {
    this.#bits = bits;
    this.#kernels = bits.storage.kernels;
    this.#length = bits.length;
    this.#ones = bits.ones;
  }

  static from(bits: Iterable<Bit>, options?: BitVectorOptions): BitVector {
    const { words, length } = BitBuffer.from(bits);
    return BitVector.fromWords(words, length, options);
  }

  /** Copies the first `length` bits. Bit 0 is the lowest of word 0. */
  static fromWords(words: Uint32Array, length: number = 32 * words.length, options?: BitVectorOptions): BitVector {
    checkWords(words, length);
    checkInteger("length", length, 0, longestVector);
    return new BitVector(IndexedBits.build(length, (target) => copyBits(words, length, target), options));
  }

  /** Throws a `FormatError` unless `toBytes` wrote these. */
  static fromBytes(bytes: Uint8Array, options?: BitVectorOptions): BitVector {
    return load("BitVector", bytes, (reader) => new BitVector(IndexedBits.read(reader, options)));
  }

  get length(): number {
    return this.#length;
  }

  /** How many of the bits are ones. */
  get ones(): number {
    return this.#ones;
  }

  /** Of the bits and the index together. */
  get byteLength(): number {
    return this.#bits.byteLength;
  }

  get usesWasm(): boolean {
    return this.#kernels !== undefined;
  }

  get(position: number): 0 | 1 {
    checkInteger("position", position, 0, this.#length - 1);
    return this.#bits.get(position);
  }

  /** The ones before `position`, which may be the length. */
  rank1(position: number): number {
    const kernels = this.#kernels;
    if (kernels !== undefined && Number.isInteger(position) && position >= 0 && position <= this.#length)
      return kernels.rank1(position) >>> 0;
    checkInteger("position", position, 0, this.#length);
    return this.#bits.rank1(position);
  }

  /** The zeros before `position`, which may be the length. */
  rank0(position: number): number {
    return position - this.rank1(position);
  }

  /** The position of the one that has `k` others before it, or -1 if there is none. */
  select1(k: number): number {
    const kernels = this.#kernels;
    if (kernels !== undefined && Number.isInteger(k) && k >= 0 && k < this.#ones) return kernels.select1(k) >>> 0;
    checkInteger("k", k, 0);
    return k < this.#ones ? this.#bits.select1(k) : -1;
  }

  /** The position of the zero that has `k` others before it, or -1 if there is none. */
  select0(k: number): number {
    const kernels = this.#kernels;
    const zeros = this.#length - this.#ones;
    if (kernels !== undefined && Number.isInteger(k) && k >= 0 && k < zeros) return kernels.select0(k) >>> 0;
    checkInteger("k", k, 0);
    return k < zeros ? this.#bits.select0(k) : -1;
  }

  rank1Many(positions: ArrayLike<number>, answers: Float64Array = new Float64Array(positions.length)): Float64Array {
    rankMany(this.#bits, 1, positions, answers);
    return answers;
  }

  rank0Many(positions: ArrayLike<number>, answers: Float64Array = new Float64Array(positions.length)): Float64Array {
    rankMany(this.#bits, 0, positions, answers);
    return answers;
  }

  select1Many(ks: ArrayLike<number>, answers: Float64Array = new Float64Array(ks.length)): Float64Array {
    selectMany(this.#bits, 1, ks, answers);
    return answers;
  }

  select0Many(ks: ArrayLike<number>, answers: Float64Array = new Float64Array(ks.length)): Float64Array {
    selectMany(this.#bits, 0, ks, answers);
    return answers;
  }

  *[Symbol.iterator](): IterableIterator<0 | 1> {
    for (let position = 0; position < this.length; position++) yield this.#bits.get(position);
  }

  /** The positions of the ones, in order. */
  *positions(): IterableIterator<number> {
    const { words } = this.#bits.storage;
    for (let at = 0; at < words.length; at++) {
      for (let word = words[at]; word !== 0; word &= word - 1) yield 32 * at + lowestOne(word);
    }
  }

  /** A copy of the bits, as `fromWords` takes them. */
  toWords(): Uint32Array {
    return this.#bits.storage.words.slice(0, wordsFor(this.length));
  }

  /** A copy of what rank looks up, to inspect or draw. */
  directory(): RankDirectory {
    const { counters, totals } = this.#bits.storage;
    return {
      blockBits,
      blocksPerTotal: 1 << totalShift,
      counters: counters.slice(0, blocksFor(this.length) + 1),
      totals: Float64Array.from(totals),
    };
  }

  toBytes(): Uint8Array {
    return save("BitVector", (writer) => this.#bits.write(writer));
  }
}
