/**
 * The typed language: λ□T that an ML compiler accepts. Its expressions have no □, no suspension, and no constructor or
 * match of a number. Its types are never "box" or "unknown". Subset types are their carriers, and `sumbool` is `bool`.
 */
import { names } from "../interface/library-names.ts";
import { numberTypes } from "../lambda-box/layout.ts";
import type { Constant, ErasedType, Expr, GlobalName, Inductive, Local } from "../lambda-box/syntax.ts";
import { construct, data } from "../natives/builders.ts";
import { floatName, intName } from "../natives/machine-numbers.ts";
import { arrayName } from "../natives/primitives.ts";

export type Type = ErasedType;

export type Scheme = Readonly<{ typeVariables: readonly string[]; type: Type }>;

/** Unlike a constant of λ□T, it may refer to itself. `body` is a lambda just when it takes parameters. */
export type Definition = Constant &
  Readonly<{
    /** It calls itself at another type, which few targets allow as it stands. */
    recursesPolymorphically?: boolean;
    /** The types of its local recursive functions and polymorphic `let`s, whose variables are among `typeVariables`. */
    signatures?: ReadonlyMap<Local, Type>;
  }>;

/** A type synonym of the source. Signatures show what it stands for. */
export type Alias = Readonly<{ name: GlobalName; typeVariables: readonly string[]; type: Type }>;

export type TypedProgram = Readonly<{
  /** Without logical fields. What ML cannot say about a field is an extra type variable. */
  dataTypes: ReadonlyMap<GlobalName, Inductive>;
  aliases: readonly Alias[];
  /** Each stands after the others that it uses. */
  definitions: ReadonlyMap<GlobalName, Definition>;
}>;

/** All exact numbers share their arithmetic, so they are one type. Its argument is a phantom that says `nat` or `Z`. */
export const numberName = "number";

export const isNumberKind = (name: GlobalName): boolean => numberTypes.has(name) || name === intName;
export const numberOf = (kind: Type): Type => data(numberName, kind);
export const unitType: Type = data(names.unit);
export const unitValue: Expr = construct(names.unit, 0);
export const arrow = (from: Type, to: Type): Type => ({ kind: "arrow", from, to });

export function partsOfType(type: Type): Type[] {
  if (type.kind === "arrow") return [type, ...partsOfType(type.from), ...partsOfType(type.to)];
  return type.kind === "data" ? [type, ...type.args.flatMap(partsOfType)] : [type];
}

export function uncurry(type: Type, most = Number.POSITIVE_INFINITY): Readonly<{ params: Type[]; result: Type }> {
  const params: Type[] = [];
  let result = type;
  for (; result.kind === "arrow" && params.length < most; result = result.to) params.push(result.from);
  return { params, result };
}

/** The reason why a definition has no ML type, or cannot be had in the target. It completes "because …". */
export class Inexpressible extends Error {
  override readonly name = "Inexpressible";
}

/** It has no constructors in the typed language. */
export const isPrimitiveType = (name: GlobalName): boolean =>
  [numberName, floatName, arrayName].includes(name) || isNumberKind(name);

/** Whether a value of the data type can hold another. */
export function isRecursive(name: GlobalName, find: (name: GlobalName) => Inductive): boolean {
  const held = (holder: GlobalName): GlobalName[] =>
    (isPrimitiveType(holder) ? [] : find(holder).constructors)
      .flatMap(({ fields }) => fields.flatMap(({ type }) => partsOfType(type)))
      .flatMap((part) => (part.kind === "data" ? [part.name] : []));
  const reached = new Set(held(name));
  for (const each of reached) for (const next of held(each)) reached.add(next);
  return reached.has(name);
}
