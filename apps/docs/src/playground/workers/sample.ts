/** A JavaScript expression of a given type, to start the form's field with. The source's names are always quoted. */
import { type Interface, quote, writeKey } from "@bantam/core";

type Type = Interface.ValueType;

/** Nested types can make even the smallest value exponentially large. */
const mostParts = 40;
const numbers = [3, 1, 2];

export function sampleOf(root: Type): string {
  let parts = 0;
  let numbersUsed = 0;

  function data({ form, constructors }: Interface.DataDeclaration, inner: (type: Type) => string): string {
    const [smallest] = constructors.toSorted((left, right) => left.fields.length - right.fields.length);
    if (smallest === undefined) return "undefined";
    if (form === "enumeration") return quote(smallest.name);
    const fields = smallest.fields.map(({ key, type }) => `${writeKey(key)}: ${inner(type)}`);
    return `{ ${[...(form === "union" ? [`tag: ${quote(smallest.name)}`] : []), ...fields].join(", ")} }`;
  }

  function sample(type: Type): string {
    if (parts++ > mostParts) return "undefined";
    switch (type.kind) {
      case "number":
      case "variable":
      case "host":
        return String(numbers[numbersUsed++ % numbers.length]);
      case "boolean":
        return "true";
      case "string":
        return '"text"';
      case "option":
        return "null";
      case "list":
        return `[${numbers.map(() => sample(type.item)).join(", ")}]`;
      case "tuple":
        return `[${type.items.map(sample).join(", ")}]`;
      case "data":
        return data(type.declaration, sample);
      case "function":
        return `(${type.signature.params.map((_, at) => `x${at}`).join(", ")}) => (${sample(type.signature.result)})`;
      default:
        return "undefined";
    }
  }

  return sample(root);
}
