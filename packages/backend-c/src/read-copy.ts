/** Reads what `prog_export` wrote, in the form that the reference evaluators give. */
import { BlockKind, kindMask, wordBytes } from "@bantam/clight";
import type { Value } from "@bantam/core";

export function readCopy(words: BigInt64Array): Value {
  const blocks = new Map<bigint, Value>([[0n, { kind: "erased" }]]);
  const unfilled: (readonly [fields: Value[], contents: BigInt64Array])[] = [];
  for (let at = 1; at < words.length; ) {
    const size = Number(BigInt.asUintN(32, words[at]));
    const [kind, tag] = [size & kindMask, Number(words[at] >> 32n)];
    const contents = words.subarray(at + 1, at + Math.floor(size / wordBytes));
    const fields: Value[] = [];
    if (kind === BlockKind.data) unfilled.push([fields, contents]);
    const value: Value =
      kind === BlockKind.data
        ? { kind: "block", tag, fields }
        : kind === BlockKind.bigInteger
          ? bigInteger(contents, tag)
          : { kind: "opaque" };
    blocks.set(BigInt(at * wordBytes), value);
    at += contents.length + 1;
  }
  const valueOfWord = (word: bigint): Value => blocks.get(word) ?? word >> 1n;
  for (const [fields, contents] of unfilled) for (const word of contents) fields.push(valueOfWord(word));
  return valueOfWord(words[0]);
}

function bigInteger(limbs: BigInt64Array, isNegative: number): bigint {
  const digits = Array.from(limbs, (limb) => BigInt.asUintN(64, limb).toString(16).padStart(16, "0"));
  const magnitude = BigInt(`0x${digits.reverse().join("")}`);
  return isNegative ? -magnitude : magnitude;
}
