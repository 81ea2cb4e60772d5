/** Writes value types as TypeScript, and collects the named types that they need. */
import { bitsName } from "../../natives/primitives.ts";
import { quote, writeKey } from "../names.ts";
import { someType, withoutRefinement, wrapsItem } from "../reachable.ts";
import type {
  DataConstructor,
  DataDeclaration,
  HandleDeclaration,
  Signature,
  TypeVariable,
  ValueType,
} from "../types.ts";
import { docComment, indent } from "./doc-comment.ts";
import { Identifiers, typeNameOf } from "./type-names.ts";

/** A module accepts more than it gives: a `number` for a `bigint`, bytes for a string. */
export type Flow = "in" | "out";

const isWiderGoingIn = ({ kind }: ValueType): boolean => kind === "number" || kind === "string";
const isOptionOfVariable = (type: ValueType): boolean =>
  type.kind === "option" && withoutRefinement(type.item).kind === "variable";
const grouped = (type: string): string => (/[ |]/.test(type) && !/^[\w$]+<.*>$/.test(type) ? `(${type})` : type);

export class TypeWriter {
  /** Finished declarations, in the order in which they were needed. */
  readonly declarations: string[] = [];
  readonly #identifiers = new Identifiers();
  /** The name of each form of a declaration. */
  readonly #names = new Map<object, Map<string, string>>();
  readonly #helpers = new Map<string, string>();
  #variables = new Map<TypeVariable, string>();
  /** The variables that stand for options in the declaration that is being written. */
  #options: readonly TypeVariable[] = [];

  write(type: ValueType, flow: Flow): string {
    switch (type.kind) {
      case "erased":
      case "unit":
        return "undefined";
      case "raw":
      case "host":
        return "unknown";
      case "boolean":
        return "boolean";
      case "number":
        if (type.type === "ascii" || type.type === "float") return "number";
        return flow === "in" ? "bigint | number" : "bigint";
      case "string":
        if (flow === "in") return "string | Uint8Array";
        return type.asBytes ? "Uint8Array" : "string";
      case "list":
        return this.#list(type.item, flow);
      case "tuple":
        return `readonly [${type.items.map((item) => this.write(item, flow)).join(", ")}]`;
      case "option": {
        const item = this.write(type.item, flow);
        if (this.#isOption(type.item)) return `{ readonly some: ${item} } | null`;
        return `${withoutRefinement(type.item).kind === "function" ? `(${item})` : item} | null`;
      }
      case "data": {
        // A function in a field may receive the type's arguments, and must not be asked to accept the wider forms.
        const generic: ValueType = { ...type, args: [] };
        const argumentFlow = someType(generic, ({ kind }) => kind === "function") ? "out" : flow;
        // A field of type `option A` has another shape where `A` is an option.
        const options = someType(generic, isOptionOfVariable)
          ? type.declaration.typeVariables.filter((_, at) => this.#isOption(type.args[at]))
          : [];
        const name = this.#data(type.declaration, someType(generic, isWiderGoingIn) ? flow : "out", options);
        return name + this.#arguments(type.args, argumentFlow);
      }
      case "function":
        return this.signature(type.signature, flow, " =>");
      case "variable":
        return this.#variables.get(type.variable) ?? "never";
      case "handle":
        if (type.declaration.name === bitsName) return this.#helper("PackedBits", declarePackedBits);
        return this.#handle(type.declaration) + this.#arguments(type.args, "out");
      case "refined":
        return this.write(type.base, flow);
    }
  }

  /** `<A>(x: A): A`, or with another `arrow`, for a function that flows in or out. */
  signature({ typeVariables, params, result }: Signature, flow: Flow, arrow: string): string {
    return this.#generic(typeVariables, (generics) => {
      const names = new Identifiers();
      const written = params.map(
        ({ name, type }) => `${names.fresh(name)}: ${this.write(type, flow === "in" ? "out" : "in")}`,
      );
      return `${generics}(${written.join(", ")})${arrow} ${this.write(result, flow)}`;
    });
  }

  #isOption(type: ValueType): boolean {
    const base = withoutRefinement(type);
    return base.kind === "variable" ? this.#options.includes(base.variable) : wrapsItem(base);
  }

  #list(item: ValueType, flow: Flow): string {
    const array = `readonly ${grouped(this.write(item, flow))}[]`;
    if (flow === "out" || withoutRefinement(item).kind !== "number") return array;
    const typedArray = this.#helper(
      "TypedArray",
      (name) => `type ${name} = ArrayBufferView & ArrayLike<bigint | number>;`,
    );
    return `${array} | ${typedArray}`;
  }

  #arguments(args: readonly ValueType[], flow: Flow): string {
    return args.length === 0 ? "" : `<${args.map((arg) => this.write(arg, flow)).join(", ")}>`;
  }

  #generic(variables: readonly TypeVariable[], body: (generics: string) => string): string {
    const outer = this.#variables;
    this.#variables = new Map(outer);
    const names = variables.map((variable) => {
      const name = this.#identifiers.local(variable.name, [...this.#variables.values()]);
      this.#variables.set(variable, name);
      return name;
    });
    const written = body(names.length === 0 ? "" : `<${names.join(", ")}>`);
    this.#variables = outer;
    return written;
  }

  #helper(hint: string, declare: (name: string) => string): string {
    const known = this.#helpers.get(hint);
    if (known) return known;
    const name = this.#identifiers.fresh(hint);
    this.#helpers.set(hint, name);
    this.declarations.push(declare(name));
    return name;
  }

  #declare(
    declaration: DataDeclaration | HandleDeclaration,
    suffix: string,
    options: readonly TypeVariable[],
    define: (name: string, generics: string) => string,
  ): string {
    const forms = this.#names.get(declaration) ?? new Map<string, string>();
    const form = suffix + declaration.typeVariables.map((variable) => options.includes(variable));
    const known = forms.get(form);
    if (known) return known;
    const name = this.#identifiers.fresh(typeNameOf(declaration.name) + (options.length ? "OfOption" : "") + suffix);
    this.#names.set(declaration, forms.set(form, name));
    const outer = [this.#variables, this.#options] as const;
    [this.#variables, this.#options] = [new Map(), options];
    const definition = this.#generic(declaration.typeVariables, (generics) => define(name, generics));
    [this.#variables, this.#options] = outer;
    this.declarations.push(docComment([declaration.doc]) + definition);
    return name;
  }

  #data(declaration: DataDeclaration, flow: Flow, options: readonly TypeVariable[]): string {
    const { form, constructors } = declaration;
    // Users name a type by its own name, even if the module only ever takes one.
    if (flow === "in") this.#data(declaration, "out", options);
    const fieldsOf = ({ fields }: DataConstructor): string[] =>
      fields.map(({ key, type }) => `readonly ${writeKey(key)}: ${this.write(type, flow)}`);
    const variant = (variant: DataConstructor): string =>
      form === "enumeration"
        ? quote(variant.name)
        : `{ ${[`readonly tag: ${quote(variant.name)}`, ...fieldsOf(variant)].join("; ")} }`;
    const suffix = flow === "in" ? "Input" : declaration.isBehindHandle ? "Value" : "";
    return this.#declare(declaration, suffix, options, (name, generics) => {
      if (form === "record") return interfaceOf(name + generics, fieldsOf(constructors[0]));
      const variants = constructors.map((each) => `\n  | ${variant(each)}`);
      return `export type ${name}${generics} =${variants.join("") || " never"};`;
    });
  }

  #handle(declaration: HandleDeclaration): string {
    const base = this.#helper("Handle", declareHandle);
    const brand = this.#helper("brand", (name) => `declare const ${name}: unique symbol;`);
    return this.#declare(declaration, "", [], (name, generics) => {
      const members = [
        `readonly [${brand}]: readonly [${[quote(name), generics.slice(1, -1)].filter(Boolean).join(", ")}]`,
      ];
      if (declaration.contents) members.push(`readonly value: ${this.write(declaration.contents, "out")}`);
      return interfaceOf(`${name}${generics} extends ${base}`, members);
    });
  }
}

const interfaceOf = (head: string, members: readonly string[]): string =>
  `export interface ${head} {\n${indent(members.map((member) => `${member};\n`).join(""))}}`;

const declarePackedBits = (name: string): string =>
  docComment(["A bitstring: the first `length` bits of `words`. Bit 0 is the lowest of word 0."]) +
  interfaceOf(name, ["readonly words: Uint32Array", "readonly length: number"]);

/** `using` works where the consumer's libraries know `Symbol.dispose`, and the type still checks where they do not. */
const declareHandle = (name: string): string =>
  `${docComment(["A value that stays in the module. It is freed when it is dropped, or at once by `dispose()`."])}` +
  `export type ${name} = { dispose(): void } & {\n` +
  "  [Key in typeof Symbol extends { readonly dispose: infer Key extends symbol } ? Key : never]: () => void;\n};";
