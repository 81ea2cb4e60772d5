import { type Callable, exportFunction, reader, type Signature } from "../calls.ts";
import { type Codec, type Place, placeIn } from "../codec.ts";
import { expected } from "../faults.ts";
import { exportGeneric, type Instantiate } from "../generics.ts";
import { releasing, writeReference } from "../references.ts";
import { type Root, retain } from "../roots.ts";
import { handle } from "./handles.ts";

export type Callback = Readonly<{ callee: (...args: unknown[]) => unknown; place: Place; instantiate(): Signature }>;

/** A callback outlives its call, and must not keep the other arguments. */
const withoutContents = (place: Place | undefined, levels: number): Place | undefined =>
  place && placeIn(levels ? withoutContents(place.parent, levels - 1) : undefined, place.key);

/** `expose` makes a function that comes out, and `instantiate` gives the type of a callback at each call. */
export const plainFunction = (
  applier: number,
  type: Signature,
  expose = (name: string, root: Root): Callable => releasing(exportFunction(name, applier, type, root)),
  instantiate = (): Signature => type,
): Codec => ({
  name: `function${type.params.length}`,
  args: [...type.params, type.result],
  write: (callee, at, parent, key) => {
    if (typeof callee !== "function") expected("a function", callee, parent, key);
    writeReference({ callee, place: placeIn(withoutContents(parent, 32), key), instantiate }, at);
  },
  read: (at) => {
    const root = { slot: 0 };
    return retain(at, root, expose(`${reader}(…)`, root));
  },
});

let sealCount = 0;

/**
 * The module chooses the types at which it calls a polymorphic callback, and does not tell. Their values cross as
 * handles that are good for that call alone.
 */
export const genericFunction = (applier: number, count: number, instantiate: Instantiate): Codec => {
  const at = (name: string, identity: (index: number) => number): Signature =>
    instantiate(...Array.from({ length: count }, (_, index) => handle(name, [], identity(index))));
  return plainFunction(
    applier,
    at("bound variable", (index) => index),
    (name, root) => exportGeneric(name, applier, count, instantiate, root),
    () => at("value of a type variable", () => sealCount++),
  );
};
