import { BlockKind } from "@bantam/clight";
import type { Codec, Key, Place } from "../codec.ts";
import { expected } from "../faults.ts";
import {
  allocate,
  blockAt,
  halves,
  isImmediate,
  setHeader,
  setPointer,
  setSmall,
  setWord,
  sizeOf,
  smallAt,
  tagOf,
  words,
} from "../instance.ts";

/** Hexadecimal text is the one way in and out of a bigint that takes linear time. */
function writeBig(value: bigint, at: number): void {
  const digits = (value < 0n ? -value : value).toString(16);
  const size = Math.ceil(digits.length / 16) + 1;
  const block = allocate(size);
  setHeader(block, size, BlockKind.bigInteger, value < 0n ? 1 : 0);
  for (let half = 2, end = digits.length; half < 2 * size; half++, end -= 8)
    halves[2 * block + half] = Number.parseInt(digits.substring(end - 8, end), 16);
  setPointer(at, block);
}

function readBig(block: number): bigint {
  let digits = "0x";
  for (let half = 2 * sizeOf(block) - 1; half >= 2; half--)
    digits += halves[2 * block + half].toString(16).padStart(8, "0");
  return tagOf(block) ? -BigInt(digits) : BigInt(digits);
}

const scratch = new BigInt64Array(1);
const scratchHalves = new Int32Array(scratch.buffer);

/** Shifting the halves makes one bigint, where shifting the word would make two. */
export function readInteger(at: number): bigint {
  if (!isImmediate(at)) return readBig(blockAt(at));
  const high = halves[2 * at + 1];
  scratchHalves[0] = (halves[2 * at] >>> 1) | (high << 31);
  scratchHalves[1] = high >> 1;
  return scratch[0];
}

function writeInteger(value: unknown, at: number, parent: Place, key: Key): void {
  if (typeof value === "bigint") {
    if (BigInt.asIntN(63, value) === value) words[at] = BigInt.asIntN(64, value * 2n + 1n);
    else writeBig(value, at);
  } else if (Number.isSafeInteger(value)) {
    setWord(at, (2 * (value as number)) | 1, Math.floor((value as number) / 2 ** 31));
  } else if (Number.isInteger(value)) expected("a safe integer or a bigint", value, parent, key, RangeError);
  else expected("an integer", value, parent, key);
}

export const integer: Codec = { name: "Z", write: writeInteger, read: readInteger };

/** `nat` and `N` start at 0, and `positive` at 1. */
export const natural = (name: string, least: 0 | 1): Codec => ({
  name,
  write(value, at, parent, key) {
    writeInteger(value, at, parent, key);
    const high = halves[2 * at + 1] | 0;
    const isTooSmall = isImmediate(at) ? high < 0 || (high === 0 && smallAt(at) < least) : tagOf(blockAt(at));
    if (isTooSmall) expected(`an integer that is at least ${least}`, value, parent, key, RangeError);
  },
  read: readInteger,
});

/** Coq's primitive integers are unsigned, and the module holds the small integer with the same 63 bits. */
export const uint63: Codec = {
  name: "int",
  write(value, at, parent, key) {
    writeInteger(typeof value === "bigint" ? BigInt.asIntN(63, value) : value, at, parent, key);
    if ((value as bigint) < 0 || (value as bigint) >= 2 ** 63)
      expected("an integer from 0 to 2^63 - 1", value, parent, key, RangeError);
  },
  read: (at) => BigInt.asUintN(63, readInteger(at)),
};

export const ascii: Codec = {
  name: "ascii",
  write(value, at, parent, key) {
    if (typeof value !== "number" || (value & 255) !== value)
      expected("a number from 0 to 255", value, parent, key, Number.isInteger(value) ? RangeError : TypeError);
    setSmall(at, value);
  },
  read: smallAt,
};
