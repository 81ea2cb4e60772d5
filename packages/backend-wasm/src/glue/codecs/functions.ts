import { exportFunction, reader, type Scheme, type Signature } from "../calls.ts";
import { type Codec, type Place, placeIn } from "../codec.ts";
import { expected } from "../faults.ts";
import { generic, type Instantiate } from "../generics.ts";
import { writeReference } from "../references.ts";
import { releaseWhenDropped, retain } from "../roots.ts";
import { handle } from "./handles.ts";

export type Callback = Readonly<{ callee: (...args: unknown[]) => unknown; place: Place; instantiate(): Signature }>;

function functionCodec(
  applier: number,
  args: readonly Codec[],
  outward: Signature | Scheme,
  inward: () => Signature,
): Codec {
  return {
    name: `function${args.length}`,
    args,
    write(callee, at, parent, key) {
      if (typeof callee !== "function") expected("a function", callee, parent, key);
      writeReference({ callee, place: placeIn(withoutValues(parent), key), instantiate: inward }, at);
    },
    read(at) {
      const root = retain(at);
      const made = exportFunction(`${reader}(…)`, applier, outward, root) as object;
      releaseWhenDropped(made, root);
      return made;
    },
  };
}

/** A callback outlives its call, and must keep neither the other arguments nor their walk. */
function withoutValues(end: Place): Place | undefined {
  const keys: Place["key"][] = [];
  for (let place: Place | undefined = end; place && keys.length < 32; place = place.parent) keys.push(place.key);
  return keys.reduceRight<Place | undefined>((parent, key) => placeIn(parent, key), undefined);
}

export const plainFunction = (applier: number, type: Signature): Codec =>
  functionCodec(applier, [...type.params, type.result], type, () => type);

let sealCount = 0;

/**
 * The module chooses the types at which it calls a polymorphic callback, and does not tell. Their values cross as
 * handles that are good for that call alone.
 */
export function genericFunction(applier: number, count: number, instantiate: Instantiate): Codec {
  const sealed = (): Codec[] =>
    Array.from({ length: count }, () => handle("value of a type variable", [], sealCount++));
  const { params, result } = instantiate(...Array.from({ length: count }, (_, at) => handle("bound variable", [], at)));
  return functionCodec(applier, [...params, result], generic(count, instantiate), () => instantiate(...sealed()));
}
