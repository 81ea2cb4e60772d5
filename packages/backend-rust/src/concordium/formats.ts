/** How a type lies in Concordium's bytes. The codecs and the schema are both written from this. */
import { lastComponent } from "@bantam/core";
import * as Typed from "@bantam/core/typed";
import { Inexpressible, libraryNames as names, type Type } from "@bantam/core/typed";
import type { RustSession } from "../session.ts";

/** `index` is the constructor's in Gallina. */
export type Variant = Readonly<{ name: string; index: number; keys?: readonly string[]; fields: readonly Format[] }>;

export type Format = Readonly<{ type: Extract<Type, { kind: "data" }> }> &
  (
    | Readonly<{ kind: "number"; least?: number }>
    | Readonly<{ kind: "byte" | "address" }>
    | Readonly<{ kind: "list"; item: Format }>
    /** In the order of their tags. A lone variant has none. */
    | Readonly<{ kind: "variants"; variants: readonly Variant[] }>
  );

const leastOf: Readonly<Record<string, number>> = { nat: 0, N: 0, positive: 1 };

/** Throws `Inexpressible`. */
export function formatOf(type: Type, session: RustSession, address: string): Format {
  if (type.kind !== "data") throw new Inexpressible("a function cannot be stored or sent");
  const { name, args } = type;
  const refuse = (what: string): never => {
    throw new Inexpressible(`${what} cannot be stored or sent`);
  };
  if (name === address) return { type, kind: "address" };
  if (name === Typed.numberName) {
    const kind = args[0].kind === "data" ? lastComponent(args[0].name) : "Z";
    if (kind === "int") refuse("an `int`");
    return kind === "ascii" ? { type, kind: "byte" } : { type, kind: "number", least: leastOf[kind] };
  }
  if (Typed.isPrimitiveType(name)) refuse(`the type \`${lastComponent(name)}\``);
  const { constructors, isRecord } = session.typer.dataTypes.get(name);
  const formatOfField = (field: Readonly<{ type: Type }>): Format =>
    formatOf(
      Typed.replaceVariables(field.type, (at) => args[at]),
      session,
      address,
    );
  if (name === names.list || name === names.string)
    return { type, kind: "list", item: formatOfField(constructors[1].fields[0]) };
  if (Typed.isRecursive(name, (each) => session.typer.dataTypes.get(each)))
    refuse(`the recursive type \`${lastComponent(name)}\``);
  if (constructors.length === 0) refuse(`the empty type \`${lastComponent(name)}\``);
  const variants = constructors.map(({ name: own, fields }, index) => ({
    name: lastComponent(own),
    index,
    keys: isRecord ? fields.map((field, at) => field.name ?? `_${at}`) : undefined,
    fields: fields.map(formatOfField),
  }));
  // Concordium has `false` and `None` first.
  return {
    type,
    kind: "variants",
    variants: name === names.bool || name === names.option ? variants.reverse() : variants,
  };
}

export const tagWidth = ({ length }: readonly Variant[]): number => (length === 1 ? 0 : length <= 256 ? 1 : 2);
