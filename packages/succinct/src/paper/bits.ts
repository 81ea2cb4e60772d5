/**
 * Persistent bitstrings, after Tanaka, Affeldt and Garrigue, "Formal Verification of the rank Algorithm for Succinct Data
 * Structures". They mean what a list of booleans does in Coq, so reading past the end finds `false`, or nothing to count.
 */
import { load, type Reader, save, type Writer } from "../bytes/format.ts";
import { type Bit, checkInteger, checkWords, toBit } from "../checks.ts";
import { BitBuffer } from "../words/bit-buffer.ts";
import { bitAt, countOnes, readField, widestField, wordsFor } from "../words/fields.ts";

/** A prefix of a buffer that others may share. Only the longest of them can append in place. */
export class Bits {
  readonly length: number;
  readonly #buffer: BitBuffer;

  /** @internal */
  constructor(buffer: BitBuffer) {
    this.#buffer = buffer;
    this.length = buffer.length;
  }

  static from(bits: Iterable<Bit>): Bits {
    return new Bits(BitBuffer.from(bits));
  }

  /** Copies the first `length` bits. Bit 0 is the lowest of word 0. */
  static fromWords(words: Uint32Array, length: number = 32 * words.length): Bits {
    checkWords(words, length);
    return new Bits(BitBuffer.copyOf(words, length));
  }

  /** Throws a `FormatError` unless `toBytes` wrote these. */
  static fromBytes(bytes: Uint8Array): Bits {
    return load("Bits", bytes, readBits);
  }

  get byteLength(): number {
    return 4 * wordsFor(this.length);
  }

  /** Takes amortised time linear in `other`, unless this has been appended to before, when it is copied first. */
  append(other: Bits): Bits {
    if (other.length === 0) return this;
    // An empty string gives up no buffer, or `bnil` would keep the first that grew from it alive.
    const isLongest = this.length > 0 && this.length === this.#buffer.length;
    const buffer = isLongest ? this.#buffer : BitBuffer.copyOf(this.#buffer.words, this.length);
    buffer.pushAll(other.#buffer.words, other.length);
    return new Bits(buffer);
  }

  nth(position: number): boolean {
    checkInteger("position", position, 0);
    return position < this.length && bitAt(this.#buffer.words, position) === 1;
  }

  /** How many of the `length` bits from `start` on are `bit`. */
  count(bit: Bit, start: number, length: number): number {
    checkInteger("start", start, 0);
    checkInteger("length", length, 0);
    const end = Math.max(start, Math.min(start + length, this.length));
    const ones = countOnes(this.#buffer.words, start, end);
    return toBit(bit) === 1 ? ones : end - start - ones;
  }

  /** The number that `width` bits from `start` on spell, the lowest first. */
  word(start: number, width: number): number {
    checkInteger("start", start, 0);
    checkInteger("width", width, 0, widestField);
    return readField(this.#buffer.words, start, Math.max(0, Math.min(width, this.length - start)));
  }

  *[Symbol.iterator](): IterableIterator<boolean> {
    for (let position = 0; position < this.length; position++) yield this.nth(position);
  }

  toWords(): Uint32Array {
    return BitBuffer.copyOf(this.#buffer.words, this.length).words;
  }

  toBytes(): Uint8Array {
    return save("Bits", (writer) => writeBits(writer, this));
  }
}

export function writeBits(writer: Writer, bits: Bits): void {
  writer.integer(bits.length);
  writer.array(bits.toWords());
}

export function readBits(reader: Reader): Bits {
  const length = reader.integer("the number of bits");
  const words = reader.words(wordsFor(length));
  reader.require(countOnes(words, length, 32 * words.length) === 0, "there are ones after the last bit");
  return new Bits(new BitBuffer(length, words));
}

export const bnil: Bits = /* @__PURE__ */ Bits.from([]);
export const bsize = (s: Bits): number => s.length;
export const bnth = (s: Bits, position: number): boolean => s.nth(position);
export const bappend = (s: Bits, t: Bits): Bits => s.append(t);
export const bcount = (bit: Bit, start: number, length: number, s: Bits): number => s.count(bit, start, length);
export const getword = (start: number, width: number, s: Bits): number => s.word(start, width);

/** The lowest `width` bits of `n`. */
export function bword(width: number, n: number): Bits {
  checkInteger("width", width, 0, widestField);
  checkInteger("n", n, 0);
  const buffer = new BitBuffer();
  buffer.push(width, n);
  return new Bits(buffer);
}
