/**
 * A type variable's values are passed through, unless a handle says otherwise: to insert into a heap of `nat` that the
 * module made, the item must become a `nat` too.
 */
import { haveSameHead, typeOfHandle } from "./handles.ts";
import {
  argumentsOf,
  type DataShape,
  declarations,
  type FunctionShape,
  holds,
  kindOf,
  type Scope,
  type Scoped,
  scoped,
  scopeWithin,
} from "./shapes.ts";

/** The parts of `value`, each with its type. One of the wrong shape is left for `write` to refuse. */
function partsOf(type: Scoped, value: Readonly<Record<string, unknown>>): (readonly [Scoped, unknown])[] {
  const [{ shape }, args] = [type, argumentsOf(type)];
  if (shape.kind === "refined") return [[args[0], value]];
  if (shape.kind === "option") return [[args[0], kindOf(args[0]) === "option" ? value.some : value]];
  if (shape.kind !== "data")
    return args.length > 0 && Array.isArray(value) ? Array.from(value, (item, at) => [args[at] ?? args[0], item]) : [];
  const { form, variants } = declarations[shape.index] as DataShape;
  const variant = form === "record" ? variants[0] : variants.find(({ name }) => name === value.tag);
  const scope = scopeWithin(shape.index, type);
  return variant?.fields.map(([key, field]) => [scoped(field, scope), value[key]]) ?? [];
}

/** The scope of one call of a function of the module. */
export function instantiate(
  { variables, empty, args }: FunctionShape,
  outer: Scope,
  values: readonly unknown[],
): Scope {
  const found: Record<number, Scoped> = {};
  function match(pattern: Scoped, actual: Scoped | undefined): void {
    if (!actual || actual.shape.kind === "none") return;
    if (pattern.shape.kind === "variable") {
      if (!found[pattern.shape.id] || !holds(actual, ({ kind }) => kind === "none"))
        found[pattern.shape.id] = { ...actual, isGeneric: true };
    } else if (haveSameHead(pattern, actual))
      for (const [at, arg] of argumentsOf(pattern).entries()) match(arg, argumentsOf(actual)[at]);
  }
  const hasHandles = variables.length > 0 && declarations.some((each) => !("variants" in each));
  const parts = hasHandles ? args.slice(0, -1).map((arg, at) => [scoped(arg, outer), values[at]] as const) : [];
  const seen = new Set<unknown>();
  for (const [type, value] of parts) {
    if (type.shape.kind === "handle") match(type, typeOfHandle(value));
    else if (value && (type.shape.kind !== "data" || seen.size < seen.add(value).size))
      for (const part of partsOf(type, value as Record<string, unknown>)) parts.push(part);
  }
  const otherwise = (id: number): Scoped =>
    scoped(empty.includes(id) ? { kind: "none" } : { kind: "any", name: "" }, {});
  return { ...outer, ...Object.fromEntries(variables.map((id) => [id, found[id] ?? otherwise(id)])) };
}

let seals = 0;

/** The scope of one call of a callback, which gets the values of its own variables as handles good for that call. */
export function seal({ variables }: FunctionShape, outer: Scope): Scope {
  const sealed = (): Scoped =>
    scoped({ kind: "handle", name: "value of a type variable", identity: seals++, args: [] }, {});
  return { ...outer, ...Object.fromEntries(variables.map((id) => [id, sealed()])) };
}
