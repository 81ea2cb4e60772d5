/** Describes value types for the glue. */
import { type Interface, type LambdaBox, someType } from "@bantam/core";
import { asCall, isHandle } from "@bantam/core/typed";
import type { Declaration, FunctionShape, Shape } from "../glue/shapes.ts";

export class Shapes {
  readonly declarations: Declaration[] = [];
  readonly #entries: readonly LambdaBox.Entry[];
  readonly #indices = new Map<Interface.DataDeclaration | Interface.HandleDeclaration, number>();
  readonly #variables = new Map<Interface.TypeVariable, number>();

  constructor(entries: readonly LambdaBox.Entry[]) {
    this.#entries = entries;
  }

  of(type: Interface.ValueType): Shape {
    switch (type.kind) {
      case "erased":
      case "unit":
      case "boolean":
        return { kind: type.kind };
      case "string":
        return type;
      case "number":
        return type.type === "float" ? { kind: "float" } : { kind: "integer", name: type.type };
      case "list":
      case "option":
        return { kind: type.kind, args: [this.of(type.item)] };
      case "tuple":
        return { kind: "tuple", args: this.#all(type.items) };
      case "data": {
        const { declaration, args } = type;
        return { kind: "data", name: declaration.name, index: this.#declare(declaration), args: this.#all(args) };
      }
      case "handle": {
        const { declaration, identity, args } = type;
        if (!isHandle(type)) return { kind: "bits" };
        return {
          kind: "handle",
          name: declaration.name,
          identity,
          index: this.#declare(declaration),
          args: this.#all(args),
        };
      }
      case "refined":
        return { kind: "refined", identity: type.identity, isReadable: type.isReadable, args: [this.of(type.base)] };
      case "function": {
        const passes = asCall(this.#entries[type.applier].body).args.map(({ kind }) => kind !== "box");
        return { ...this.signature(type.signature), passes };
      }
      case "variable":
        return { kind: "variable", id: this.#idOf(type.variable) };
      default:
        return { kind: "any", name: type.kind === "host" ? type.name : "" };
    }
  }

  /** For a function that has no logical parameters in Elm, unless it has no others. */
  signature({ typeVariables, params, result }: Interface.Signature): FunctionShape {
    const types = params.map(({ type }) => type);
    const inputs = someType(result, ({ kind }) => kind === "function") ? [...types, result] : types;
    const isSupplied = (variable: Interface.TypeVariable): boolean =>
      inputs.some((type) => someType(type, (part) => part.kind === "variable" && part.variable === variable));
    return {
      kind: "function",
      variables: typeVariables.map((each) => this.#idOf(each)),
      empty: typeVariables.filter((each) => !isSupplied(each)).map((each) => this.#idOf(each)),
      labels: params.map(({ name }) => name),
      args: this.#all([...types, result]),
      passes: params.length === 0 ? [false] : params.map(() => true),
    };
  }

  #all(types: readonly Interface.ValueType[]): Shape[] {
    return types.map((type) => this.of(type));
  }

  #idOf(variable: Interface.TypeVariable): number {
    const id = this.#variables.get(variable) ?? this.#variables.size;
    this.#variables.set(variable, id);
    return id;
  }

  #declare(declaration: Interface.DataDeclaration | Interface.HandleDeclaration): number {
    const known = this.#indices.get(declaration);
    if (known !== undefined) return known;
    const index = this.#indices.size;
    this.#indices.set(declaration, index);
    const variables = declaration.typeVariables.map((each) => this.#idOf(each));
    if (!("form" in declaration)) {
      this.declarations[index] = { variables, contents: declaration.contents && this.of(declaration.contents) };
      return index;
    }
    const variants = declaration.constructors.map(({ name, layout, fields }) => ({
      name,
      code: layout.kind === "immediate" ? layout.value : layout.kind === "block" ? layout.tag : -1,
      fields: fields.map(({ key, type }) => [key, this.of(type)] as const),
    }));
    this.declarations[index] = { variables, form: declaration.form, variants };
    return index;
  }
}
