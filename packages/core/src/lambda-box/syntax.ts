/**
 * λ□T: Gallina with its types and proofs erased to □, and with an ML-like type on each declaration.
 * Evaluation is call-by-value. Both front ends produce it, and every back end starts from it.
 */
import type { Span } from "../diagnostics/source.ts";
import type { Comparison, Primitive } from "../natives/primitives.ts";

/** Coq's fully qualified name, such as "Coq.Init.Datatypes.list". */
export type GlobalName = string;

/** A local variable is its binder's object: it is compared by identity, and `name` is only a hint. */
export type Local = Readonly<{ name: string }>;

export type NumberType = "nat" | "positive" | "N" | "Z" | "ascii";

export type Expr =
  /** What was erased. It can be applied, and matched as a one-constructor type; either gives □ again. */
  | Readonly<{ kind: "box" }>
  | Readonly<{ kind: "local"; local: Local }>
  | Readonly<{ kind: "global"; name: GlobalName }>
  /** Curried: the body runs once all the parameters, of which there is at least one, have arrived. */
  | Readonly<{ kind: "lambda"; params: readonly Local[]; body: Expr }>
  | Readonly<{ kind: "apply"; callee: Expr; args: readonly Expr[] }>
  | Readonly<{ kind: "let"; local: Local; value: Expr; body: Expr }>
  /** Mutually recursive functions, in scope in one another and in `body`. */
  | Readonly<{ kind: "fix"; functions: readonly RecursiveFunction[]; body: Expr }>
  /** Saturated: one argument for each field, logical ones included, and none for the type's parameters. */
  | Readonly<{ kind: "construct"; inductive: GlobalName; index: number; args: readonly Expr[] }>
  /** `branches[i]` handles constructor i. */
  | Readonly<{ kind: "match"; inductive: GlobalName; on: Expr; branches: readonly Branch[] }>
  | Readonly<{ kind: "number"; type: NumberType; value: bigint }>
  /** Literals of the primitive types. An `int` is from 0 to 2^63 - 1. */
  | Readonly<{ kind: "int"; value: bigint }>
  | Readonly<{ kind: "float"; value: number }>
  /** A `string` literal, with one code unit from 0 to 255 for each byte. */
  | Readonly<{ kind: "string"; bytes: string }>
  | Readonly<{ kind: "primitive"; op: Primitive; args: readonly Expr[] }>
  | Readonly<{ kind: "compare"; op: Comparison; left: Expr; right: Expr; ifTrue: Expr; ifFalse: Expr }>
  /** A suspension, which `force` runs at most once. Every value of a coinductive type is one. `self` names it. */
  | Readonly<{ kind: "delay"; self?: Local; body: Expr }>
  | Readonly<{ kind: "force"; suspension: Expr }>
  /** A call of the host's pure function number `index`. */
  | Readonly<{ kind: "foreign"; index: number; args: readonly Expr[] }>
  /** Unreachable if the program's lemmas hold. It must never be run early. */
  | Readonly<{ kind: "absurd" }>;

export type RecursiveFunction = Readonly<{ local: Local; params: readonly Local[]; body: Expr }>;
export type Branch = Readonly<{ fields: readonly Local[]; body: Expr }>;

export type ErasedType =
  /** A proposition, a sort or an arity: its values are all □. */
  | Readonly<{ kind: "box" }>
  /** Not expressible in ML, such as a computed type. */
  | Readonly<{ kind: "unknown" }>
  /** An index into the declaration's `typeVariables`. */
  | Readonly<{ kind: "variable"; index: number }>
  | Readonly<{ kind: "arrow"; from: ErasedType; to: ErasedType }>
  /** An inductive type, with one argument for each of its `typeVariables`. */
  | Readonly<{ kind: "data"; name: GlobalName; args: readonly ErasedType[] }>;

/** A field is logical, and always holds □, when its type is "box". */
export type Field = Readonly<{ name: string | undefined; type: ErasedType }>;
export type Constructor = Readonly<{ name: string; fields: readonly Field[] }>;

export type Inductive = Readonly<{
  name: GlobalName;
  typeVariables: readonly string[];
  constructors: readonly Constructor[];
  isRecord: boolean;
  isCoinductive: boolean;
}>;

/** A body that is not a function is evaluated when it is first needed, and only once. */
export type Constant = Readonly<{
  name: GlobalName;
  typeVariables: readonly string[];
  type: ErasedType;
  body: Expr;
  span?: Span;
}>;

/** A way in from the host, which passes all of `params` at once. There may be none. */
export type Entry = Readonly<{ name: string; params: readonly Local[]; body: Expr }>;

export type Program = Readonly<{
  inductives: ReadonlyMap<GlobalName, Inductive>;
  /** Each stands after those that it uses; recursion goes through `fix`. */
  constants: ReadonlyMap<GlobalName, Constant>;
  entries: readonly Entry[];
}>;
