/** A value type as plain data, which a generated module carries. Type variables are numbered throughout the module. */
export type Shape =
  /** "any" is JavaScript's own value. "none" stands for a variable that has no values yet, and fits every type. */
  | Readonly<{ kind: "erased" | "unit" | "boolean" | "float" | "bits" | "none" }>
  | Readonly<{ kind: "any"; name: string }>
  | Readonly<{ kind: "integer"; name: "nat" | "positive" | "N" | "Z" | "ascii" | "int" }>
  | Readonly<{ kind: "string"; asBytes: boolean }>
  | Readonly<{ kind: "list" | "option" | "tuple"; args: readonly Shape[] }>
  /** `index` is among the module's declarations. */
  | Readonly<{ kind: "data"; name: string; index: number; args: readonly Shape[] }>
  | Readonly<{ kind: "variable"; id: number }>
  | Readonly<{ kind: "refined"; identity?: number; isReadable: boolean; args: readonly [Shape] }>
  | HandleShape
  | FunctionShape;

/** Without an `identity` it depends on run-time values, and equals nothing. */
export type HandleShape = Readonly<{
  kind: "handle";
  name: string;
  identity?: number;
  index?: number;
  args: readonly Shape[];
}>;

export type FunctionShape = Readonly<{
  kind: "function";
  /** Its own variables, and those of them that no argument can supply a value of. */
  variables: readonly number[];
  empty: readonly number[];
  labels: readonly string[];
  /** The parameters, and then the result. */
  args: readonly Shape[];
  /** For each parameter in Elm, whether JavaScript sees it. */
  passes: readonly boolean[];
}>;

/** Without fields, `code` is the immediate. With them it is the tag, or -1 if the value is that of its only field. */
export type Variant = Readonly<{ name: string; code: number; fields: readonly (readonly [key: string, Shape])[] }>;

export type DataShape = Readonly<{
  variables: readonly number[];
  form: "record" | "enumeration" | "union";
  variants: readonly Variant[];
}>;

/** `contents` is what a handle's `.value` reads. */
export type Declaration = DataShape | Readonly<{ variables: readonly number[]; contents?: Shape }>;

/** Each generated module has its own copy of the glue, and fills this in. */
export const declarations: Declaration[] = [];

export type Scope = Readonly<Record<number, Scoped>>;

/** A shape, with what its variables stand for. `isGeneric` if the code that gets its values takes it for a variable. */
export type Scoped = Readonly<{ shape: Shape; scope: Scope; isGeneric?: boolean }>;

export function scoped(shape: Shape, scope: Scope): Scoped {
  return (shape.kind === "variable" && scope[shape.id]) || { shape, scope };
}

export function argumentsOf({ shape, scope }: Scoped): Scoped[] {
  return "args" in shape ? shape.args.map((arg) => scoped(arg, scope)) : [];
}

/** The scope of the declaration at `index`, as `type` instantiates it. */
export function scopeWithin(index: number, type: Scoped): Scope {
  return Object.fromEntries(argumentsOf(type).map((arg, at) => [declarations[index].variables[at], arg]));
}

export function holds(type: Scoped, test: (part: Shape) => boolean): boolean {
  return test(type.shape) || argumentsOf(type).some((arg) => holds(arg, test));
}

export function kindOf(type: Scoped): Shape["kind"] {
  return type.shape.kind === "refined" ? kindOf(argumentsOf(type)[0]) : type.shape.kind;
}
