/** A value as it lies in memory, in the form that the reference evaluators give. */
import { Address, BlockKind, kindMask } from "@bantam/clight";
import type { Value } from "@bantam/core";
import type { Codec } from "../codec.ts";
import { expected } from "../faults.ts";
import { blockAt, halves, isImmediate, sizeOf, tagOf } from "../instance.ts";
import { readInSteps } from "../walks.ts";
import { readInteger } from "./integers.ts";

export const raw: Codec = {
  name: "raw",
  write: (value, _at, parent, key) => expected("no argument", value, parent, key),
  read(at): Value {
    if (isImmediate(at)) return readInteger(at);
    if (halves[2 * at] === halves[Address.erased / 4]) return { kind: "erased" };
    const block = blockAt(at);
    const kind = halves[2 * block] & kindMask;
    if (kind === BlockKind.bigInteger) return readInteger(at);
    if (kind !== BlockKind.data) return { kind: "opaque" };
    const fields: Value[] = [];
    return readInSteps(raw, block, { kind: "block", tag: tagOf(block), fields }, () => {
      for (let field = 1; field < sizeOf(block); field++) fields.push(raw.read(block + field) as Value);
    }) as Value;
  },
};
