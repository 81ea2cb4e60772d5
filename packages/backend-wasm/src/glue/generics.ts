/**
 * Type variables. Their values are passed through, unless a handle says otherwise: to insert into a heap of `nat` that
 * the module made, the item must become a `nat` too.
 */
import type { Scheme, Signature } from "./calls.ts";
import type { Codec } from "./codec.ts";
import { handleType } from "./codecs/handles.ts";
import { pathTo } from "./faults.ts";
import { anyValue, noValue, passedThrough } from "./references.ts";

export type Instantiate = (...types: Codec[]) => Signature;

const holds = (type: Codec, test: (part: Codec) => unknown): boolean =>
  Boolean(test(type)) || (type.args ?? []).some((arg) => holds(arg, test));

/** `type`, for code that is generic in it and so checks none of its conditions. */
export function unchecked(type: Codec): Codec {
  if (!holds(type, (part) => part.isRefined)) return type;
  return {
    ...type,
    write(_value, _at, parent, key) {
      throw new TypeError(
        `${pathTo(parent, key)}: a generic function cannot check the conditions of this handle's items`,
      );
    },
    read(at) {
      if (!holds(type, (part) => part.isUnreadable)) return type.read(at);
      throw new TypeError("this handle's items have preconditions, which a generic function cannot check");
    },
  };
}

const isHandle = (type: Codec): boolean => "identity" in type && !type.isRefined;

/** Gives `found` each handle in `value` with the type that is wanted there. Lists, tuples and options are looked into. */
function findHandles(wanted: Codec, value: unknown, found: (wanted: Codec, type: Codec | undefined) => void): void {
  const { name, args = [] } = wanted;
  if (isHandle(wanted)) found(wanted, handleType(value));
  else if (name === "option") findHandles(args[0], value, found);
  else if (/^(list|tuple\d+)$/.test(name) && Array.isArray(value) && holds(wanted, isHandle))
    for (const [at, item] of value.entries()) findHandles(args[at] ?? args[0], item, found);
}

export function generic(count: number, instantiate: Instantiate): Scheme {
  const variables = Array.from({ length: count }, () => passedThrough("?"));
  const { params } = instantiate(...variables);
  let lastTypes = variables;
  let last: Signature;
  return (args) => {
    const types = variables.map(() => anyValue);
    const match = (pattern: Codec, type: Codec | undefined): void => {
      if (!type || type === noValue) return;
      if (variables.includes(pattern)) types[variables.indexOf(pattern)] = type;
      else if (pattern.name === type.name)
        for (const [at, arg] of pattern.args?.entries() ?? []) match(arg, type.args?.[at]);
    };
    for (const [at, param] of params.entries()) findHandles(param, args[at], match);
    if (types.some((type, at) => type !== lastTypes[at])) {
      last = instantiate(...types.map(unchecked));
      lastTypes = types;
    }
    return last;
  };
}

/** A type argument with conditions of its own, such as a subset type. */
export const refined = (base: Codec, identity: number | undefined, isReadable: boolean): Codec => ({
  ...base,
  name: "refined",
  args: [base],
  identity,
  isRefined: true,
  isUnreadable: !isReadable,
});
