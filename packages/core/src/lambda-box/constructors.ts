/** How the reference evaluator builds values from constructors, and takes them apart again. */
import { type Layout, layoutsOf, numberTypes } from "./layout.ts";
import type { GlobalName, NumberType, Program } from "./syntax.ts";
import { asInteger, caseOf, erased, fieldOf, IllFormedError, type Value } from "./value.ts";

/** A constructor's index and its declared fields. Those past the end of `fields` are □. */
export type Constructed = Readonly<{ index: number; fields: readonly Value[] }>;

export type Constructors = Readonly<{
  build(inductive: GlobalName, constructed: Constructed): Value;
  view(inductive: GlobalName, value: Value): Constructed;
}>;

export function constructorsOf(program: Pick<Program, "inductives">): Constructors {
  const layouts = layoutsOf(program);
  return {
    build(inductive, constructed) {
      const type = numberTypes.get(inductive);
      return type ? buildNumber(type, constructed) : buildData(layouts(inductive), constructed);
    },
    view(inductive, value) {
      const type = numberTypes.get(inductive);
      return type ? viewNumber(type, asInteger(value)) : viewData(layouts(inductive), value);
    },
  };
}

function buildData({ constructors }: Layout, { index, fields }: Constructed): Value {
  const layout = constructors[index];
  switch (layout.kind) {
    case "immediate":
      return BigInt(layout.value);
    case "transparent":
      return fields[layout.field];
    case "block":
      return { kind: "block", tag: layout.tag, fields: layout.fields.map((field) => fields[field]) };
  }
}

function viewData({ constructors, immediates, cases }: Layout, value: Value): Constructed {
  const position = cases.length === 1 ? 0 : caseOf(value, immediates, cases.length);
  if (position === undefined) throw new IllFormedError("no branch of a match fits its value");
  const index = cases[position];
  const layout = constructors[index];
  const fields: Value[] = [];
  const store = (field: number, content: Value): void => {
    while (fields.length < field) fields.push(erased);
    fields.push(content);
  };
  if (layout.kind === "transparent") store(layout.field, value);
  if (layout.kind === "block") for (const [at, field] of layout.fields.entries()) store(field, fieldOf(value, at));
  return { index, fields };
}

function buildNumber(type: NumberType, { index, fields }: Constructed): bigint {
  const parts = fields.map(asInteger);
  switch (type) {
    case "nat":
      return index === 0 ? 0n : parts[0] + 1n;
    case "positive":
      return index === 2 ? 1n : 2n * parts[0] + (index === 0 ? 1n : 0n);
    case "N":
    case "Z":
      return index === 0 ? 0n : index === 1 ? parts[0] : -parts[0];
    case "ascii":
      return parts.reduceRight((high, bool) => 2n * high + (1n - bool), 0n);
  }
}

function viewNumber(type: NumberType, value: bigint): Constructed {
  switch (type) {
    case "nat":
      return value === 0n ? { index: 0, fields: [] } : { index: 1, fields: [value - 1n] };
    case "positive":
      return value === 1n ? { index: 2, fields: [] } : { index: value % 2n === 1n ? 0 : 1, fields: [value / 2n] };
    case "N":
    case "Z":
      if (value === 0n) return { index: 0, fields: [] };
      return value > 0n ? { index: 1, fields: [value] } : { index: 2, fields: [-value] };
    case "ascii":
      return { index: 0, fields: Array.from({ length: 8 }, (_, bit) => 1n - ((value >> BigInt(bit)) & 1n)) };
  }
}
