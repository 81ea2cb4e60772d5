/** The errors that a wrong argument gets. */
import { type Key, type Place, placeIn } from "./codec.ts";

/** The places from the outermost to `end`. */
export const placesTo = (end: Place | undefined): Place[] => {
  const places = [];
  for (; end; end = end.parent) places.push(end);
  return places.reverse();
};

export const refuse = (problem: string, parent: Place | undefined, key: Key, Kind = TypeError): never => {
  const steps = placesTo(placeIn(parent, key)).map(({ key }) => (typeof key === "number" ? `[${key}]` : key));
  if (steps.length > 24) steps.splice(12, steps.length - 20, `…(${steps.length - 20} more)…`);
  throw Kind(`${steps.join("")}: ${problem}`);
};

/** Runs none of the value's own code. */
const describe = (value: unknown): string => {
  if (Array.isArray(value)) return `an array of ${value.length}`;
  if (typeof value === "string") return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value === "bigint") return BigInt.asIntN(200, value) === value ? `${value}n` : "a huge bigint";
  if (typeof value === "function") return "a function";
  return value && typeof value === "object" ? "an object" : String(value);
};

type Expected = (what: string, value: unknown, parent: Place, key: Key, Kind?: TypeErrorConstructor) => never;

export const expected: Expected = (what, value, parent, key, Kind) =>
  refuse(`expected ${what}, got ${describe(value)}`, parent, key, Kind);
