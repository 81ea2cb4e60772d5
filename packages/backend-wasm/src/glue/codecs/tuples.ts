import { BlockKind } from "@bantam/clight";
import { type Codec, placeIn } from "../codec.ts";
import { expected } from "../faults.ts";
import { allocate, blockAt, setHeader, setPointer } from "../instance.ts";

/** Pairs nested to the left. */
export const tuple = (...items: Codec[]): Codec => ({
  name: `tuple${items.length}`,
  args: items,
  write(value, at, parent, key) {
    if (!Array.isArray(value) || value.length !== items.length)
      expected(`an array of ${items.length}`, value, parent, key);
    const place = placeIn(parent, key, value);
    const innermost = allocate(3 * (items.length - 1));
    items[0].write(value[0], innermost + 1, place, 0);
    for (let index = 1, pair = innermost; index < items.length; index++, pair += 3) {
      setHeader(pair, 3, BlockKind.data, 0);
      items[index].write(value[index], pair + 2, place, index);
      setPointer(index + 1 < items.length ? pair + 4 : at, pair);
    }
  },
  read(at) {
    const values: unknown[] = new Array(items.length);
    let rest = at;
    for (let index = items.length - 1; index > 0; index--) {
      const pair = blockAt(rest);
      values[index] = items[index].read(pair + 2);
      rest = pair + 1;
    }
    values[0] = items[0].read(rest);
    return values;
  },
});
