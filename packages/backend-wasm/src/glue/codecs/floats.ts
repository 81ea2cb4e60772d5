/** A float is held as the big integer 2^64 plus its bits. */
import { BlockKind } from "@bantam/clight";
import type { Codec } from "../codec.ts";
import { expected } from "../faults.ts";
import { blockAt, halves, newBlock, setWord } from "../instance.ts";

const scratch = new Float64Array(1);
const scratchHalves = new Uint32Array(scratch.buffer);

export const float: Codec = {
  name: "float",
  write: (value, at, parent, key) => {
    if (typeof value !== "number") expected("a number", value, parent, key);
    const bits = newBlock(at, 3, BlockKind.bigInteger, 0);
    scratch[0] = value;
    setWord(bits, scratchHalves[0], scratchHalves[1]);
    setWord(bits + 1, 1, 0);
  },
  read: (at) => {
    const bits = 2 * (blockAt(at) + 1);
    scratchHalves[0] = halves[bits];
    scratchHalves[1] = halves[bits + 1];
    return scratch[0];
  },
};
