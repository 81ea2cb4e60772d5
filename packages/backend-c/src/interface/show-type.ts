import { type Interface, lastComponent } from "@bantam/core";

/** A type as the header's comments give it, which is also how `make_function` reads one. */
export function showType(type: Interface.ValueType, isNested = false): string {
  const nested = (parts: readonly Interface.ValueType[]): string[] => parts.map((part) => showType(part, true));
  const compound = (parts: readonly string[], separator: string): string =>
    isNested && parts.length > 1 ? `(${parts.join(separator)})` : parts.join(separator);
  switch (type.kind) {
    case "erased":
    case "raw":
      return "erased";
    case "unit":
    case "string":
      return type.kind;
    case "boolean":
      return "bool";
    case "number":
      return type.type;
    case "host":
      return "pointer";
    case "variable":
      return type.variable.name;
    case "refined":
      return showType(type.base, isNested);
    case "list":
    case "option":
      return compound([type.kind, ...nested([type.item])], " ");
    case "tuple":
      return compound(nested(type.items), " * ");
    case "function": {
      const parts = [...type.signature.params.map((param) => param.type), type.signature.result];
      return compound(
        parts.map((part) => showType(part, part.kind === "function")),
        " -> ",
      );
    }
    case "data":
    case "handle":
      return compound([lastComponent(type.declaration.name), ...nested(type.args)], " ");
  }
}
