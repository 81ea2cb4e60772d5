/** Calls from JavaScript into the module. */
import { type Codec, placeIn } from "./codec.ts";
import { exchange, refresh, wasm } from "./instance.ts";
import { newCells } from "./references.ts";
import { load, type Root, rootCount } from "./roots.ts";
import { enter, explain, leave, send } from "./session.ts";

export type Signature = Readonly<{ keys: readonly string[]; params: readonly Codec[]; result: Codec }>;
/** The signature for one call's arguments, on which the meaning of its type variables can depend. */
export type Scheme = (args: readonly unknown[]) => Signature;

/** Answers a suspended program until it is done. A generated module that can be suspended defines this. */
declare function $$serve(caller: string): void;

export function signature(names: readonly string[], params: readonly Codec[], result: Codec): Signature {
  return { keys: names.map((name) => `: argument ${name}`), params, result };
}

/** The export whose result is being read, for messages. */
export let reader = "";

export function receive(codec: Codec, at: number, name: string): unknown {
  refresh();
  reader = name;
  return codec.read(at);
}

/** With a `closure`, the entry gets it before the arguments. */
export function invoke(
  name: string,
  entry: number,
  type: Signature,
  args: readonly unknown[],
  closure?: Root,
): unknown {
  const saved = enter();
  const firstCell = newCells.length;
  const roots = rootCount;
  try {
    if (closure) load(closure, exchange);
    send(type.params, args, placeIn(undefined, name), type.keys, closure ? 1 : 0);
    if (wasm.call(entry)) $$serve(name);
    return receive(type.result, exchange, name);
  } catch (error) {
    throw explain(error, name);
  } finally {
    if (newCells.length > firstCell) {
      // Only a new handle could keep the arguments, so they need not wait for the module's next collection.
      for (const cell of newCells.splice(firstCell)) if (rootCount === roots) cell.value = undefined;
    }
    leave(saved);
  }
}

export function exportFunction(name: string, entry: number, type: Signature | Scheme, closure?: Root): unknown {
  const call =
    typeof type === "function"
      ? (...args: unknown[]): unknown => invoke(name, entry, type(args), args, closure)
      : (...args: unknown[]): unknown => invoke(name, entry, type, args, closure);
  return Object.defineProperty(call, "name", { value: name });
}

export const exportConstant = (name: string, entry: number, type: Codec): unknown =>
  invoke(name, entry, signature([], [], type), []);
