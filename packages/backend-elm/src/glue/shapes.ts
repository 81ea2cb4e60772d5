/** A value type as plain data, which a generated module carries. */
export type Shape =
  | Readonly<{ kind: "erased" | "unit" | "boolean" | "float" | "bits" | "any" }>
  | Readonly<{ kind: "integer"; type: "nat" | "positive" | "N" | "Z" | "ascii" | "int" }>
  | Readonly<{ kind: "string"; asBytes: boolean }>
  | Readonly<{ kind: "list" | "option"; item: Shape }>
  | Readonly<{ kind: "tuple"; items: readonly Shape[] }>
  /** Indexes the module's declarations. */
  | Readonly<{ kind: "data"; index: number; args: readonly Shape[] }>
  /** Indexes the arguments of the declaration that it stands in. */
  | Readonly<{ kind: "parameter"; index: number }>;

/** Without fields, `code` is the immediate. With them it is the tag, or -1 if the value is that of its only field. */
export type Variant = Readonly<{ name: string; code: number; fields: readonly (readonly [key: string, Shape])[] }>;

export type DataShape = Readonly<{ form: "record" | "enumeration" | "union"; variants: readonly Variant[] }>;

/** A shape, with what its parameters stand for. */
export type Scoped = Readonly<{ shape: Shape; args: readonly Scoped[] }>;

export function scoped(shape: Shape, args: readonly Scoped[]): Scoped {
  return shape.kind === "parameter" ? args[shape.index] : { shape, args };
}
