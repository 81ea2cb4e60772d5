import { BlockKind } from "@bantam/clight";
import { reader } from "../calls.ts";
import { type Codec, placeIn } from "../codec.ts";
import { expected } from "../faults.ts";
import { allocate, blockAt, isImmediate, setHeader, setPointer, setSmall } from "../instance.ts";

const isOption = ({ name, args = [] }: Codec): boolean =>
  name === "option" || (name === "refined" && isOption(args[0]));

const wrapped = (item: Codec): Pick<Codec, "write" | "read"> => ({
  write(value, at, parent, key) {
    if (!value || typeof value !== "object" || !("some" in value)) expected("{ some } or null", value, parent, key);
    item.write(value.some, at, placeIn(parent, key, value), ".some");
  },
  read: (at) => ({ some: item.read(at) }),
});

export function option(item: Codec): Codec {
  const contents = isOption(item) ? wrapped(item) : item;
  return {
    name: "option",
    args: [item],
    write(value, at, parent, key) {
      if (value === null) {
        setSmall(at, 0);
        return;
      }
      const block = allocate(2);
      setHeader(block, 2, BlockKind.data, 0);
      setPointer(at, block);
      contents.write(value, block + 1, parent, key);
    },
    read(at) {
      if (isImmediate(at)) return null;
      const value = contents.read(blockAt(at) + 1);
      if (value === null) throw new TypeError(`${reader}: the result holds Some null, which would be taken for None`);
      return value;
    },
  };
}
