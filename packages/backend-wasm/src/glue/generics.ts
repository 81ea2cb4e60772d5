/**
 * Type variables. Their values are passed through, unless a handle says otherwise: to insert into a heap of `nat` that
 * the module made, the item must become a `nat` too.
 */
import { type Callable, exportFunction, named, type Signature } from "./calls.ts";
import type { Codec } from "./codec.ts";
import type { Fields, recursiveData } from "./codecs/data.ts";
import { handleType } from "./codecs/handles.ts";
import { isOption } from "./codecs/options.ts";
import { refuse } from "./faults.ts";
import { anyValue, noValue, passedThrough, releasing } from "./references.ts";
import type { Root } from "./roots.ts";

export type Instantiate = (...types: Codec[]) => Signature;

const holds = (type: Codec, test: (part: Codec) => unknown): unknown =>
  test(type) || type.args?.some((arg) => holds(arg, test));

/** `type`, for code that is generic in it and so checks none of its conditions. */
export const unchecked = (type: Codec): Codec => {
  if (!holds(type, (part) => part.isRefined)) return type;
  return {
    ...type,
    write: (_value, _at, parent, key) =>
      refuse("a generic function cannot check the conditions of this handle's items", parent, key),
    read: (at) => {
      if (!holds(type, (part) => part.isUnreadable)) return type.read(at);
      throw TypeError("this handle's items have preconditions, which a generic function cannot check");
    },
  };
};

/** Makes a record or an inductive type that generic functions can look into for handles. */
export const searchable = (
  make: typeof recursiveData,
  hidesHandles: boolean,
  ...[name, args, define]: Parameters<typeof make>
): Codec => ({ ...make(name, args, define), define, hidesHandles });

const isHandle = (type: Codec): boolean => "identity" in type && !type.isRefined;
const mayHoldHandle = (type: Codec): unknown => holds(type, (part) => part.hidesHandles || isHandle(part));

/** The parts of `value`, each with its type. One of the wrong shape is left for its codec to refuse. */
const partsOf = ({ name, args = [], define }: Codec, value: Fields): (readonly [Codec, unknown])[] => {
  if (name === "option") return [[args[0], isOption(args[0]) ? value.some : value]];
  if (!define) return Array.isArray(value) ? Array.from(value, (item, at) => [args[at] ?? args[0], item]) : [];
  const constructors = new Map<unknown, Readonly<Record<string, Codec>>>(Object.entries(define()));
  const fields = constructors.get("") ?? constructors.get(value.tag) ?? {};
  return Object.entries(fields).map(([key, field]) => [field, value[key]]);
};

/** Gives `found` the type of each handle in `parts`, with the type that is wanted there. */
const findHandles = (parts: (readonly [Codec, unknown])[], found: (wanted: Codec, type?: Codec) => void): void => {
  let seen: Set<unknown> | undefined;
  for (const [wanted, value] of parts) {
    if (isHandle(wanted)) found(wanted, handleType(value));
    else if (value && mayHoldHandle(wanted)) {
      seen ||= new Set();
      if (wanted.define && seen.size === seen.add(value).size) continue;
      for (const part of partsOf(wanted, value as Fields)) parts.push(part);
    }
  }
};

/** Like `exportFunction`, for a signature with `count` type variables. */
export const exportGeneric = (
  name: string,
  entry: number,
  count: number,
  instantiate: Instantiate,
  root?: Root,
): Callable => {
  const variables = Array.from({ length: count }, () => passedThrough("?"));
  const { params } = instantiate(...variables);
  let lastTypes = variables;
  let last: Callable;
  const call: Callable = (...args) => {
    const types = variables.map(() => anyValue);
    const match = (pattern: Codec, type: Codec | undefined): void => {
      if (!type || type === noValue) return;
      const at = variables.indexOf(pattern);
      if (at < 0) {
        if (pattern.name === type.name) pattern.args?.forEach((arg, index) => void match(arg, type.args?.[index]));
      } else if (types[at] === anyValue || !holds(type, (part) => part === noValue)) types[at] = type;
    };
    findHandles(
      params.map((param, at) => [param, args[at]]),
      match,
    );
    if (types.some((type, at) => type !== lastTypes[at])) {
      last = exportFunction(name, entry, instantiate(...types.map(unchecked)), root);
      lastTypes = types;
    }
    return last(...args);
  };
  return releasing(named(name, call));
};

/** A type argument with conditions of its own, such as a subset type. */
export const refined = (base: Codec, identity: number | undefined, isReadable: boolean): Codec => ({
  ...base,
  name: "refined",
  args: [base],
  identity,
  isRefined: true,
  isUnreadable: !isReadable,
});
