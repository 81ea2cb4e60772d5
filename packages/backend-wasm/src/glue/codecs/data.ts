/** Records, and the inductive types that cross as tagged objects. */
import { BlockKind } from "@bantam/clight";
import { type Codec, type Constructors, placeIn } from "../codec.ts";
import { expected } from "../faults.ts";
import { blockAt, isImmediate, newBlock, setSmall, smallAt, tagAt } from "../instance.ts";
import { readInSteps, writeInSteps } from "../walks.ts";
import { oneOf } from "./simple.ts";

export type Fields = Record<string, unknown>;

/** `code` is the constructor's number among those with fields, or among those without. */
type Variant = Readonly<{ name: string; code: number; members: readonly Member[] }>;
type Member = Readonly<{ key: string; step: string; codec: Codec }>;

const atOnce = (fill: () => unknown): unknown => fill();

/** `define` waits for the first value, since the fields may lead back to this type. */
export const data = (
  name: string,
  args: readonly Codec[],
  define: () => Constructors,
  write: typeof writeInSteps = atOnce,
  read: typeof readInSteps = atOnce,
): Codec => {
  const byName = new Map<unknown, Variant>();
  const immediates: Variant[] = [];
  const blocks: Variant[] = [];
  const prepare = (): void => {
    for (const [name, fields] of Object.entries(define())) {
      const members = Object.entries(fields).map(([key, codec]) => ({ key, step: `.${key}`, codec }));
      const kin = members.length ? blocks : immediates;
      byName.set(name, kin[kin.push({ name, code: kin.length, members }) - 1]);
    }
  };
  /** A type with one constructor and one field is that field. */
  const isBoxed = (members: readonly Member[]): boolean => byName.size * members.length > 1;

  const self: Codec = {
    name,
    args,
    write: (value, at, parent, key) => {
      if (!byName.size) prepare();
      const place = placeIn(parent, key, value);
      const record = byName.get("");
      if (!value || typeof value !== "object")
        expected(record ? "an object" : "an object with a tag", value, parent, key);
      const tag = record ? "" : (value as Fields).tag;
      const { code, members } = byName.get(tag) ?? expected(oneOf([...byName.keys()]), tag, place, ".tag");
      const fill = (): void => {
        let field = isBoxed(members) ? newBlock(at, members.length + 1, BlockKind.data, code) : at;
        for (const { key, step, codec } of members) codec.write((value as Fields)[key], field++, place, step);
      };
      if (members.length) write(fill, self, at, place);
      else setSmall(at, code);
    },
    read: (at) => {
      if (!byName.size) prepare();
      const { name, members } =
        byName.size < 2 ? (blocks[0] ?? immediates[0]) : isImmediate(at) ? immediates[smallAt(at)] : blocks[tagAt(at)];
      const object: Fields = name ? { tag: name } : {};
      const fill = (): Fields => {
        let field = isBoxed(members) ? blockAt(at) + 1 : at;
        for (const { key, codec } of members) object[key] = codec.read(field++);
        return object;
      };
      return members.length ? read(fill, self, at, object) : object;
    },
  };
  return self;
};

export const recursiveData = (name: string, args: readonly Codec[], define: () => Constructors): Codec =>
  data(name, args, define, writeInSteps, readInSteps);

/** Leads by one type argument after another to a codec. */
type Instances = WeakMap<Codec, Instances> & { codec?: Codec };

/** Gives one codec for each list of type arguments, so that a recursive type's fields find the type itself. */
export const family =
  (make: (...args: Codec[]) => Codec, all: Instances = new WeakMap()) =>
  (...args: Codec[]): Codec => {
    let instances = all;
    for (const arg of args) instances = instances.get(arg) ?? (instances.set(arg, new WeakMap()).get(arg) as Instances);
    if (!instances.codec) instances.codec = make(...args);
    return instances.codec;
  };
