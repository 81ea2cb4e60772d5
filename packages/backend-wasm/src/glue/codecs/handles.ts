/** Values that stay in the module. */
import { anyIdentity } from "@bantam/core";
import { exportFunction, noEntry, signature } from "../calls.ts";
import type { Codec, Key, Place } from "../codec.ts";
import { expected, refuse } from "../faults.ts";
import { noValue } from "../references.ts";
import { load, type Root, release, retain } from "../roots.ts";

type State = Root & Readonly<{ codec: Codec; contents: (() => Codec) | undefined }>;

/** Kept apart from the handles, so that one can be neither forged nor changed. */
const states = new WeakMap<object, State>();

export const handleType = (value: unknown): Codec | undefined => states.get(value as object)?.codec;

const disposed = "the handle has been disposed of";

const handlePrototype = {
  dispose(): void {
    const state = states.get(this);
    if (state) release(state);
  },
  [Symbol.dispose ?? Symbol.for("Symbol.dispose")](): void {
    this.dispose();
  },
  get [Symbol.toStringTag](): string | undefined {
    return handleType(this)?.name;
  },
  /** A copy, made at each reading. */
  get value(): unknown {
    const state = states.get(this);
    if (!state?.contents) return undefined;
    const name = `${state.codec.name}.value`;
    if (!state.slot) refuse(disposed, undefined, name);
    return exportFunction(name, noEntry, signature("", state.contents()), state)();
  },
};

const fits = (actual: Codec, wanted: Codec): boolean => {
  if (actual === noValue) return true;
  if (actual.name !== wanted.name) return false;
  // An identity that is there but undefined belongs to a type that depends on run-time values.
  const isKnown = !("identity" in wanted) || wanted.identity !== undefined;
  if (wanted.identity !== anyIdentity && !(isKnown && actual.identity === wanted.identity)) return false;
  return (wanted.args ?? []).every((arg, at) => fits(actual.args?.[at] ?? noValue, arg));
};

export const handle = (
  name: string,
  args: readonly Codec[],
  identity: number | undefined,
  contents?: () => Codec,
): Codec => {
  /** The type of the last handle that was accepted, which the next one nearly always has too. */
  let accepted: Codec | undefined;
  const check = (state: State | undefined, value: unknown, parent: Place, key: Key): State => {
    if (!state) expected(`a ${name} that this module made`, value, parent, key);
    if (!state.slot) refuse(disposed, parent, key);
    if (!fits(state.codec, codec)) {
      const found = state.codec.name === name ? "one with other parameters" : `a ${state.codec.name}`;
      refuse(`expected a ${name}, got ${found}`, parent, key);
    }
    accepted = state.codec;
    return state;
  };
  const codec: Codec = {
    name,
    args,
    identity,
    write: (value, at, parent, key) => {
      const state = states.get(value as object);
      load(state?.slot && state.codec === accepted ? state : check(state, value, parent, key), at);
    },
    read: (at) => {
      const made: object = Object.create(handlePrototype);
      const state = { slot: 0, codec, contents };
      states.set(made, state);
      return retain(at, state, made);
    },
  };
  return codec;
};
