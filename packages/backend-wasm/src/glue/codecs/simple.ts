/** The types whose values take no space of their own. */
import { Address } from "@bantam/clight";
import type { Codec } from "../codec.ts";
import { expected } from "../faults.ts";
import { halves, setSmall, setWord, smallAt } from "../instance.ts";

export const boolean: Codec = {
  name: "bool",
  write: (value, at, parent, key) => {
    if (typeof value !== "boolean") expected("a boolean", value, parent, key);
    setSmall(at, +!value);
  },
  read: (at) => !smallAt(at),
};

export const unit: Codec = {
  name: "unit",
  write: (value, at, parent, key) => {
    if (value !== undefined) expected("undefined", value, parent, key);
    setSmall(at, 0);
  },
  read: () => undefined,
};

export const erased: Codec = {
  name: "erased",
  write: (_value, at) => setWord(at, halves[Address.erased >> 2], 0),
  read: () => undefined,
};

export const oneOf = (names: readonly unknown[]): string =>
  names.length > 8
    ? `one of ${names.length} names such as "${names[0]}"`
    : names.map((name) => `"${name}"`).join(" or ") || "nothing";

export const enumeration = (name: string, args: readonly Codec[], names: readonly string[]): Codec => {
  const indices = new Map<unknown, number>(names.map((each, index) => [each, index]));
  return {
    name,
    args,
    write: (value, at, parent, key) => setSmall(at, indices.get(value) ?? expected(oneOf(names), value, parent, key)),
    read: (at) => names[smallAt(at)],
  };
};
