/** Deboxes types: `Inductive vec A := cons : A -> nat -> □ -> vec A` loses its □, and `sig A` becomes `A`. */
import { isSubsetType, names } from "../interface/library-names.ts";
import { lastComponent } from "../interface/names.ts";
import type { ErasedType, GlobalName, Inductive } from "../lambda-box/syntax.ts";
import { data } from "../natives/builders.ts";
import { floatName } from "../natives/machine-numbers.ts";
import { arrayName } from "../natives/primitives.ts";
import { arrow, Inexpressible, isNumberKind, numberOf, type Type, unitType } from "./syntax.ts";

export class DataTypes {
  readonly #source: (name: GlobalName) => Inductive;
  readonly #kept: (name: GlobalName) => readonly string[];
  readonly #deboxed = new Map<GlobalName, Inductive>();
  /** For each type being deboxed, how many extra variables it is taken to have. */
  readonly #assumed = new Map<GlobalName, number>();
  readonly #mutual = new Set<GlobalName>();

  /** `kept` gives the logical fields of a type that stay, as `unit`. */
  constructor(source: (name: GlobalName) => Inductive, kept: (name: GlobalName) => readonly string[]) {
    this.#kept = kept;
    this.#source = source;
  }

  /** Which of a constructor's fields stay. */
  keptFields(name: GlobalName, index: number): boolean[] {
    return this.#source(name).constructors[index].fields.map(
      ({ name: field = "", type }) => type.kind !== "box" || this.#kept(name).includes(field),
    );
  }

  get(name: GlobalName): Inductive {
    const known = this.#deboxed.get(name);
    if (known) return known;
    const source = this.#source(name);
    let deboxed = this.#debox(source, 0);
    const extra = deboxed.typeVariables.length - source.typeVariables.length;
    if (extra > 0) deboxed = this.#debox(source, extra);
    // The others of a mutual block were deboxed on the assumption that this one has no extra variables.
    if (extra > 0 && this.#mutual.has(name))
      throw new Inexpressible(`a field of the mutually recursive type \`${lastComponent(name)}\` has no ML type`);
    this.#deboxed.set(name, deboxed);
    return deboxed;
  }

  /** `unknown` supplies what stands for each part that ML cannot express. */
  convert(type: ErasedType, unknown: () => Type, owner?: Inductive): Type {
    if (type.kind === "box") return unitType;
    if (type.kind === "unknown") return unknown();
    if (type.kind === "variable") return type;
    const convert = (part: ErasedType): Type => this.convert(part, unknown, owner);
    if (type.kind === "arrow") return arrow(convert(type.from), convert(type.to));
    const { name } = type;
    if (isNumberKind(name)) return numberOf(data(name));
    if (name === names.sumbool) return data(names.bool);
    if (isSubsetType(name)) return convert(type.args[0]);
    const args = type.args.map(convert);
    if (name === floatName || name === arrayName) return data(name, ...args);
    const assumed = this.#assumed.get(name);
    const length = assumed ?? this.get(name).typeVariables.length - args.length;
    if (assumed !== undefined && name !== owner?.name) this.#mutual.add(name);
    const extras = Array.from({ length }, (_, at): Type => {
      return assumed === undefined ? unknown() : { kind: "variable", index: args.length + at };
    });
    const converted = data(name, ...args, ...extras);
    return this.#source(name).isCoinductive ? arrow(unitType, converted) : converted;
  }

  #debox(source: Inductive, extra: number): Inductive {
    const typeVariables = [...source.typeVariables];
    const unknown = (): Type => ({ kind: "variable", index: typeVariables.push("field") - 1 });
    this.#assumed.set(source.name, extra);
    try {
      const constructors = source.constructors.map(({ name, fields }, index) => {
        const isKept = this.keptFields(source.name, index);
        const kept = fields.filter((_, at) => isKept[at]);
        return {
          name,
          fields: kept.map((field) => ({ name: field.name, type: this.convert(field.type, unknown, source) })),
        };
      });
      return { ...source, typeVariables, constructors };
    } finally {
      this.#assumed.delete(source.name);
    }
  }
}
