/** What the global environment holds. All of it is plain data, so libraries can be stored checked. */
import type { Level, Sort } from "./sort.ts";
import type { GlobalName, Term } from "./term.ts";

export type ConstantBody =
  | Readonly<{ kind: "transparent"; term: Term }>
  /** Ended by `Qed`, or sealed in a module: conversion never unfolds it, but erasure does. */
  | Readonly<{ kind: "opaque"; term: Term }>
  | Readonly<{ kind: "axiom" }>
  /** A tactic script that was stepped over. Coq could unfold it if it is `transparent` (ended by `Defined`). */
  | Readonly<{ kind: "skipped"; transparent: boolean }>
  /** A primitive type or operation, known by the constant's name. */
  | Readonly<{ kind: "primitive" }>;

export type Constant = Readonly<{ kind: "constant"; name: GlobalName; type: Term; body: ConstantBody }>;

/** `type` is `forall parameters fields, I parameters indices`, where I is `mkInductive` of the type's name. */
export type ConstructorEntry = Readonly<{ name: GlobalName; type: Term }>;

/** `type` is `forall parameters indices, sort`. */
export type InductiveEntry = Readonly<{ name: GlobalName; type: Term; constructors: readonly ConstructorEntry[] }>;

/** Mutually defined types, as they are handed to the kernel. */
export type BlockEntry = Readonly<{
  types: readonly InductiveEntry[];
  /** Every type and constructor begins with the same parameters. Lets among them are not counted. */
  parameterCount: number;
  /** "variant" is for `Variant`, `Record` and `Class`, which cannot be recursive. */
  recursion: "inductive" | "coinductive" | "variant";
  /** For a record: its field names are meaningful, and with "primitive" it has projection nodes and eta. */
  record?: "plain" | "primitive";
  /**
   * The levels that this declaration introduced, if it may be template polymorphic. The kernel keeps those that
   * qualify: the sort of one parameter, with no lower bound.
   */
  templateCandidates?: readonly Level[];
}>;

/** `fieldCount` leaves out parameters and let-bound fields. */
export type Constructor = ConstructorEntry & Readonly<{ fieldCount: number }>;

/**
 * Where a type's recursive occurrences are: a finite graph whose nodes list, for each field of each constructor, the
 * node of that field's type, or -1 if it is not recursive. The first nodes are the block's types, in order; the
 * others are the types that they are nested in.
 */
export type RecursionGraph = readonly Readonly<{ inductive: GlobalName; fields: readonly (readonly number[])[] }>[];

/** One checked type of a block. The products of `type` and of the constructors' types are manifest, up to lets. */
export type Inductive = Readonly<{
  kind: "inductive";
  name: GlobalName;
  type: Term;
  sort: Sort;
  constructors: readonly Constructor[];
  /** The names of the block's types, this one included. */
  block: readonly GlobalName[];
  parameterCount: number;
  /** How many of the first parameters are the same in every recursive occurrence. */
  uniformParameterCount: number;
  indexCount: number;
  recursion: BlockEntry["recursion"];
  record: BlockEntry["record"];
  /** False for a proposition that can be matched only to build a proof. */
  eliminatesAnywhere: boolean;
  /** If it is template polymorphic: for each parameter, the level of `sort` that the argument's own sort replaces. */
  template: readonly (Level | undefined)[] | undefined;
  recursionGraph: RecursionGraph;
}>;

export type Declaration = Constant | Inductive;
