/** A value as it lies in memory, in the form that the reference evaluators give. */
import { Address, BlockKind, kindMask } from "@bantam/clight";
import type { Value } from "@bantam/core";
import type { Codec } from "../codec.ts";
import { expected } from "../faults.ts";
import { blockAt, halves, isImmediate, sizeAt, tagAt } from "../instance.ts";
import { readInSteps } from "../walks.ts";
import { readInteger } from "./integers.ts";

export const raw: Codec = {
  name: "raw",
  write: (value, _at, parent, key) => expected("no argument", value, parent, key),
  read: (at): Value => {
    if (isImmediate(at)) return readInteger(at);
    if (halves[2 * at] === halves[Address.erased >> 2]) return { kind: "erased" };
    const block = blockAt(at);
    const kind = halves[2 * block] & kindMask;
    if (kind === BlockKind.bigInteger) return readInteger(at);
    if (kind !== BlockKind.data) return { kind: "opaque" };
    const fields: Value[] = [];
    const size = sizeAt(at);
    const fill = (): void => {
      for (let field = 1; field < size; field++) fields.push(raw.read(block + field) as Value);
    };
    return readInSteps(fill, raw, at, { kind: "block", tag: tagAt(at), fields }) as Value;
  },
};
