/** Calls from JavaScript into the module, which stays usable whatever is thrown and whoever calls in meanwhile. */
import { Address, Failure } from "@bantam/clight";
import { type Codec, type Key, type Place, placeIn } from "./codec.ts";
import { exchange, halves, refresh, wasm, words } from "./instance.ts";
import { load, type Root } from "./roots.ts";
import { switchWalk } from "./walks.ts";

export type Signature = Readonly<{ labels: readonly string[]; params: readonly Codec[]; result: Codec }>;
export type Callable = (...args: unknown[]) => unknown;

/** Answers a suspended program until it is done. A generated module that can be suspended defines this. */
declare function $$serve(caller: string): void;

/** Spaces separate the parameters' `names`. */
export const signature = (names: string, result: Codec, ...params: Codec[]): Signature => ({
  labels: names.split(" ").map((name) => `: argument ${name}`),
  params,
  result,
});

/** The export whose result is being read, for messages. */
export let reader: string;

/** Reads a value that the export `name` gives to JavaScript. */
export const receive = (read: Codec["read"], at: number, name: string): unknown => {
  refresh();
  reader = name;
  return read(at);
};

/** The end of the exchange words that are being written, or 0. A getter or a proxy can call in at that time. */
let writing = 0;

/** Gives a suspended program the result that it waits for. */
export const send = (codec: Codec, value: unknown, place: Place, key: Key): void => {
  refresh();
  writing = exchange + 1;
  codec.write(value, exchange, place, key);
  writing = 0;
};

/** Makes a call in the middle of another's arguments, which must neither move nor be overwritten. */
const interrupt = (call: Callable, args: readonly unknown[]): unknown => {
  const saved = words.slice(exchange, writing);
  const walk = switchWalk();
  writing = 0;
  halves[Address.pins >> 2]++;
  try {
    return call(...args);
  } finally {
    writing = exchange + saved.length;
    switchWalk(walk);
    refresh();
    words.set(saved, exchange);
    halves[Address.pins >> 2]--;
  }
};

/** Turns a trap into an error that says what happened. */
const explain = (error: unknown, name: string): unknown => {
  refresh();
  const failure = halves[Address.failure >> 2];
  halves[Address.failure >> 2] = 0;
  if (failure === Failure.absurd)
    return Error(`${name}: reached an impossible case, so a lemma or a trusted precondition is false`);
  if (!failure) return error;
  wasm.collect();
  return RangeError(`${name}: out of memory`);
};

/** In place of an entry, this gives back the first exchange word. */
export const noEntry = -1;

export const named = (name: string, call: Callable): Callable => Object.defineProperty(call, "name", { value: name });

/** For a constant within a module, which is computed when it is first read. */
export const once = (compute: Callable): Callable => {
  let known: [unknown] | undefined;
  return () => {
    known ??= [compute()];
    return known[0];
  };
};

/**
 * The entry gets the value of `root`, if there is one, before the arguments.
 *
 * All exports share this code, so an engine can specialise it only by inlining it into a caller. For that it and the
 * codecs of integers and handles must stay short, and it must have the first parameters' functions in constants.
 */
export const exportFunction = (
  name: string,
  entry: number,
  { labels, params, result: { read } }: Signature,
  root?: Root,
): Callable => {
  const place = placeIn(undefined, name);
  const start = root ? exchange + 1 : exchange;
  const count = params.length;
  const [writeFirst, writeSecond] = params.map(({ write }) => write);
  const call: Callable = (...args) => {
    if (writing) return interrupt(call, args);
    refresh();
    try {
      if (root) load(root, exchange);
      writing = start + count;
      writeFirst?.(args[0], start, place, labels[0]);
      writeSecond?.(args[1], start + 1, place, labels[1]);
      for (let at = 2; at < count; at++) params[at].write(args[at], start + at, place, labels[at]);
      writing = 0;
      if (entry > noEntry && wasm.call(entry, start + count - exchange)) $$serve(name);
      return receive(read, exchange, name);
    } catch (error) {
      writing = 0;
      throw explain(error, name);
    }
  };
  return named(name, call);
};
