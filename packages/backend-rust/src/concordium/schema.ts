/** A type's schema, with which Concordium's tools turn JSON into its bytes and back. */
import { libraryNames as names } from "@bantam/core/typed";
import type { Format, Variant } from "./formats.ts";

const tags = {
  unit: 0,
  bool: 1,
  u8: 2,
  account: 11,
  contract: 12,
  pair: 15,
  list: 16,
  struct: 20,
  enum: 21,
  unsigned: 27,
  signed: 28,
};
const fieldTags = { named: 0, unnamed: 1, none: 2 };
const u32Length = 2;

/** As in runtime/wire.rs. */
const longestNumber = 128;

const u32 = (value: number): number[] => [0, 8, 16, 24].map((shift) => (value >>> shift) & 255);
const sequence = (items: readonly number[][]): number[] => [...u32(items.length), ...items.flat()];
const text = (name: string): number[] => sequence(Array.from(new TextEncoder().encode(name), (byte) => [byte]));

function fieldsOf({ keys, fields }: Variant): number[] {
  if (fields.length === 0) return [fieldTags.none];
  if (!keys) return [fieldTags.unnamed, ...sequence(fields.map(schemaOf))];
  return [fieldTags.named, ...sequence(fields.map((field, at) => [...text(keys[at]), ...schemaOf(field)]))];
}

export function schemaOf(format: Format): number[] {
  switch (format.kind) {
    case "byte":
      return [tags.u8];
    case "number":
      return [format.least === undefined ? tags.signed : tags.unsigned, ...u32(longestNumber)];
    case "list":
      return [tags.list, u32Length, ...schemaOf(format.item)];
    case "address": {
      const variant = (name: string, tag: number): number[] => [...text(name), fieldTags.unnamed, ...sequence([[tag]])];
      return [tags.enum, ...sequence([variant("Account", tags.account), variant("Contract", tags.contract)])];
    }
    case "variants": {
      const { type, variants } = format;
      if (type.name === names.unit || type.name === names.bool)
        return [type.name === names.unit ? tags.unit : tags.bool];
      if (type.name === names.prod) return [tags.pair, ...variants[0].fields.flatMap(schemaOf)];
      if (variants.length === 1) return [tags.struct, ...fieldsOf(variants[0])];
      return [tags.enum, ...sequence(variants.map((variant) => [...text(variant.name), ...fieldsOf(variant)]))];
    }
  }
}
