import { BlockKind } from "@bantam/clight";
import { type Codec, placeIn } from "../codec.ts";
import { expected } from "../faults.ts";
import { allocate, blockAt, halves, isImmediate, link, setSmall } from "../instance.ts";

export const lengthAt = (at: number): number => {
  let length = 0;
  for (; !isImmediate(at); at = blockAt(at) + 2) length++;
  return length;
};

/** In a longer list of numbers, a word below this becomes one bigint, so the engine's collector has few to copy. */
const sharedWords = 4096;

export const list = (item: Codec, holdsNumbers?: boolean): Codec => ({
  name: "list",
  args: [item],
  write: (value, at, parent, key) => {
    if (!Array.isArray(value) && !(holdsNumbers && ArrayBuffer.isView(value) && "length" in value))
      expected("an array", value, parent, key);
    const place = placeIn(parent, key, value);
    // A proxy can claim any length.
    const length = (value as unknown[]).length >>> 0;
    const first = allocate(3 * length);
    // A cell is not touched before its turn, so a huge sparse array is refused at its first hole.
    for (let index = 0; index < length; index++) {
      at = link(at, first + 3 * index, 3, BlockKind.data, 0);
      item.write((value as unknown[])[index], at++, place, index);
    }
    setSmall(at, 0);
  },
  read: (at) => {
    const items: unknown[] = Array(lengthAt(at));
    const shared: unknown[] = Array(holdsNumbers && items.length > sharedWords ? sharedWords : 0);
    for (let index = 0; index < items.length; index++) {
      at = blockAt(at) + 2;
      const word = halves[2 * at - 2];
      if (word < shared.length && !halves[2 * at - 1]) {
        shared[word] ??= item.read(at - 1);
        items[index] = shared[word];
      } else items[index] = item.read(at - 1);
    }
    return items;
  },
});
