/** Calls from the module out to JavaScript. */
import { Address } from "@bantam/clight";
import { receive, send } from "./calls.ts";
import { type Codec, placeIn } from "./codec.ts";
import type { Callback } from "./codecs/functions.ts";
import { refuse } from "./faults.ts";
import { blockAt, exchange, halves, isImmediate, refresh, smallAt, wasm } from "./instance.ts";
import { keeping, readReference } from "./references.ts";

/** Reads its arguments from the exchange words, and leaves its result there. `caller` names the running export. */
type Foreign = (caller: string) => void;

/** Each time the program stops, runs the one of `foreigns` that it asks for, and resumes it. */
export const serving =
  (...foreigns: Foreign[]): Foreign =>
  (caller) => {
    let continuation: number;
    do {
      refresh();
      continuation = halves[Address.continuation >> 2];
      try {
        foreigns[halves[Address.foreignIndex >> 2]](caller);
      } catch (error) {
        wasm.release(continuation);
        throw error;
      }
    } while (wasm.resume(continuation));
  };

export const callBack: Foreign = (caller) => {
  const { callee, place, instantiate } = readReference(exchange) as Callback;
  const { params, result } = instantiate();
  const value = callee(...params.map(({ read }, at) => receive(read, exchange + 1 + at, caller)));
  keeping(() => send(result, value, place, "(…)"));
};

export const importValue =
  (axiom: string, codec: Codec, get: () => unknown): Foreign =>
  () =>
    keeping(() => send(codec, get(), placeIn(undefined, ""), axiom));

/**
 * A precondition is false. Exchange word 0 has the number of its phrase, and word 1 the list of steps to the place:
 * an index, or the complement of a phrase's number.
 */
export const reject =
  (...phrases: string[]): Foreign =>
  (caller) => {
    let place = placeIn(undefined, caller);
    for (let rest = exchange + 1; !isImmediate(rest); rest = blockAt(rest) + 2) {
      const step = halves[2 * (blockAt(rest) + 1)] >> 1;
      place = placeIn(place, step < 0 ? phrases[~step] : step);
    }
    refuse(phrases[smallAt(exchange)], place.parent, place.key, RangeError);
  };
