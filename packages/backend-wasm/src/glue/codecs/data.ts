/** Records, and the inductive types that cross as tagged objects. */
import { BlockKind } from "@bantam/clight";
import { type Codec, type Key, type Place, placeIn } from "../codec.ts";
import { expected } from "../faults.ts";
import { allocate, blockAt, isImmediate, setHeader, setPointer, setSmall, smallAt, tagOf } from "../instance.ts";
import { readInSteps, writeInSteps } from "../walks.ts";
import { oneOf } from "./simple.ts";

type Fields = Record<string, unknown>;

/**
 * A record's one constructor has no name. Without fields, `code` is the immediate; with them it is the block's tag, or
 * -1 if the value is that of its only field.
 */
export type Constructor = Readonly<{
  name: string;
  code: number;
  fields: readonly Readonly<{ key: string; step: string; codec: Codec }>[];
}>;

export const variant = (name: string, code: number, fields: Readonly<Record<string, Codec>> = {}): Constructor => ({
  name,
  code,
  fields: Object.entries(fields).map(([key, codec]) => ({ key, step: `.${key}`, codec })),
});

type Variants = Readonly<{
  of(value: unknown, parent: Place, key: Key): Constructor;
  at(at: number): Constructor;
}>;

function variantsOf(constructors: readonly Constructor[]): Variants {
  const byName = new Map<unknown, Constructor>(constructors.map((each) => [each.name, each]));
  const immediates = constructors.filter(({ fields }) => fields.length === 0);
  const blocks = constructors.filter(({ fields }) => fields.length > 0);
  const record = byName.get("");
  return {
    of(value, parent, key) {
      if (!value || typeof value !== "object")
        expected(record ? "an object" : "an object with a tag", value, parent, key);
      if (record) return record;
      const { tag } = value as Fields;
      return (
        byName.get(tag) ?? expected(oneOf(constructors.map(({ name }) => name)), tag, placeIn(parent, key), ".tag")
      );
    },
    at(at) {
      if (constructors.length === 1) return constructors[0];
      return isImmediate(at) ? immediates[smallAt(at)] : blocks[tagOf(blockAt(at))];
    },
  };
}

function writeFields({ code, fields }: Constructor, at: number, place: Place): void {
  let field = at;
  if (fields.length === 0) setSmall(at, code);
  else if (code >= 0) {
    const block = allocate(fields.length + 1);
    setHeader(block, fields.length + 1, BlockKind.data, code);
    setPointer(at, block);
    field = block + 1;
  }
  for (const { key, step, codec } of fields) codec.write((place.value as Fields)[key], field++, place, step);
}

function readFields({ code, fields }: Constructor, at: number, object: Fields): Fields {
  let field = code < 0 ? at : blockAt(at) + 1;
  for (const { key, codec } of fields) object[key] = codec.read(field++);
  return object;
}

const emptyObject = ({ name }: Constructor): Fields => (name ? { tag: name } : {});

export function data(name: string, args: readonly Codec[], constructors: readonly Constructor[]): Codec {
  const variants = variantsOf(constructors);
  return {
    name,
    args,
    write: (value, at, parent, key) => writeFields(variants.of(value, parent, key), at, placeIn(parent, key, value)),
    read(at) {
      const found = variants.at(at);
      return readFields(found, at, emptyObject(found));
    },
  };
}

/** `define` waits for the first value, since the fields lead back to this type. */
export function recursiveData(name: string, args: readonly Codec[], define: () => readonly Constructor[]): Codec {
  let variants: Variants | undefined;
  const codec: Codec = {
    name,
    args,
    write(value, at, parent, key) {
      variants ??= variantsOf(define());
      const found = variants.of(value, parent, key);
      if (found.fields.length === 0) setSmall(at, found.code);
      else writeInSteps(codec, (place) => writeFields(found, at, place), value, at, parent, key);
    },
    read(at) {
      variants ??= variantsOf(define());
      const found = variants.at(at);
      const object = emptyObject(found);
      if (found.fields.length === 0) return object;
      return readInSteps(codec, isImmediate(at) ? 0 : blockAt(at), object, () => readFields(found, at, object));
    },
  };
  return codec;
}

type Instances = { codec?: Codec; byNextArgument: WeakMap<Codec, Instances> };

/** Gives one codec for each list of type arguments, so that a recursive type's fields find the type itself. */
export function family(make: (...args: Codec[]) => Codec): (...args: Codec[]) => Codec {
  const all: Instances = { byNextArgument: new WeakMap() };
  return (...args) => {
    let instances = all;
    for (const arg of args) {
      const next = instances.byNextArgument.get(arg) ?? { byNextArgument: new WeakMap() };
      instances.byNextArgument.set(arg, next);
      instances = next;
    }
    instances.codec ??= make(...args);
    return instances.codec;
  };
}
