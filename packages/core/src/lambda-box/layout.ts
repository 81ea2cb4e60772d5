/** How each inductive type's values are represented: the one rule that the optimiser and the hosts' glue share. */
import type { GlobalName, Inductive, NumberType, Program } from "./syntax.ts";
import { IllFormedError } from "./value.ts";

/** The types whose values are integers at run time, whatever their constructors say. */
export const numberTypes: ReadonlyMap<GlobalName, NumberType> = new Map([
  ["Coq.Init.Datatypes.nat", "nat"],
  ["Coq.Numbers.BinNums.positive", "positive"],
  ["Coq.Numbers.BinNums.N", "N"],
  ["Coq.Numbers.BinNums.Z", "Z"],
  ["Coq.Strings.Ascii.ascii", "ascii"],
]);

/** `field` and `fields` are indices into the constructor's declared fields. Logical fields are not stored. */
export type ConstructorLayout =
  | Readonly<{ kind: "immediate"; value: number }>
  | Readonly<{ kind: "block"; tag: number; fields: readonly number[] }>
  /** The value is that of its only stored field, as for `exist`. */
  | Readonly<{ kind: "transparent"; field: number }>;

/** Immediates and blocks are each numbered from 0 in declaration order, so `true` is 0 and `false` is 1. */
export function layoutOf({ constructors }: Pick<Inductive, "constructors">): readonly ConstructorLayout[] {
  let immediates = 0;
  let blocks = 0;
  return constructors.map((variant): ConstructorLayout => {
    const fields = variant.fields.flatMap(({ type }, index) => (type.kind === "box" ? [] : [index]));
    if (fields.length === 0) return { kind: "immediate", value: immediates++ };
    if (fields.length === 1 && constructors.length === 1) return { kind: "transparent", field: fields[0] };
    return { kind: "block", tag: blocks++, fields };
  });
}

/** A type's layout, with the place of each constructor in a switch: the immediates first, then the blocks. */
export type Layout = Readonly<{
  constructors: readonly ConstructorLayout[];
  immediates: number;
  /** The constructors' indices, in the order of a switch. */
  cases: readonly number[];
}>;

/** Looks up the layouts of a program's types, computing each once. */
export function layoutsOf({ inductives }: Pick<Program, "inductives">): (name: GlobalName) => Layout {
  const layouts = new Map<GlobalName, Layout>();
  return (name) => {
    let layout = layouts.get(name);
    if (layout === undefined) {
      const inductive = inductives.get(name);
      if (inductive === undefined) throw new IllFormedError(`the type ${name} is not declared`);
      const constructors = layoutOf(inductive);
      const immediates = constructors.flatMap(({ kind }, index) => (kind === "immediate" ? [index] : []));
      const others = constructors.flatMap(({ kind }, index) => (kind === "immediate" ? [] : [index]));
      layout = { constructors, immediates: immediates.length, cases: [...immediates, ...others] };
      layouts.set(name, layout);
    }
    return layout;
  };
}
