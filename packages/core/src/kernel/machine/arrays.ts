/** The operations on arrays, when the array and the index are literals. Elements are not evaluated. */
import { arrayName, maximumArrayLength } from "../../natives/primitives.ts";
import { type GlobalName, mkArray, mkInt, propTerm } from "../term.ts";
import { Closure } from "./closure.ts";
import type { Native } from "./natives.ts";

/** An evaluated array's arguments are its type, its default and then its elements. */
const firstElement = 2;

/** Only the kind of an evaluated array's term is read. */
const anyArray = mkArray(propTerm, [], propTerm);
const arrayOf = (contents: readonly Closure[]): Closure => new Closure(anyArray, undefined, contents, true);

/** Copying this many elements takes about as long as a step of the machine. */
const elementsPerStep = 16;

const indexOf = ({ term }: Closure): number =>
  term.kind === "int" ? firstElement + Number(term.value) : Number.POSITIVE_INFINITY;

const operations: Readonly<Record<string, Native>> = {
  make: {
    arity: 3,
    strict: [1],
    run([type, size, fallback], spend) {
      const length = Math.min(indexOf(size), firstElement + maximumArrayLength);
      spend(length / elementsPerStep);
      return arrayOf(new Array<Closure>(length).fill(fallback).fill(type, 0, 1));
    },
  },
  get: { arity: 3, strict: [1, 2], run: ([, { args }, index]) => args[indexOf(index)] ?? args[1] },
  set: {
    arity: 4,
    strict: [1, 2],
    run([, array, index, value], spend) {
      if (indexOf(index) >= array.args.length) return array;
      spend(array.args.length / elementsPerStep);
      return arrayOf(array.args.with(indexOf(index), value));
    },
  },
  length: { arity: 2, strict: [1], run: ([, { args }]) => new Closure(mkInt(BigInt(args.length - firstElement))) },
  default: { arity: 2, strict: [1], run: ([, { args }]) => args[1] },
  copy: { arity: 2, strict: [1], run: ([, array]) => array },
};

const byName = new Map(Object.entries(operations).map(([name, native]) => [arrayName.replace(/array$/, name), native]));

export const arrayNative = (name: GlobalName): Native | undefined => byName.get(name);
