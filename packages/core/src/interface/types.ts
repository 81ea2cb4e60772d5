/** What a compiled module offers its host, in terms that no one host language owns. */
import type { ConstructorLayout } from "../lambda-box/layout.ts";
import type { GlobalName, NumberType } from "../lambda-box/syntax.ts";

/** Compared by identity; `name` is a hint. */
export type TypeVariable = Readonly<{ name: string }>;

export type ValueType =
  /** A proof or a type, stored where data could be. */
  | Readonly<{ kind: "erased" }>
  | Readonly<{ kind: "unit" }>
  | Readonly<{ kind: "boolean" }>
  | Readonly<{ kind: "number"; type: NumberType | "int" | "float" }>
  | Readonly<{ kind: "string"; asBytes: boolean }>
  | Readonly<{ kind: "list"; item: ValueType }>
  /** Pairs nested to the left. */
  | Readonly<{ kind: "tuple"; items: readonly ValueType[] }>
  | Readonly<{ kind: "option"; item: ValueType }>
  | Readonly<{ kind: "data"; declaration: DataDeclaration; args: readonly ValueType[] }>
  /** Going in, it is a host reference. Coming out, it is a closure, which entry `applier` calls. */
  | Readonly<{ kind: "function"; signature: Signature; applier: number }>
  | Readonly<{ kind: "variable"; variable: TypeVariable }>
  /** A type that is an axiom. Its values are the host's, passed through like a type variable's. */
  | Readonly<{ kind: "host"; name: GlobalName }>
  /** Stays in the module. `identity` tells `heap le` from `heap ge`. */
  | Readonly<{ kind: "handle"; declaration: HandleDeclaration; args: readonly ValueType[]; identity: Identity }>
  /**
   * A type argument that says more than `base` does, as `{n | n > 0}` says more than `nat`. Generic code knows nothing
   * of its conditions, so the host may not pass one in there, nor read one back unless `isReadable`.
   */
  | Readonly<{ kind: "refined"; base: ValueType; identity: Identity; isReadable: boolean }>
  /** A result for `bantam run`, which is copied out as it lies in memory. */
  | Readonly<{ kind: "raw" }>;

/** Equal for convertible types. A type that depends on run-time values has none, and equals nothing. */
export type Identity = number | undefined;

/** Under `@trust`, a type that depends on run-time values has this identity, and accepts every other. */
export const anyIdentity = -1;

export type Parameter = Readonly<{ name: string; type: ValueType }>;

export type Signature = Readonly<{
  typeVariables: readonly TypeVariable[];
  /** Without the erased ones. */
  params: readonly Parameter[];
  result: ValueType;
}>;

/** A stored field, under the name that the host uses. */
export type DataField = Readonly<{ key: string; type: ValueType }>;
export type DataConstructor = Readonly<{ name: string; layout: ConstructorLayout; fields: readonly DataField[] }>;

type Declaration = Readonly<{ name: GlobalName; doc: string | undefined; typeVariables: readonly TypeVariable[] }>;

/** `constructors` is filled in after the declaration is made, since fields refer back to it. */
export type DataDeclaration = Declaration & {
  readonly form: "record" | "enumeration" | "union";
  /** Values of this type cross as handles, and this is the form of their `.value`. */
  readonly isBehindHandle: boolean;
  constructors: readonly DataConstructor[];
};

export type HandleDeclaration = Declaration & {
  /** What `.value` reads, for a type that is a handle only because its invariant cannot be decided. */
  contents: ValueType | undefined;
};

export type ExportedValue = Readonly<{
  kind: "constant" | "function";
  name: string;
  /** With its module path, for messages. */
  qualifiedName: string;
  /** The constant that it offers, if it is one. */
  global?: GlobalName;
  doc: string | undefined;
  /** As Coq prints it. Only documentation needs this, so it is printed on demand. */
  coqType(): string;
  signature: Signature;
  /** The hypotheses among its parameters. One that is not checked was vouched for by `@trust`. */
  preconditions: readonly Readonly<{ text: string; isChecked: boolean }>[];
  /** Takes one argument for each of the signature's parameters, and checks the preconditions itself. */
  entry: number;
}>;

export type ExportedModule = Readonly<{ kind: "module"; name: string; members: readonly Export[] }>;
export type Export = ExportedValue | ExportedModule;

/** What the program means by each index of a `foreign` call. */
export type Foreign =
  /**
   * A precondition is false. The arguments are the index of a phrase that says so, and the place: a list, outermost
   * step first, in which n ≥ 0 is item n of a list and n < 0 is phrase ~n. The host must not return.
   */
  | Readonly<{ kind: "reject" }>
  /**
   * Calls the host's function that the first argument refers to, with the others. `passes` tells, for each parameter
   * of the function's Gallina type, whether it is among them or is erased.
   */
  | Readonly<{ kind: "callback"; arity: number; passes: readonly boolean[] }>
  /** Takes nothing, and gives the value of an `@import` axiom. */
  | Readonly<{ kind: "import"; axiom: string; name: string; from: string; sourcePath: string; type: ValueType }>;

export type ModuleInterface = Readonly<{
  exports: readonly Export[];
  foreigns: readonly Foreign[];
  phrases: readonly string[];
}>;
