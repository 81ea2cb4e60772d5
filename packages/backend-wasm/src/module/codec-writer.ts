/** Writes the expressions that make codecs from the glue's combinators. Generated names start with `$$`, unlike the glue's. */
import { bitsName, type Interface, quote, someType, withoutRefinement, writeKey } from "@bantam/core";
import type { GlueLinker } from "./glue-linker.ts";

type ValueType = Interface.ValueType;
/** The expression that stands for each type variable in scope. */
type Scope = ReadonlyMap<Interface.TypeVariable, string>;

const array = (items: readonly string[]): string => `[${items.join(", ")}]`;

const mentions = (type: ValueType, variable: Interface.TypeVariable): boolean =>
  someType(type, (part) => part.kind === "variable" && part.variable === variable);

/** Those that a call can find before it converts its arguments. */
function handlesIn(type: ValueType): ValueType[] {
  if (type.kind === "list" || type.kind === "option") return handlesIn(type.item);
  if (type.kind === "tuple") return type.items.flatMap(handlesIn);
  return type.kind === "handle" ? [type] : [];
}

function bind(
  outer: Scope,
  variables: readonly Interface.TypeVariable[],
): Readonly<{ scope: Scope; params: string[] }> {
  const params = variables.map((_, at) => `$$T${outer.size + at}`);
  return { scope: new Map([...outer, ...variables.map((variable, at) => [variable, params[at]] as const)]), params };
}

export class CodecWriter {
  /** Of the named types. Each is a function, so their order does not matter. */
  readonly definitions: string[] = [];
  readonly #glue: GlueLinker;
  readonly #names = new Map<object, string>();

  constructor(glue: GlueLinker) {
    this.#glue = glue;
  }

  codec(type: ValueType, scope: Scope = new Map()): string {
    const glue = this.#glue;
    const all = (types: readonly ValueType[]): string[] => types.map((each) => this.codec(each, scope));
    switch (type.kind) {
      case "erased":
      case "unit":
      case "boolean":
      case "raw":
        return glue.name(type.kind);
      case "number":
        return this.#number(type.type);
      case "string":
        return glue.name(type.asBytes ? "bytes" : "text");
      case "list":
        return glue.call("list", this.codec(type.item, scope), withoutRefinement(type.item).kind === "number");
      case "tuple":
        return glue.call("tuple", ...all(type.items));
      case "option":
        return glue.call("option", this.codec(type.item, scope));
      case "data":
        return `${this.#define(type.declaration, () => this.#data(type.declaration))}(${all(type.args).join(", ")})`;
      case "handle":
        if (type.declaration.name === bitsName) return glue.name("bits");
        return `${this.#define(type.declaration, () => this.#handle(type.declaration))}(${[type.identity, ...all(type.args)].map(String).join(", ")})`;
      case "function": {
        const { signature, applier } = type;
        const { length } = signature.typeVariables;
        if (length === 0) return glue.call("plainFunction", applier, this.#signature(signature, scope));
        return glue.call(
          "genericFunction",
          applier,
          length,
          this.#instantiate(signature, signature.typeVariables, scope),
        );
      }
      case "variable":
        return scope.get(type.variable) ?? unbound(type.variable);
      case "host":
        return glue.call("passedThrough", quote(type.name));
      case "refined":
        return glue.call("refined", this.codec(type.base, scope), type.identity, type.isReadable);
    }
  }

  /** The signature of an export, or its scheme if a handle among the arguments can say what a type variable means. */
  exported(signature: Interface.Signature): string {
    const { typeVariables, params, result } = signature;
    const inferred = typeVariables.filter((variable) =>
      params.some(({ type }) => handlesIn(type).some((handle) => mentions(handle, variable))),
    );
    const returnsFunction = typeVariables.length > 0 && someType(result, ({ kind }) => kind === "function");
    const scope = new Map(
      typeVariables
        .filter((variable) => !inferred.includes(variable))
        .map((variable) => {
          const canBeSupplied = returnsFunction || params.some(({ type }) => mentions(type, variable));
          return [variable, this.#glue.name(canBeSupplied ? "anyValue" : "noValue")];
        }),
    );
    if (inferred.length === 0) return this.#signature(signature, scope);
    return this.#glue.call("generic", inferred.length, this.#instantiate(signature, inferred, scope));
  }

  #number(type: Extract<ValueType, { kind: "number" }>["type"]): string {
    switch (type) {
      case "Z":
        return this.#glue.name("integer");
      case "int":
        return this.#glue.name("uint63");
      case "ascii":
      case "float":
        return this.#glue.name(type);
      default:
        return this.#glue.call("natural", quote(type), type === "positive" ? 1 : 0);
    }
  }

  #signature({ params, result }: Interface.Signature, scope: Scope): string {
    const names = array(params.map(({ name }) => quote(name)));
    return this.#glue.call(
      "signature",
      names,
      array(params.map(({ type }) => this.codec(type, scope))),
      this.codec(result, scope),
    );
  }

  #instantiate(signature: Interface.Signature, variables: readonly Interface.TypeVariable[], outer: Scope): string {
    const { scope, params } = bind(outer, variables);
    return `(${params.join(", ")}) => ${this.#signature(signature, scope)}`;
  }

  #define(declaration: object, write: () => string): string {
    const known = this.#names.get(declaration);
    if (known) return known;
    const name = `$$type${this.#names.size}`;
    this.#names.set(declaration, name);
    const definition = `const ${name} = ${write()};`;
    this.definitions.push(definition);
    return name;
  }

  #data(declaration: Interface.DataDeclaration): string {
    const { name, form, typeVariables, constructors } = declaration;
    const { scope, params } = bind(new Map(), typeVariables);
    const make = (maker: "enumeration" | "data" | "recursiveData", contents: string): string =>
      `/* @__PURE__ */ ${this.#glue.call("family", `(${params.join(", ")}) => ${this.#glue.call(maker, quote(name), array(params), contents)}`)}`;
    if (form === "enumeration") return make("enumeration", array(constructors.map(({ name }) => quote(name))));

    const variants = constructors.map(({ name, layout, fields }) => {
      const code = layout.kind === "immediate" ? layout.value : layout.kind === "block" ? layout.tag : -1;
      const codecs = fields.map(({ key, type }) => `${writeKey(key)}: ${this.codec(type, scope)}`);
      return this.#glue.call("variant", quote(form === "record" ? "" : name), code, `{${codecs.join(", ")}}`);
    });
    const isRecursive = constructors.some(({ fields }) =>
      fields.some(({ type }) => someType(type, (part) => part.kind === "data" && part.declaration === declaration)),
    );
    return isRecursive ? make("recursiveData", `() => ${array(variants)}`) : make("data", array(variants));
  }

  #handle({ name, typeVariables, contents }: Interface.HandleDeclaration): string {
    const { params } = bind(new Map(), typeVariables);
    const scope = new Map(typeVariables.map((variable, at) => [variable, this.#glue.call("unchecked", params[at])]));
    const read = contents && `() => ${this.codec(contents, scope)}`;
    return `(${["$$identity", ...params].join(", ")}) => ${this.#glue.call("handle", quote(name), array(params), "$$identity", read)}`;
  }
}

function unbound({ name }: Interface.TypeVariable): never {
  throw new Error(`the type variable ${name} is not in scope`);
}
