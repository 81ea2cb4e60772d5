/** The Elm name of everything at the top of a module. */
import { type LambdaBox, lastComponent } from "@bantam/core";
import { lowerCamel, NameScope, partsOfType, type Remapping, type TypedProgram, upperCamel } from "@bantam/core/typed";

const words = (text: string): string[] => text.split(" ");

export const keywords = words("if then else case of let in type module where import exposing as port");
/** Generated code uses these unqualified. A `main` has to be a program. */
const reservedValues = [...keywords, ...words("main absurd not identity")];
const reservedTypes = words("Bool Maybe List Order String Int Float Never Nat Positive N Z Ascii Uint63");
const reservedConstructors = words("True False Just Nothing EQ LT GT");

const reservedModules = words(
  "Array Bantam Basics Bitwise Browser Char Debug Dict Html Json List Main Maybe Platform Process Result Set String Task Time Tuple Url VirtualDom",
);

export const moduleNameOf = (stem: string): string => new NameScope(reservedModules).claim(upperCamel(stem));

/** A record is a `type alias` where it can be, and then it has `keys` in the place of a constructor. */
export type DataNames = Readonly<{ name: string; constructors?: readonly string[]; keys?: readonly string[] }>;

function spellings(global: string): string[] {
  const [name, module = ""] = global.split(".").reverse();
  const qualified = `${module}_${name}`;
  return /^Coq\..*\.(Nat|Pos|N|Z|PrimInt63|PrimFloat)\.[^.]+$/.test(global) ? [qualified] : [name, qualified];
}

export class ModuleNames {
  readonly values = new NameScope(reservedValues);
  readonly #types = new NameScope(reservedTypes);
  readonly #constructors = new NameScope(reservedConstructors);
  readonly #ofValues = new Map<string, string>();
  readonly #relays = new Map<string, string>();
  readonly #ofTypes = new Map<string, DataNames>();

  /** `wanted` has the names that the exposed definitions should get, which are given out first. */
  constructor(
    program: TypedProgram,
    remapping: Remapping,
    wanted: ReadonlyMap<string, string>,
    isAbstract: (name: string) => boolean,
  ) {
    for (const [global, remapped] of remapping) {
      this.#ofTypes.set(global, remapped);
      // A user's function gets a definition, whose signature says what type it must have.
      if (!remapped.span) this.#ofValues.set(global, remapped.name);
    }
    const usersFirst = (globals: Iterable<string>): string[] =>
      [...globals].sort((first, second) => Number(first.startsWith("Coq.")) - Number(second.startsWith("Coq.")));
    for (const global of [...wanted.keys(), ...usersFirst(program.definitions.keys())]) {
      const name = wanted.get(global);
      if (!this.#ofValues.has(global))
        this.#ofValues.set(global, this.values.claim(...(name ? [name] : spellings(global)).map(lowerCamel)));
    }
    for (const { name, recursesPolymorphically } of program.definitions.values())
      if (recursesPolymorphically) this.#relays.set(name, this.values.claim(`${this.value(name)}Again`));
    for (const global of usersFirst([...program.dataTypes.keys(), ...program.aliases.map(({ name }) => name)])) {
      const dataType = program.dataTypes.get(global);
      if (this.#ofTypes.has(global)) continue;
      const isAlias = !dataType || (!isAbstract(global) && canBeAlias(dataType, program));
      this.#ofTypes.set(global, this.#nameType(global, dataType, isAlias));
    }
  }

  value(global: string): string {
    return this.#ofValues.get(global) as string;
  }

  /** What a definition calls itself through, if it does so at another type. */
  relay(global: string): string | undefined {
    return this.#relays.get(global);
  }

  type(global: string): DataNames {
    return this.#ofTypes.get(global) as DataNames;
  }

  #nameType(global: string, dataType: LambdaBox.Inductive | undefined, isAlias: boolean): DataNames {
    let name = this.#types.claim(...spellings(global).map(upperCamel));
    if (!dataType) return { name };
    if (!isAlias) {
      const own = dataType.constructors.length > 0 ? dataType.constructors.map((each) => each.name) : [name];
      const claim = (each: string): string => this.#constructors.claim(upperCamel(each), name + upperCamel(each));
      return { name, constructors: own.map(claim) };
    }
    // The alias of a record is also a constructor.
    while (this.#constructors.claim(name) !== name) name = this.#types.claim(upperCamel(lastComponent(global)));
    const keys = new NameScope(keywords);
    return {
      name,
      keys: dataType.constructors[0].fields.map((field) => keys.claim(lowerCamel(field.name ?? "field"))),
    };
  }
}

/** An alias must use all of its variables, and cannot be recursive. */
function canBeAlias(
  { name, isRecord, constructors, typeVariables }: LambdaBox.Inductive,
  program: TypedProgram,
): boolean {
  const partsIn = (variants: readonly LambdaBox.Constructor[]): LambdaBox.ErasedType[] =>
    variants.flatMap(({ fields }) => fields.flatMap(({ type }) => partsOfType(type)));
  const parts = partsIn(constructors);
  const variables = new Set(parts.flatMap((part) => (part.kind === "variable" ? [part.index] : [])));
  if (!isRecord || parts.length === 0 || variables.size < typeVariables.length) return false;
  const reached = new Set<string>();
  const reach = (types: readonly LambdaBox.ErasedType[]): void => {
    for (const type of types) if (type.kind === "data") reached.add(type.name);
  };
  reach(parts);
  for (const each of reached) reach(partsIn(program.dataTypes.get(each)?.constructors ?? []));
  return !reached.has(name);
}
