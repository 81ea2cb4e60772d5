/** A bitstring is a length and a buffer, which `runtime/bits.c` describes. The host has it as packed words. */
import { BlockKind } from "@bantam/clight";
import { type Codec, placeIn } from "../codec.ts";
import { expected } from "../faults.ts";
import { blockAt, halves, isImmediate, newBlock, setWord, sizeAt } from "../instance.ts";
import { integer, readInteger } from "./integers.ts";

/** `instanceof` would refuse one from another realm. */
const isWords = (value: unknown): value is Uint32Array =>
  ArrayBuffer.isView(value) && (value as Uint32Array)[Symbol.toStringTag] === "Uint32Array";

/** Clears the bits of the last word that lie past `length`. */
const trim = (packed: Uint32Array, length: number): void => {
  if (length % 32 !== 0) packed[packed.length - 1] &= ~(-1 << length);
};

export const bits: Codec = {
  name: "bits",
  write: (value, at, parent, key) => {
    if (typeof value !== "object" || value === null) expected("{ words, length }", value, parent, key);
    const { words: source, length } = value as Readonly<{ words: unknown; length: number }>;
    const place = placeIn(parent, key);
    if (!isWords(source)) expected("a Uint32Array", source, place, ".words");
    if (!Number.isInteger(length)) expected("an integer", length, place, ".length");
    if (length < 0 || length > 32 * source.length)
      expected(`an integer from 0 to ${32 * source.length}`, length, place, ".length", RangeError);

    const size = Math.floor(length / 64) + 3;
    const fields = newBlock(at, 3, BlockKind.data, 0);
    integer.write(length, fields, place, ".length");
    const buffer = newBlock(fields + 1, size, BlockKind.bigInteger, 1) - 1;
    setWord(buffer + size - 2, 0, 0);
    setWord(buffer + size - 1, length + 1, (length + 1) / 2 ** 32);
    const target = halves.subarray(2 * buffer + 2, 2 * buffer + 2 + Math.ceil(length / 32));
    target.set(source.subarray(0, target.length));
    trim(target, length);
  },
  read: (at) => {
    const pair = blockAt(at);
    const length = Number(readInteger(pair + 1));
    const packed = new Uint32Array(Math.ceil(length / 32));
    const buffer = blockAt(pair + 2);
    const source = isImmediate(pair + 2)
      ? new Uint32Array(BigInt64Array.of(readInteger(pair + 2)).buffer)
      : halves.subarray(2 * buffer + 2, 2 * (buffer + sizeAt(pair + 2)));
    packed.set(source.subarray(0, packed.length));
    trim(packed, length);
    return { words: packed, length };
  },
};
