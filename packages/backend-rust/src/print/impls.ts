/** Implementations of a trait that work field by field. */
import { type Block, numberName, partsOfType, type Type } from "@bantam/core/typed";
import { angled, braced } from "./text.ts";
import type { RustTypes } from "./types.ts";

export type Variant = Readonly<{ index: number; pattern: string; fields: readonly string[] }>;

/** One `impl` for each declared type that `roots` lead to. `members` gives its contents. */
export function implementations(
  types: RustTypes,
  roots: readonly Type[],
  trait: string,
  members: (name: string, variants: readonly Variant[]) => Block | undefined,
): Block[] {
  const namesIn = (type: Type): string[] =>
    partsOfType(type).flatMap((part) => (part.kind === "data" && part.name !== numberName ? [part.name] : []));
  const [wanted, blocks]: [Set<string>, Block[]] = [new Set(roots.flatMap(namesIn)), []];
  for (const name of wanted) {
    const declared = types.declared.get(name);
    if (!declared) continue;
    const variants = declared.source.constructors.map((each, index) => {
      for (const used of each.fields.flatMap(({ type }) => namesIn(type))) wanted.add(used);
      const fields = each.fields.map((_, at) => `x${at}`);
      return {
        index,
        fields,
        pattern: types
          .construct(
            name,
            index,
            fields.map((field) => [field]),
          )
          .join(" "),
      };
    });
    const [{ type, parameters }, body] = [types.heading(declared), members(name, variants)];
    if (body)
      blocks.push(
        braced(
          `impl${angled(["'a", ...parameters.map((each) => `${each}: ${trait} + Copy + 'a`)])} ${trait} for ${type}`,
          body,
        ),
      );
  }
  return blocks;
}
