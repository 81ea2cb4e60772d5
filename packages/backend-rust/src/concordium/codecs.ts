/** A reader and a writer in Rust for each type that is stored or sent. */
import { lastComponent } from "@bantam/core";
import { type Block, between, NameScope, snakeCase } from "@bantam/core/typed";
import { braced } from "../print/text.ts";
import type { RustTypes } from "../print/types.ts";
import { type Format, tagWidth } from "./formats.ts";

export class Codecs {
  readonly declarations: Block[] = [];
  readonly #types: RustTypes;
  readonly #names = new Map<string, string>();
  readonly #scope = new NameScope([]);

  constructor(types: RustTypes) {
    this.#types = types;
  }

  /** What follows `read_` and `write_` in the names of the two functions. */
  nameOf(format: Format): string {
    const key = JSON.stringify(format.type);
    const known = this.#names.get(key);
    if (known) return known;
    const name = this.#scope.claim(snakeCase(lastComponent(format.type.name)));
    this.#names.set(key, name);
    const type = this.#types.print(format.type, () => "()");
    const [read, write] = this.#bodies(format);
    this.declarations.push(
      braced(`pub fn read_${name}<'a>(_from: &mut Reader<'a, '_>) -> Option<${type}>`, read),
      braced(`pub fn write_${name}<'a>(_to: &mut Writer<'a>, value: ${type}) -> Option<()>`, write),
    );
    return name;
  }

  /** The value that the constructor makes of `fields`. */
  build(name: string, index: number, fields: readonly string[], arena: string): Block {
    const value = this.#types.construct(
      name,
      index,
      fields.map((field) => [field]),
    );
    return this.#types.isBoxed(name) ? between(`${arena}.alloc(`, value, ")") : value;
  }

  #bodies(format: Format): [Block, Block] {
    const { name } = format.type;
    switch (format.kind) {
      case "byte":
        return [["Some(int::of(_from.tag(1)? as i64))"], ["_to.tag(1, int::bits(value) as usize)"]];
      case "number": {
        const { least } = format;
        return [
          [`_from.number(${least === undefined ? "None" : `Some(${least})`})`],
          [`_to.number(value, ${least === undefined})`],
        ];
      }
      case "address":
        return [between("Some(", this.build(name, 0, ["_from.address()?"], ""), ")"), ["_to.address(value.account)"]];
      case "list":
        return [
          [`_from.list(read_${this.nameOf(format.item)})`],
          [`_to.list(value, write_${this.nameOf(format.item)})`],
        ];
      case "variants": {
        const width = tagWidth(format.variants);
        const reads = format.variants.flatMap(({ index, fields }, tag) => {
          const value = this.build(
            name,
            index,
            fields.map((field) => `read_${this.nameOf(field)}(_from)?`),
            "_from.arena",
          );
          return between(`${tag} => Some(`, value, "),");
        });
        const writes = format.variants.flatMap(({ index, fields }, tag) => {
          const pattern = this.#types
            .construct(
              name,
              index,
              fields.map((_, at) => [`x${at}`]),
            )
            .join(" ");
          return braced(`${pattern} =>`, [
            `_to.tag(${width}, ${tag})?;`,
            ...fields.map((field, at) => `write_${this.nameOf(field)}(_to, x${at})?;`),
          ]);
        });
        return [
          braced(`match _from.tag(${width})?`, [...reads, "_ => None,"]),
          [...braced(`match ${this.#types.isBoxed(name) ? "*" : ""}value`, writes), "Some(())"],
        ];
      }
    }
  }
}
