/** Rust types, all of them `Copy`. A recursive or large type is handled through a reference into the arena. */
import { arrayName, floatName, type LambdaBox, lastComponent } from "@bantam/core";
import * as Typed from "@bantam/core/typed";
import {
  type Block,
  between,
  NameScope,
  libraryNames as names,
  numberName,
  type Type,
  upperCamel,
} from "@bantam/core/typed";
import { angled, braced, documented, keywords, listed } from "./text.ts";

type Inductive = LambdaBox.Inductive;

/** With more fields than this, copying a value costs more than allocating it. */
const mostInlineFields = 8;

const reserved = `Self Program Arena Array Int List Option Some None Ok Err Fn Copy Clone Debug Default PartialEq String
  Show Wire Reader Region Movable Mover`.split(/\s+/);

/** The constructors of the types that Rust or the runtime already has. */
const builtIn = new Map<string, readonly string[]>([
  [names.unit, ["()"]],
  [names.bool, ["true", "false"]],
  [names.prod, [""]],
  [names.option, ["Some", "None"]],
  [names.list, ["List::Nil", "List::Cons"]],
  [names.string, ["List::Nil", "List::Cons"]],
]);

export const isList = (name: string): boolean => name === names.list || name === names.string;

const fieldTypes = ({ constructors }: Inductive): Type[] =>
  constructors.flatMap(({ fields }) => fields.map(({ type }) => type));

type Declared = Readonly<{ source: Inductive; name: string; variants: readonly string[]; keys?: readonly string[] }>;

export class RustTypes {
  readonly isExact: boolean;
  readonly declared = new Map<string, Declared>();
  /** Rust refuses a parameter that no field needs. */
  readonly #needed = new Map<string, Set<number>>();
  readonly #boxed = new Set<string>([names.list, names.string]);
  readonly #borrowing = new Set<string>();
  readonly #holdingFunctions = new Set<string>([arrayName]);
  readonly #scope = new NameScope(reserved);

  constructor(dataTypes: ReadonlyMap<string, Inductive>, isExact: boolean) {
    this.isExact = isExact;
    for (const source of dataTypes.values()) if (!builtIn.has(source.name)) this.#declare(source, dataTypes);
    for (let isGrowing = true; isGrowing; ) {
      isGrowing = false;
      for (const { source } of this.declared.values()) isGrowing = this.#analyse(source) || isGrowing;
    }
  }

  /** For naming type variables. */
  innerScope(): NameScope {
    return new NameScope(this.#scope);
  }

  isBoxed(name: string): boolean {
    return this.#boxed.has(name);
  }

  /** The arguments of a data type that Rust is told. */
  argumentsOf(type: Type): readonly Type[] {
    if (type.kind !== "data" || type.name === numberName) return [];
    return type.args.filter((_, at) => this.#needed.get(type.name)?.has(at) ?? true);
  }

  /** Or arrays, which can be neither compared nor copied. */
  holdsFunctions(type: Type): boolean {
    return Typed.partsOfType(type).some(
      (part) => part.kind === "arrow" || (part.kind === "data" && this.#holdingFunctions.has(part.name)),
    );
  }

  variablesIn(type: Type): number[] {
    return this.#partsOf(type).flatMap((part) => (part.kind === "variable" ? [part.index] : []));
  }

  print(type: Type, variable: (index: number) => string): string {
    if (type.kind === "variable") return variable(type.index);
    if (type.kind === "arrow")
      return `&'a dyn Fn(${this.print(type.from, variable)}) -> ${this.print(type.to, variable)}`;
    const { name } = type as Extract<Type, { kind: "data" }>;
    const args = this.argumentsOf(type).map((arg) => this.print(arg, variable));
    return (this.isBoxed(name) ? "&'a " : "") + this.#applied(name, args);
  }

  /** A value or a pattern. `typeArguments` are for when Rust could not infer them. */
  construct(name: string, index: number, fields: readonly Block[], typeArguments: readonly string[] = []): Block {
    const declared = this.declared.get(name);
    const variant = declared?.keys ? declared.name : `${declared?.name}::${declared?.variants[index]}`;
    const path = (builtIn.get(name)?.[index] ?? variant) + (name === names.prod ? "" : angled(typeArguments, "::"));
    if (!declared?.keys) return fields.length === 0 ? [path] : listed(`${path}(`, fields, ")");
    const entries = declared.keys.map((key, at) => (fields[at][0] === key ? [key] : between(`${key}: `, fields[at])));
    const shown = entries.filter((_, at) => fields[at][0] !== "_");
    const rest = shown.length < entries.length ? [".."] : [];
    return rest.length > 0
      ? [`${path} { ${[...shown.flat(), ...rest].join(", ")} }`]
      : listed(`${path} { `, entries, " }");
  }

  /** The type as its declaration or an `impl` names it, with its parameters. */
  heading({ source }: Declared): Readonly<{ type: string; parameters: string[]; variable(index: number): string }> {
    const scope = this.innerScope();
    const variables = source.typeVariables.map((each) => scope.claim(upperCamel(each).replaceAll("_", "")));
    const parameters = variables.filter((_, at) => this.#needed.get(source.name)?.has(at));
    return { type: this.#applied(source.name, parameters), parameters, variable: (index) => variables[index] };
  }

  /** Only the crate can build a struct that `isAbstract`, or a variant of such an enum. */
  declaration(declared: Declared, doc: string | undefined, isAbstract: boolean): Block {
    const { source, variants, keys } = declared;
    const { type, variable } = this.heading(declared);
    const fields = source.constructors.map((each) => each.fields.map((field) => this.print(field.type, variable)));
    const derived = this.#holdingFunctions.has(source.name) ? "Clone, Copy" : "Clone, Copy, Debug, PartialEq";
    const seal = isAbstract ? ["#[non_exhaustive]"] : [];
    const variantOf = (name: string, at: number): Block => [
      ...seal,
      ...(fields[at].length === 0
        ? [`${name},`]
        : listed(
            `${name}(`,
            fields[at].map((each) => [each]),
            "),",
          )),
    ];
    const visibility = isAbstract ? "pub(crate)" : "pub";
    const body = keys
      ? braced(
          `pub struct ${type}`,
          keys.map((key, at) => `${visibility} ${key}: ${fields[0][at]},`),
        )
      : braced(`pub enum ${type}`, variants.flatMap(variantOf));
    return documented(doc, [`#[derive(${derived})]`, ...(keys && isAbstract ? ["#[allow(dead_code)]"] : []), ...body]);
  }

  #applied(name: string, args: readonly string[]): string {
    if (name === numberName) return this.isExact ? "Int<'a>" : "Int";
    if (name === names.string) return `List<'a, ${this.#applied(numberName, [])}>`;
    if (name === names.unit || name === names.prod) return `(${args.join(", ")})`;
    if (name === names.bool || name === floatName) return name === floatName ? "f64" : "bool";
    if (name === names.option) return `Option${angled(args)}`;
    const own = this.declared.get(name)?.name ?? (name === arrayName ? "Array" : "List");
    return own + angled(this.declared.has(name) && !this.#borrowing.has(name) ? args : ["'a", ...args]);
  }

  #partsOf(type: Type): Type[] {
    const parts = type.kind === "arrow" ? [type.from, type.to] : this.argumentsOf(type);
    return [type, ...parts.flatMap((part) => this.#partsOf(part))];
  }

  #declare(source: Inductive, dataTypes: ReadonlyMap<string, Inductive>): void {
    const camel = (name: string): string => upperCamel(name).replaceAll("_", "");
    const [variants, keys] = [new NameScope(["Self"]), new NameScope(keywords)];
    const fields = source.isRecord ? source.constructors[0].fields : [];
    this.declared.set(source.name, {
      source,
      name: this.#scope.claim(camel(lastComponent(source.name)), camel(source.name.split(".").slice(-2).join("_"))),
      variants: source.constructors.map(({ name }) => variants.claim(camel(lastComponent(name)))),
      keys: fields.length === 0 ? undefined : fields.map(({ name }) => keys.claim(Typed.snakeCase(name ?? "field"))),
    });
    this.#needed.set(source.name, new Set());
    const isLarge = source.constructors.some((each) => each.fields.length > mostInlineFields);
    if (isLarge || Typed.isRecursive(source.name, (name) => dataTypes.get(name) as Inductive))
      this.#boxed.add(source.name);
  }

  /** Whether anything new was learnt. */
  #analyse(source: Inductive): boolean {
    const needed = this.#needed.get(source.name) as Set<number>;
    const facts = (): number => needed.size + this.#borrowing.size + this.#holdingFunctions.size;
    const before = facts();
    for (const part of fieldTypes(source).flatMap((type) => this.#partsOf(type))) {
      if (part.kind === "variable") needed.add(part.index);
      const name = part.kind === "data" ? part.name : "";
      const holdsFunctions = part.kind === "arrow" || this.#holdingFunctions.has(name);
      if (holdsFunctions) this.#holdingFunctions.add(source.name);
      if (holdsFunctions || this.isBoxed(name) || this.#borrowing.has(name) || (name === numberName && this.isExact))
        this.#borrowing.add(source.name);
    }
    return facts() > before;
  }
}
