import { type Bit, checkInteger, checkWords, toBit } from "../checks.ts";
import { BitBuffer } from "../words/bit-buffer.ts";
import { wordOf } from "../words/fields.ts";
import { BitVector } from "./bit-vector.ts";
import { longestVector } from "./layout.ts";
import type { BitVectorOptions } from "./storage.ts";

/** Bits that can still change. */
export class BitVectorBuilder {
  readonly #buffer: BitBuffer;

  /** Starts with `length` zeros. */
  constructor(length = 0) {
    checkInteger("length", length, 0, longestVector);
    this.#buffer = new BitBuffer(length);
  }

  get length(): number {
    return this.#buffer.length;
  }

  push(bit: Bit): this {
    this.#buffer.push(1, toBit(bit));
    return this;
  }

  pushRun(bit: Bit, count: number): this {
    checkInteger("count", count, 0, longestVector - this.length);
    if (toBit(bit) === 0) this.#buffer.extend(count);
    else for (let rest = count; rest > 0; rest -= 32) this.#buffer.push(Math.min(rest, 32), 0xffffffff);
    return this;
  }

  pushWords(words: Uint32Array, length: number = 32 * words.length): this {
    checkWords(words, length);
    this.#buffer.pushAll(words, length);
    return this;
  }

  set(position: number, bit: Bit = 1): this {
    checkInteger("position", position, 0, this.length - 1);
    const { words } = this.#buffer;
    const at = wordOf(position);
    words[at] = (words[at] & ~(1 << position)) | (toBit(bit) << position);
    return this;
  }

  /** Copies the bits, so the builder can go on. */
  build(options?: BitVectorOptions): BitVector {
    return BitVector.fromWords(this.#buffer.words, this.length, options);
  }
}
