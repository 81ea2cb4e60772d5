/** The errors that a call can end in. */

function describe(value: unknown): string {
  if (Array.isArray(value)) return `an array of ${value.length}`;
  if (typeof value === "string") return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value === "bigint") return BigInt.asIntN(200, value) === value ? `${value}n` : "a huge bigint";
  if (typeof value === "function") return "a function";
  return value && typeof value === "object" ? "an object" : String(value);
}

export function expected(what: string, value: unknown, place: string, Kind = TypeError): never {
  throw new Kind(`${place}: expected ${what}, got ${describe(value)}`);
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
