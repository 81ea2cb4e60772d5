/** Entering the module and leaving it, so that it stays usable whatever is thrown and whoever calls in meanwhile. */
import { Address, Failure } from "@bantam/clight";
import type { Codec, Key, Place } from "./codec.ts";
import { exchange, halves, refresh, start, wasm, words } from "./instance.ts";

/** How many exchange words are being written. A getter or a proxy can call in at that time. */
let writing = 0;

/** Returns what `leave` must put back. */
export function enter(): BigInt64Array | undefined {
  if (!wasm) start();
  if (writing === 0) return undefined;
  const saved = words.slice(exchange, exchange + writing);
  writing = 0;
  halves[Address.pins / 4]++;
  return saved;
}

export function leave(saved: BigInt64Array | undefined): void {
  refresh();
  writing = saved?.length ?? 0;
  if (!saved) return;
  words.set(saved, exchange);
  halves[Address.pins / 4]--;
}

/** Fills the exchange words from number `first` on. */
export function send(
  codecs: readonly Codec[],
  values: readonly unknown[],
  place: Place,
  keys: readonly Key[],
  first: number,
): void {
  writing = first + codecs.length;
  for (let at = 0; at < codecs.length; at++) codecs[at].write(values[at], exchange + first + at, place, keys[at]);
  writing = 0;
}

/** Turns a trap into an error that says what happened. */
export function explain(error: unknown, name: string): unknown {
  refresh();
  const failure = halves[Address.failure / 4];
  halves[Address.failure / 4] = 0;
  if (failure === Failure.absurd)
    return new Error(`${name}: reached an impossible case, so a lemma or a trusted precondition is false`);
  if (failure !== Failure.outOfMemory) return error;
  wasm.collect();
  return new RangeError(`${name}: out of memory`);
}
