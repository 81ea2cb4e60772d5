/** The constructors and matches of the number types, as arithmetic on integers. */
import type { NumberType } from "../lambda-box/syntax.ts";
import type { Comparison } from "../natives/primitives.ts";
import { type Cursor, integer } from "./build.ts";
import type { Atom } from "./syntax.ts";

const [zero, one] = [integer(0), integer(1)];

export function buildNumber(at: Cursor, type: NumberType, index: number, fields: readonly Atom[]): Atom {
  switch (type) {
    case "nat":
      return index === 0 ? zero : at.primitive("add", fields[0], one);
    case "positive": {
      if (index === 2) return one;
      const doubled = at.primitive("add", fields[0], fields[0]);
      return index === 0 ? at.primitive("add", doubled, one) : doubled;
    }
    case "N":
    case "Z":
      return index === 0 ? zero : index === 1 ? fields[0] : at.primitive("sub", zero, fields[0]);
    case "ascii": {
      // `true` is 0, so the fields are the bits of the complement.
      const complement = fields.reduceRight((high, bit) => at.primitive("add", at.primitive("add", high, high), bit));
      return at.primitive("xor", complement, integer(255));
    }
  }
}

/** Where the code for one constructor goes, and the values of its fields there. */
export type Case = Readonly<{ at: Cursor; fields: readonly Atom[] }>;

const compare = (at: Cursor, op: Comparison, left: Atom, right: Atom): Cursor[] =>
  at.branch({ kind: "compare", op }, [left, right], 2);

const found = (at: Cursor, ...fields: Atom[]): Case => ({ at, fields });

/** Gives a case for each constructor, in the order of their declaration. */
export function matchNumber(at: Cursor, type: NumberType, value: Atom): Case[] {
  switch (type) {
    case "nat": {
      const [isZero, other] = compare(at, "equal", value, zero);
      return [found(isZero), found(other, other.primitive("sub", value, one))];
    }
    case "positive": {
      const [isOne, other] = compare(at, "equal", value, one);
      const half = other.primitive("shiftRight", value, one);
      const [even, odd] = compare(other, "equal", other.primitive("and", value, one), zero);
      return [found(odd, half), found(even, half), found(isOne)];
    }
    case "N": {
      const [isZero, other] = compare(at, "equal", value, zero);
      return [found(isZero), found(other, value)];
    }
    case "Z": {
      const [isZero, other] = compare(at, "equal", value, zero);
      const [negative, positive] = compare(other, "less", value, zero);
      return [found(isZero), found(positive, value), found(negative, negative.primitive("sub", zero, value))];
    }
    case "ascii": {
      const complement = at.primitive("xor", value, integer(255));
      const bit = (index: number): Atom =>
        at.primitive("and", at.primitive("shiftRight", complement, integer(index)), one);
      return [{ at, fields: Array.from({ length: 8 }, (_, index) => bit(index)) }];
    }
  }
}
