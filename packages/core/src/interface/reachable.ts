import type { ValueType } from "./types.ts";

/** The types directly inside `type`, looking through its declaration. */
function partsOf(type: ValueType): readonly ValueType[] {
  switch (type.kind) {
    case "list":
    case "option":
      return [type.item];
    case "tuple":
      return type.items;
    case "data":
      return [...type.args, ...type.declaration.constructors.flatMap(({ fields }) => fields.map(({ type }) => type))];
    case "function":
      return [...type.signature.params.map(({ type }) => type), type.signature.result];
    case "handle":
      return type.declaration.contents ? [...type.args, type.declaration.contents] : type.args;
    case "refined":
      return [type.base];
    default:
      return [];
  }
}

/** Whether `test` holds of `root` or of any type inside it. */
export function someType(root: ValueType, test: (type: ValueType) => boolean): boolean {
  const found = new Set([root]);
  for (const type of found) {
    if (test(type)) return true;
    for (const part of partsOf(type)) found.add(part);
  }
  return false;
}

export const withoutRefinement = (type: ValueType): ValueType => (type.kind === "refined" ? type.base : type);

/** `Some None` would be `null` like `None`, so an option directly around another wraps its item as `{ some }`. */
export const wrapsItem = (item: ValueType): boolean => withoutRefinement(item).kind === "option";
