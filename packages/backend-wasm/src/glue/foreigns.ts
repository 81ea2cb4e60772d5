/** Calls from the module out to JavaScript. */
import { Address } from "@bantam/clight";
import { receive } from "./calls.ts";
import { type Codec, type Key, type Place, placeIn } from "./codec.ts";
import type { Callback } from "./codecs/functions.ts";
import { writePath } from "./faults.ts";
import { blockAt, exchange, halves, isImmediate, refresh, smallAt, wasm } from "./instance.ts";
import { newCells, readReference } from "./references.ts";
import { send } from "./session.ts";

/** Reads its arguments from the exchange words, and leaves its result there. `caller` names the running export. */
type Foreign = (caller: string) => void;

export const serving =
  (foreigns: readonly Foreign[]): Foreign =>
  (caller) => {
    for (let isSuspended = 1; isSuspended; ) {
      refresh();
      const continuation = halves[Address.continuation / 4];
      try {
        foreigns[halves[Address.foreignIndex / 4]](caller);
      } catch (error) {
        wasm.release(continuation);
        throw error;
      }
      isSuspended = wasm.resume(continuation);
    }
  };

function reply(codec: Codec, value: unknown, place: Place, key: Key): void {
  const firstCell = newCells.length;
  refresh();
  send([codec], [value], place, [key], 0);
  // A constant or an old suspension may keep the result, so only a collection can tell when it is dead.
  if (newCells.length > firstCell) newCells.length = firstCell;
}

export function callBack(caller: string): void {
  const { callee, place, instantiate } = readReference(exchange) as Callback;
  const { params, result } = instantiate();
  const args = params.map((param, at) => receive(param, exchange + 1 + at, caller));
  reply(result, callee(...args), place, "(…)");
}

export const importValue =
  (axiom: string, codec: Codec, get: () => unknown): Foreign =>
  () =>
    reply(codec, get(), placeIn(undefined, ""), axiom);

export const reject =
  (phrases: readonly string[]): Foreign =>
  (caller) => {
    const keys: Key[] = [];
    for (let rest = exchange + 1; !isImmediate(rest); rest = blockAt(rest) + 2) {
      const step = halves[2 * (blockAt(rest) + 1)] >> 1;
      keys.push(step < 0 ? phrases[~step] : step);
    }
    throw new RangeError(`${caller}${writePath(keys)}: ${phrases[smallAt(exchange)]}`);
  };
