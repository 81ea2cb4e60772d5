/** Writes the expressions that make codecs from the glue's combinators. Generated names start with `$$`, unlike the glue's. */
import { bitsName, type Interface, quote, someType, withoutRefinement, wrapsItem, writeKey } from "@bantam/core";
import type { GlueLinker } from "./glue-linker.ts";

type ValueType = Interface.ValueType;
/** The expression that stands for each type variable in scope. */
type Scope = ReadonlyMap<Interface.TypeVariable, string>;

const parameterPrefix = "$$$";

/** Lets a bundler drop the result of a call, if it is not used. */
export const pure = (call: string): string => `/*@__PURE__*/${call}`;

const array = (items: readonly string[]): string => `[${items.join()}]`;

const mentions = (type: ValueType, variable: Interface.TypeVariable): boolean =>
  someType(type, (part) => part.kind === "variable" && part.variable === variable);

const hasPart = (type: ValueType, kind: ValueType["kind"]): boolean => someType(type, (part) => part.kind === kind);

const holdsReferences = (type: ValueType): boolean =>
  someType(type, ({ kind }) => kind === "variable" || kind === "function" || kind === "host");

const holdsGenericHandle = (type: ValueType): boolean =>
  someType(type, (part) => part.kind === "handle" && part.args.some((arg) => hasPart(arg, "variable")));

function hasGenericHandle(member: Interface.Export): boolean {
  if (member.kind === "module") return member.members.some(hasGenericHandle);
  const { params, result } = member.signature;
  return holdsGenericHandle(result) || params.some(({ type }) => holdsGenericHandle(type));
}

/** In an object literal, a plain `__proto__` would set the prototype. */
const property = (key: string, value: string): string =>
  `${key === "__proto__" ? `[${quote(key)}]` : writeKey(key)}:${value}`;

function bind(
  outer: Scope,
  variables: readonly Interface.TypeVariable[],
): Readonly<{ scope: Scope; params: string[] }> {
  const params = variables.map((_, at) => parameterPrefix + (outer.size + at));
  return { scope: new Map([...outer, ...variables.map((variable, at) => [variable, params[at]] as const)]), params };
}

export class CodecWriter {
  /** Of the named types. Each waits to use the others, so their order does not matter. */
  readonly definitions: string[] = [];
  readonly #glue: GlueLinker;
  readonly #names = new Map<object, string>();
  readonly #searchesData: boolean;

  constructor(glue: GlueLinker, exports: readonly Interface.Export[]) {
    this.#glue = glue;
    this.#searchesData = exports.some(hasGenericHandle);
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
      case "option": {
        const mayNest = wrapsItem(type.item) || this.#isParameter(withoutRefinement(type.item), scope);
        return glue.call(mayNest ? "nestingOption" : "option", this.codec(type.item, scope));
      }
      case "data": {
        const name = this.#define(type.declaration, () => this.#data(type.declaration));
        return type.args.length === 0 ? name : `${name}(${all(type.args).join()})`;
      }
      case "handle":
        if (type.declaration.name === bitsName) return glue.name("bits");
        return `${this.#define(type.declaration, () => this.#handle(type.declaration))}(${[type.identity, ...all(type.args)].map(String).join()})`;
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

  /** The export as a function. It is generic if a handle among the arguments can say what a type variable means. */
  exported({ qualifiedName, entry, signature }: Interface.ExportedValue): string {
    const glue = this.#glue;
    const { typeVariables, params, result } = signature;
    const inferred = typeVariables.filter((variable) =>
      params.some(({ type }) => mentions(type, variable) && holdsGenericHandle(type)),
    );
    const returnsFunction = typeVariables.length > 0 && hasPart(result, "function");
    const scope = new Map(
      typeVariables
        .filter((variable) => !inferred.includes(variable))
        .map((variable) => {
          const canBeSupplied = returnsFunction || params.some(({ type }) => mentions(type, variable));
          return [variable, glue.name(canBeSupplied ? "anyValue" : "noValue")];
        }),
    );
    const name = quote(qualifiedName);
    if (inferred.length > 0)
      return glue.call("exportGeneric", name, entry, inferred.length, this.#instantiate(signature, inferred, scope));
    const made = glue.call("exportFunction", name, entry, this.#signature(signature, scope));
    return params.some(({ type }) => holdsReferences(type)) ? glue.call("releasing", made) : made;
  }

  /** Whether this is a type variable that stands for different types at different times. */
  #isParameter(type: ValueType, scope: Scope): boolean {
    return type.kind === "variable" && scope.get(type.variable)?.includes(parameterPrefix) === true;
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
    const names = quote(params.map(({ name }) => name).join(" "));
    const types = [result, ...params.map(({ type }) => type)];
    return this.#glue.call("signature", names, ...types.map((type) => this.codec(type, scope)));
  }

  #instantiate(signature: Interface.Signature, variables: readonly Interface.TypeVariable[], outer: Scope): string {
    const { scope, params } = bind(outer, variables);
    return `(${params.join()})=>${this.#signature(signature, scope)}`;
  }

  #define(declaration: object, write: () => string): string {
    const known = this.#names.get(declaration);
    if (known) return known;
    const name = `$$${this.#names.size}`;
    this.#names.set(declaration, name);
    const definition = `${name}=${write()}`;
    this.definitions.push(definition);
    return name;
  }

  #data(declaration: Interface.DataDeclaration): string {
    const { scope, params } = bind(new Map(), declaration.typeVariables);
    const made = this.#dataInstance(declaration, array(params), scope);
    return pure(params.length === 0 ? made : this.#glue.call("family", `(${params.join()})=>${made}`));
  }

  #dataInstance(declaration: Interface.DataDeclaration, args: string, scope: Scope): string {
    const glue = this.#glue;
    const { name, form, constructors } = declaration;
    if (form === "enumeration")
      return glue.call("enumeration", quote(name), args, array(constructors.map(({ name }) => quote(name))));

    const variants = constructors.map(({ name, fields }) => {
      const codecs = fields.map(({ key, type }) => property(key, this.codec(type, scope)));
      return property(form === "record" ? "" : name, `{${codecs.join()}}`);
    });
    const fieldTypes = constructors.flatMap(({ fields }) => fields.map(({ type }) => type));
    const isRecursive = fieldTypes.some((type) =>
      someType(type, (part) => part.kind === "data" && part.declaration === declaration),
    );
    const maker = isRecursive ? "recursiveData" : "data";
    const description = [quote(name), args, `()=>({${variants.join()}})`];
    return this.#searchesData && declaration.typeVariables.length > 0
      ? glue.call("searchable", glue.name(maker), fieldTypes.some(holdsGenericHandle), ...description)
      : glue.call(maker, ...description);
  }

  #handle({ name, typeVariables, contents }: Interface.HandleDeclaration): string {
    const { params } = bind(new Map(), typeVariables);
    const scope = new Map(typeVariables.map((variable, at) => [variable, this.#glue.call("unchecked", params[at])]));
    const read = contents && `()=>${this.codec(contents, scope)}`;
    return `(${["$$", ...params].join()})=>${this.#glue.call("handle", quote(name), array(params), "$$", read)}`;
  }
}

function unbound({ name }: Interface.TypeVariable): never {
  throw new Error(`the type variable ${name} is not in scope`);
}
