import { BlockKind } from "@bantam/clight";
import { reader } from "../calls.ts";
import { type Codec, placeIn } from "../codec.ts";
import { expected, refuse } from "../faults.ts";
import { blockAt, isImmediate, newBlock, setSmall } from "../instance.ts";

export const isOption = ({ name, args = [] }: Codec): boolean =>
  name === "option" || (name === "refined" && isOption(args[0]));

/** `contents` converts what is under `Some`. */
export const option = (item: Codec, contents: Omit<Codec, "name"> = item): Codec => ({
  name: "option",
  args: [item],
  write: (value, at, parent, key) =>
    value === null ? setSmall(at, 0) : contents.write(value, newBlock(at, 2, BlockKind.data, 0), parent, key),
  read: (at) => {
    if (isImmediate(at)) return null;
    const value = contents.read(blockAt(at) + 1);
    return value === null
      ? refuse("the result holds Some null, which would be taken for None", undefined, reader)
      : value;
  },
});

/** For an item that may itself be an option, and is then wrapped as `{ some }`. */
export const nestingOption = (item: Codec): Codec => {
  if (!isOption(item)) return option(item);
  return option(item, {
    write: (value, at, parent, key) => {
      if (!value || typeof value !== "object" || !("some" in value)) expected("{ some } or null", value, parent, key);
      item.write(value.some, at, placeIn(parent, key, value), ".some");
    },
    read: (at) => ({ some: item.read(at) }),
  });
};
