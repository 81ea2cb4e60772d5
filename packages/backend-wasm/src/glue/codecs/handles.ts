/** Values that stay in the module. */
import { anyIdentity } from "@bantam/core";
import { receive } from "../calls.ts";
import type { Codec } from "../codec.ts";
import { expected, pathTo } from "../faults.ts";
import { noValue } from "../references.ts";
import { load, locate, type Root, release, releaseWhenDropped, retain } from "../roots.ts";
import { enter, explain, leave } from "../session.ts";

type State = Readonly<{ root: Root; type: Codec; contents: (() => Codec) | undefined }>;

/** Kept apart from the handles, so that one can be neither forged nor changed. */
const states = new WeakMap<object, State>();

const stateOf = (value: unknown): State | undefined => states.get(value as object);

export const handleType = (value: unknown): Codec | undefined => stateOf(value)?.type;

function dispose(this: object): void {
  const state = stateOf(this);
  if (state) release(state.root);
}

const handlePrototype = {
  dispose,
  [Symbol.dispose ?? Symbol.for("Symbol.dispose")]: dispose,
  get [Symbol.toStringTag](): string | undefined {
    return handleType(this)?.name;
  },
  /** A copy, made at each reading. */
  get value(): unknown {
    const state = stateOf(this);
    if (!state?.contents) return undefined;
    const name = `${state.type.name}.value`;
    if (!state.root.index) throw new TypeError(`${name}: the handle has been disposed of`);
    const saved = enter();
    try {
      return receive(state.contents(), locate(state.root), name);
    } catch (error) {
      throw explain(error, name);
    } finally {
      leave(saved);
    }
  },
};

function fits(actual: Codec, wanted: Codec): boolean {
  if (actual === noValue) return true;
  if (actual.name !== wanted.name) return false;
  // An identity that is there but undefined belongs to a type that depends on run-time values.
  const isKnown = !("identity" in wanted) || wanted.identity !== undefined;
  if (wanted.identity !== anyIdentity && !(isKnown && actual.identity === wanted.identity)) return false;
  return (wanted.args ?? []).every((arg, at) => fits(actual.args?.[at] ?? noValue, arg));
}

export function handle(
  name: string,
  args: readonly Codec[],
  identity: number | undefined,
  contents?: () => Codec,
): Codec {
  const type: Codec = {
    name,
    args,
    identity,
    write(value, at, parent, key) {
      const state = stateOf(value) ?? expected(`a ${name} that this module made`, value, parent, key);
      if (!state.root.index) throw new TypeError(`${pathTo(parent, key)}: the handle has been disposed of`);
      if (!fits(state.type, type)) {
        const found = state.type.name === name ? "one with other parameters" : `a ${state.type.name}`;
        throw new TypeError(`${pathTo(parent, key)}: expected a ${name}, got ${found}`);
      }
      load(state.root, at);
    },
    read(at) {
      const made: object = Object.create(handlePrototype);
      const root = retain(at);
      states.set(made, { root, type, contents });
      releaseWhenDropped(made, root);
      return made;
    },
  };
  return type;
}
