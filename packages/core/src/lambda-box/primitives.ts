/** The primitives on the values of the reference evaluators. */
import { decodeInt } from "../natives/machine-numbers.ts";
import { isArrayPrimitive, maximumArrayLength, type Primitive } from "../natives/primitives.ts";
import { applyPrimitive } from "../natives/semantics.ts";
import { asInteger, fieldOf, IllFormedError, type Value } from "./value.ts";

/** This version is `next` with `value` at `index`. */
type Difference = Readonly<{ next: PersistentArray; index: number; value: Value }>;

/** One version of an array, after Baker. All versions share `elements`, which are those of the one with no difference. */
class PersistentArray {
  readonly kind = "opaque";
  readonly elements: Value[];
  readonly fallback: Value;
  #difference: Difference | undefined;

  constructor(elements: Value[], fallback: Value) {
    this.elements = elements;
    this.fallback = fallback;
  }

  /** Makes `elements` those of this version, by turning round the differences that lead from it. */
  current(): Value[] {
    const path: [PersistentArray, Difference][] = [];
    for (let version: PersistentArray = this; version.#difference; version = version.#difference.next) {
      path.push([version, version.#difference]);
    }
    for (const [version, { next, index, value }] of path.reverse()) next.#handOver(version, index, value);
    return this.elements;
  }

  with(index: number, value: Value): PersistentArray {
    if (index >= this.elements.length) return this;
    const next = new PersistentArray(this.current(), this.fallback);
    this.#handOver(next, index, value);
    return next;
  }

  #handOver(next: PersistentArray, index: number, value: Value): void {
    this.#difference = { next, index, value: this.elements[index] };
    this.elements[index] = value;
    next.#difference = undefined;
  }
}

const asIndex = (value: Value): number => Number(decodeInt(asInteger(value)));

function asArray(value: Value): PersistentArray {
  if (value instanceof PersistentArray) return value;
  throw new IllFormedError("expected an array");
}

function elementsOf(list: Value): Value[] {
  const elements: Value[] = [];
  for (let rest = list; typeof rest !== "bigint"; rest = fieldOf(rest, 1)) elements.push(fieldOf(rest, 0));
  return elements;
}

export function evaluatePrimitive(op: Primitive, args: readonly Value[]): Value {
  if (!isArrayPrimitive(op)) return applyPrimitive(op, args.map(asInteger));
  const [first, second, third] = args;
  switch (op) {
    case "arrayMake":
      return new PersistentArray(new Array<Value>(Math.min(asIndex(first), maximumArrayLength)).fill(second), second);
    case "arrayOfList":
      return new PersistentArray(elementsOf(second), first);
    case "arrayGet":
      return asArray(first).current()[asIndex(second)] ?? asArray(first).fallback;
    case "arraySet":
      return asArray(first).with(asIndex(second), third);
    case "arrayLength":
      return BigInt(asArray(first).elements.length);
    case "arrayDefault":
      return asArray(first).fallback;
    case "arrayCopy":
      return new PersistentArray(asArray(first).current().slice(), asArray(first).fallback);
  }
}
