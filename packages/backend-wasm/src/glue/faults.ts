/** The errors that a wrong argument gets. */
import type { Key, Place } from "./codec.ts";

export function writePath(keys: readonly Key[]): string {
  const steps = keys.map((key) => (typeof key === "number" ? `[${key}]` : key));
  if (steps.length > 24) steps.splice(12, steps.length - 20, `…(${steps.length - 20} more)…`);
  return steps.join("");
}

export function pathTo(parent: Place | undefined, key: Key): string {
  const keys = [key];
  for (let place = parent; place; place = place.parent) keys.push(place.key);
  return writePath(keys.reverse());
}

/** Runs none of the value's own code. */
function describe(value: unknown): string {
  if (Array.isArray(value)) return `an array of ${value.length}`;
  if (typeof value === "string") return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value === "bigint") return BigInt.asIntN(200, value) === value ? `${value}n` : "a huge bigint";
  if (typeof value === "function") return "a function";
  return value && typeof value === "object" ? "an object" : String(value);
}

export function expected(what: string, value: unknown, parent: Place, key: Key, Kind = TypeError): never {
  throw new Kind(`${pathTo(parent, key)}: expected ${what}, got ${describe(value)}`);
}
