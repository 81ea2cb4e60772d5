import { BlockKind } from "@bantam/clight";
import { type Codec, placeIn } from "../codec.ts";
import { expected } from "../faults.ts";
import { blockAt, newBlock } from "../instance.ts";

/** Pairs nested to the left, so the last item is the outermost. */
export const tuple = (...args: Codec[]): Codec => ({
  name: `tuple${args.length}`,
  args,
  write: (value, at, parent, key) => {
    if (!Array.isArray(value) || value.length !== args.length)
      expected(`an array of ${args.length}`, value, parent, key);
    const place = placeIn(parent, key, value);
    // The pairs lie side by side, 3 words apart, and the items are written from the left.
    for (let index = 1; index < args.length; index++) at = newBlock(at, 3, BlockKind.data, 0);
    for (let index = 0; index < args.length; index++)
      args[index].write(value[index], index ? at + 4 - 3 * index : at, place, index);
  },
  read: (at) => {
    const items: unknown[] = Array(args.length);
    for (let index = args.length - 1; index > 0; index--) {
      at = blockAt(at) + 1;
      items[index] = args[index].read(at + 1);
    }
    items[0] = args[0].read(at);
    return items;
  },
});
