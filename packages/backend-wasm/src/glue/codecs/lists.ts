import { BlockKind } from "@bantam/clight";
import { type Codec, placeIn } from "../codec.ts";
import { expected } from "../faults.ts";
import { allocate, blockAt, isImmediate, setHeader, setPointer, setSmall } from "../instance.ts";

/** Lays out a list of `length` cells side by side, and returns the word of its first item. Items are 3 words apart. */
export function allocateList(length: number, at: number): number {
  const first = allocate(3 * length);
  let link = at;
  for (let cell = first; cell < first + 3 * length; cell += 3) {
    setPointer(link, cell);
    setHeader(cell, 3, BlockKind.data, 0);
    link = cell + 2;
  }
  setSmall(link, 0);
  return first + 1;
}

export function lengthAt(at: number): number {
  let length = 0;
  for (let link = at; !isImmediate(link); link = blockAt(link) + 2) length++;
  return length;
}

const isTypedArray = (value: unknown): value is ArrayLike<unknown> => ArrayBuffer.isView(value) && "length" in value;

export const list = (item: Codec, acceptsTypedArrays?: boolean): Codec => ({
  name: "list",
  args: [item],
  write(value, at, parent, key) {
    if (!Array.isArray(value) && !(acceptsTypedArrays && isTypedArray(value))) expected("an array", value, parent, key);
    const place = placeIn(parent, key, value);
    // A proxy can claim any length.
    const length = value.length >>> 0;
    const first = allocateList(length, at);
    for (let index = 0; index < length; index++) item.write(value[index], first + 3 * index, place, index);
  },
  read(at) {
    const items: unknown[] = new Array(lengthAt(at));
    for (let index = 0, link = at; index < items.length; index++) {
      const cell = blockAt(link);
      items[index] = item.read(cell + 1);
      link = cell + 2;
    }
    return items;
  },
});
