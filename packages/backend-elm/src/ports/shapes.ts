/** Describes value types for the glue. */
import type { Interface } from "@bantam/core";
import type { DataShape, Shape } from "../glue/shapes.ts";

export class Shapes {
  readonly declarations: DataShape[] = [];
  readonly #indices = new Map<Interface.DataDeclaration, number>();

  /** `parameters` are those of the declaration that the type stands in. It must hold no function and no handle but `bits`. */
  of(type: Interface.ValueType, parameters: readonly Interface.TypeVariable[] = []): Shape {
    const part = (inner: Interface.ValueType): Shape => this.of(inner, parameters);
    switch (type.kind) {
      case "erased":
      case "unit":
      case "boolean":
        return { kind: type.kind };
      case "string":
        return type;
      case "number":
        return type.type === "float" ? { kind: "float" } : { kind: "integer", type: type.type };
      case "list":
      case "option":
        return { kind: type.kind, item: part(type.item) };
      case "tuple":
        return { kind: "tuple", items: type.items.map(part) };
      case "data":
        return { kind: "data", index: this.#declare(type.declaration), args: type.args.map(part) };
      case "handle":
        return { kind: "bits" };
      case "refined":
        return part(type.base);
      default: {
        const index = type.kind === "variable" ? parameters.indexOf(type.variable) : -1;
        return index < 0 ? { kind: "any" } : { kind: "parameter", index };
      }
    }
  }

  #declare(declaration: Interface.DataDeclaration): number {
    const known = this.#indices.get(declaration);
    if (known !== undefined) return known;
    const { form, constructors, typeVariables } = declaration;
    const index = this.#indices.size;
    this.#indices.set(declaration, index);
    const variants = constructors.map(({ name, layout, fields }) => ({
      name,
      code: layout.kind === "immediate" ? layout.value : layout.kind === "block" ? layout.tag : -1,
      fields: fields.map(({ key, type }) => [key, this.of(type, typeVariables)] as const),
    }));
    this.declarations[index] = { form, variants };
    return index;
  }
}
