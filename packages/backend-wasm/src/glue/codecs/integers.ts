import { BlockKind } from "@bantam/clight";
import type { Codec } from "../codec.ts";
import { expected } from "../faults.ts";
import {
  blockAt,
  halves,
  isImmediate,
  newBlock,
  setSmall,
  setWord,
  sizeAt,
  smallAt,
  tagAt,
  words,
} from "../instance.ts";

/** Hexadecimal text is the one way in and out of a bigint that takes linear time. */
const writeBig: Codec["write"] = (value, at, parent, key) => {
  if (Number.isInteger(value)) expected("a safe integer or a bigint", value, parent, key, RangeError);
  if (typeof value !== "bigint") expected("an integer", value, parent, key);
  const digits = (value < 0 ? -value : value).toString(16);
  let limb = newBlock(at, (digits.length + 31) >> 4, BlockKind.bigInteger, +(value < 0));
  for (let end = digits.length; end > 0; end -= 16) words[limb++] = BigInt(`0x${digits.substring(end - 16, end)}`);
};

const readBig = (at: number): bigint => {
  let digits = "0x";
  for (let half = 2 * sizeAt(at); half-- > 2; ) digits += halves[2 * blockAt(at) + half].toString(16).padStart(8, "0");
  return tagAt(at) ? -BigInt(digits) : BigInt(digits);
};

/** Here and below, `asIntN` lets an engine compute in a register. */
export const readInteger = (at: number): bigint => (isImmediate(at) ? BigInt.asIntN(64, words[at] >> 1n) : readBig(at));

const writeInteger: Codec["write"] = (value, at, parent, key) => {
  if (typeof value === "bigint" && BigInt.asIntN(63, value) === value) words[at] = BigInt.asIntN(64, value * 2n + 1n);
  else if (Number.isSafeInteger(value))
    setWord(at, (2 * (value as number)) | 1, Math.floor((value as number) / 2 ** 31));
  else writeBig(value, at, parent, key);
};

export const integer: Codec = { name: "Z", write: writeInteger, read: readInteger };

/** `nat` and `N` start at 0, and `positive` at 1. */
export const natural = (name: string, least: 0 | 1): Codec => {
  const what = `an integer that is at least ${least}`;
  return {
    name,
    write: (value, at, parent, key) => {
      writeInteger(value, at, parent, key);
      // Comparing a bigint with a number is slow, so the word settles the usual case.
      const isPlain = halves[2 * at + 1] < 2 ** 31 && halves[2 * at] & 1 && halves[2 * at] > least;
      if (!isPlain && (value as bigint) < least) expected(what, value, parent, key, RangeError);
    },
    read: readInteger,
  };
};

/** Coq's primitive integers are unsigned, and the module holds the small integer with the same 63 bits. */
export const uint63: Codec = {
  name: "int",
  write: (value, at, parent, key) => {
    writeInteger(typeof value === "bigint" ? BigInt.asIntN(63, value) : value, at, parent, key);
    if (typeof value === "bigint" ? BigInt.asUintN(63, value) !== value : (value as number) < 0)
      expected("an integer from 0 to 2^63 - 1", value, parent, key, RangeError);
  },
  read: (at) => BigInt.asUintN(63, words[at] >> 1n),
};

export const ascii: Codec = {
  name: "ascii",
  write: (value, at, parent, key) => {
    if (typeof value !== "number" || (value & 255) !== value)
      expected("a number from 0 to 255", value, parent, key, Number.isInteger(value) ? RangeError : TypeError);
    setSmall(at, value);
  },
  read: smallAt,
};
