/** Calls of an Elm worker's entries, as promises. */
import { read } from "./read.ts";
import { fromWireNumber, type WireNumber } from "./scalars.ts";
import { type DataShape, type Shape, scoped } from "./shapes.ts";
import { write } from "./write.ts";

type Ports = Readonly<{
  bantamCall: Readonly<{ send(call: readonly unknown[]): void }>;
  bantamReply: Readonly<{ subscribe(listener: (reply: readonly [number, Outcome]) => void): void }>;
}>;

export type Worker = Readonly<{ init(): Readonly<{ ports: Ports }> }>;

/** The result, or else the phrase and the place of a false precondition. */
type Outcome =
  readonly [0, unknown] | readonly [1, readonly [0, WireNumber, Readonly<{ items: readonly WireNumber[] }>]];

type Send = (entry: number, args: readonly unknown[]) => Promise<Outcome>;

/** Starts the worker at the first call. */
export function connect(load: () => Worker): Send {
  const waiting = new Map<number, (outcome: Outcome) => void>();
  let ports: Ports | undefined;
  let calls = 0;
  return (entry, args) =>
    new Promise((resolve) => {
      if (!ports) {
        ports = load().init().ports;
        ports.bantamReply.subscribe(([id, outcome]) => {
          waiting.get(id)?.(outcome);
          waiting.delete(id);
        });
      }
      const id = calls++;
      waiting.set(id, resolve);
      try {
        ports.bantamCall.send([id, entry, [0, ...args]]);
      } catch (error) {
        waiting.delete(id);
        throw error;
      }
    });
}

/** Says in Bantam's terms why the engine stopped a call. */
export function explain(error: unknown, caller: string): unknown {
  if (!(error instanceof Error)) return error;
  if (/call stack|too much recursion/.test(error.message))
    return new RangeError(`${caller}: the recursion, or the data, is too deep for Elm's stack`, { cause: error });
  // This is the one error that the runtime provokes, and it is known by its number in an optimised build.
  if (error.message.endsWith("/hints/11.md"))
    return new Error(`${caller}: reached an impossible case: a lemma that the program relies on is false`);
  return error;
}

export type Exported = Readonly<{
  name: string;
  entry: number;
  params: readonly (readonly [string, Shape])[];
  result: Shape;
}>;

export function exporter(
  send: Send,
  declarations: readonly DataShape[],
  phrases: readonly string[],
): (exported: Exported) => unknown {
  return ({ name, entry, params, result }) => {
    async function call(...args: unknown[]): Promise<unknown> {
      try {
        const written = params.map(([key, shape], at) =>
          write(declarations, scoped(shape, []), args[at], `${name}: argument ${key}`),
        );
        const outcome = await send(entry, written);
        if (outcome[0] === 0) return read(declarations, scoped(result, []), outcome[1], name);
        const [, phrase, { items }] = outcome[1];
        const steps = items
          .map((item) => Number(fromWireNumber(item)))
          .map((step) => (step < 0 ? phrases[~step] : `[${step}]`));
        throw new RangeError(`${name}${steps.join("")}: ${phrases[Number(fromWireNumber(phrase))]}`);
      } catch (error) {
        throw explain(error, name);
      }
    }
    return Object.defineProperty(call, "name", { value: name });
  };
}
