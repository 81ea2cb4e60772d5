/** The types of an extracted program, as λ□T has them. */
import { eraseInductive } from "../../erasure/types.ts";
import type { Context } from "../../kernel/context.ts";
import type { ErasedType, GlobalName, Inductive } from "../../lambda-box/syntax.ts";
import { unmarked } from "./driver.ts";
import type * as Json from "./json.ts";

/** The output cannot be trusted to mean what the program means. */
export class Garbled extends Error {}

/** No Coq name can be like this. */
export const extractedName = (name: string): GlobalName => `(Coq).${name}`;

export type ConstructorPlace = Readonly<{ inductive: Inductive; index: number }>;

/** A namesake can come only from another library's directive, and would make a wrong program. */
export function indexByName<Item>(entries: readonly (readonly [string, Item])[]): (name: string) => Item | undefined {
  const items = new Map<string, Item[]>();
  for (const [name, item] of entries) items.set(name, [...(items.get(name) ?? []), item]);
  return (name) => {
    const found = items.get(name) ?? [];
    if (found.length > 1) throw new Garbled(`an extraction directive gives several things the name "${name}"`);
    return found[0];
  };
}

export class ExtractedTypes {
  readonly #cx: Context;
  readonly #declarations: (name: string) => Json.InductiveDeclaration | Json.Alias | undefined;
  readonly #constructors: (name: string) => Readonly<{ type: string; index: number }> | undefined;
  readonly #inductives = new Map<string, Inductive>();

  constructor(cx: Context, { declarations }: Json.Module) {
    this.#cx = cx;
    const types = declarations.filter((each) => each.what === "decl:ind" || each.what === "decl:type");
    this.#declarations = indexByName(types.map((each) => [each.name, each]));
    this.#constructors = indexByName(
      types.flatMap((each) =>
        each.what === "decl:ind"
          ? each.constructors.map(({ name }, index) => [name, { type: each.name, index }] as const)
          : [],
      ),
    );
  }

  /** One that only the extracted program has. */
  find(name: GlobalName): Inductive | undefined {
    const own = name.slice(extractedName("").length);
    return name === extractedName(own) && this.#declarations(own)?.what === "decl:ind"
      ? this.#inductive(own)
      : undefined;
  }

  /** `fieldCount` is how many fields the extracted code gives it. */
  constructorOf(name: string, fieldCount: number): ConstructorPlace {
    const place = this.#constructors(name);
    if (!place) throw new Garbled(`the constructor "${name}" is not declared`);
    const inductive = this.#inductive(place.type);
    if (inductive.constructors[place.index].fields.filter(({ type }) => type.kind !== "box").length !== fieldCount)
      throw new Garbled(`the constructor "${name}" has lost a field`);
    return { inductive, index: place.index };
  }

  isCoinductive(type: ErasedType): boolean {
    const declaration = type.kind === "data" ? this.#cx.env.find(type.name) : undefined;
    return declaration?.kind === "inductive" && declaration.recursion === "coinductive";
  }

  type(type: Json.Type, variables: ReadonlyMap<string, ErasedType> = new Map()): ErasedType {
    switch (type.what) {
      case "type:arrow":
        return { kind: "arrow", from: this.type(type.left, variables), to: this.type(type.right, variables) };
      case "type:glob": {
        const args = type.args.map((arg) => this.type(arg, variables));
        const declaration = this.#declarations(type.name);
        if (declaration?.what === "decl:ind")
          return { kind: "data", name: unmarked(type.name) ?? extractedName(type.name), args };
        if (!declaration) return { kind: "unknown" };
        return this.type(declaration.value, new Map(declaration.argnames.map((name, at) => [name, args[at]])));
      }
      case "type:var":
        return variables.get(type.name) ?? { kind: "unknown" };
      case "type:varidx":
        return { kind: "variable", index: type.name - 1 };
      default:
        return { kind: type.what === "type:dummy" ? "box" : "unknown" };
    }
  }

  #inductive(name: string): Inductive {
    const inductive = this.#inductives.get(name) ?? this.#translate(name);
    this.#inductives.set(name, inductive);
    return inductive;
  }

  #translate(name: string): Inductive {
    const marked = unmarked(name);
    if (marked) return eraseInductive(this.#cx, marked);
    const { argnames, constructors } = this.#declarations(name) as Json.InductiveDeclaration;
    const variables = new Map(argnames.map((each, index): [string, ErasedType] => [each, { kind: "variable", index }]));
    /** Every field that extraction keeps is stored, whatever its type. */
    const stored = (type: ErasedType): ErasedType => (type.kind === "box" ? { kind: "unknown" } : type);
    return {
      name: extractedName(name),
      typeVariables: argnames,
      constructors: constructors.map(({ name, argtypes }) => ({
        name,
        fields: argtypes.map((type) => ({ name: undefined, type: stored(this.type(type, variables)) })),
      })),
      isRecord: false,
      isCoinductive: false,
    };
  }
}
