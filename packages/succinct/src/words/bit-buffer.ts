import { type Bit, toBit } from "../checks.ts";
import { copyBits, readField, wordsFor, writeField } from "./fields.ts";

/** Below this many bits, making the views costs more than the loop. */
const shortestBulkCopy = 512;

/** Bits that grow at the end, in amortised constant time. All past `length` are zero. */
export class BitBuffer {
  words: Uint32Array;
  length: number;

  constructor(length = 0, words: Uint32Array = new Uint32Array(wordsFor(length))) {
    this.words = words;
    this.length = length;
  }

  static from(bits: Iterable<Bit>): BitBuffer {
    const buffer = new BitBuffer();
    for (const bit of bits) buffer.push(1, toBit(bit));
    return buffer;
  }

  static copyOf(words: Uint32Array, length: number): BitBuffer {
    const buffer = new BitBuffer(length);
    copyBits(words, length, buffer.words);
    return buffer;
  }

  /** Adds zeros, and gives the position of the first. */
  extend(count: number): number {
    const start = this.length;
    if (start + count > 32 * this.words.length) {
      const words = new Uint32Array(Math.max(wordsFor(start + count), 2 * this.words.length, 4));
      words.set(this.words);
      this.words = words;
    }
    this.length += count;
    return start;
  }

  push(width: number, value: number): void {
    const start = this.extend(width);
    writeField(this.words, start, width, value);
  }

  pushAll(words: Uint32Array, length: number): void {
    const start = this.extend(length);
    if (start % 32 === 0 && length > shortestBulkCopy) {
      copyBits(words, length, this.words.subarray(start / 32));
      return;
    }
    for (let done = 0; done < length; done += 32) {
      const width = Math.min(32, length - done);
      writeField(this.words, start + done, width, readField(words, done, width));
    }
  }
}
