/** JavaScript's side of `Bantam.Internal.Wire`. Elm calls a function with one argument at a time. */

/** What `Wire.host` can ask for, by name. */
export type Host = Readonly<Record<string, () => unknown>>;

export type Load = (host: (name: string) => unknown) => Readonly<{ init(): unknown }>;

type Answer = (entry: number) => (args: readonly unknown[]) => unknown;
type Convert = (value: unknown) => unknown;

/** An Elm value that is put on the wire only when something looks into it. Equal keys, from 0 up, mean equal types. */
class Held {
  readonly key: number;
  readonly value: unknown;
  readonly write: Convert;

  constructor(key: number, value: unknown, write: Convert) {
    this.key = key;
    this.value = value;
    this.write = write;
  }
}

export function forced(wire: unknown): unknown {
  return wire instanceof Held ? forced(wire.write(wire.value)) : wire;
}

function release(key: number, read: Convert, wire: unknown): unknown {
  if (!(wire instanceof Held)) return read(wire);
  return key >= 0 && wire.key === key ? wire.value : read(wire.write(wire.value));
}

/** Starts the worker at the first call. */
export function connect(load: Load, imports: Host): (entry: number, args: readonly unknown[]) => unknown {
  let answer: Answer | undefined;
  const host: Host = {
    ...imports,
    cast: () => (value: unknown) => value,
    hold: () => (key: number) => (write: Convert) => (value: unknown) => new Held(key, value, write),
    release: () => (key: number) => (read: Convert) => (wire: unknown) => release(key, read, wire),
    serve: () => (offered: Answer) => {
      answer = offered;
    },
  };
  return (entry, args) => {
    if (!answer) load((name) => host[name]()).init();
    return (answer as Answer)(entry)([0, ...args]);
  };
}
