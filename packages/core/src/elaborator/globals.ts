/** All that the elaborator asks of the commands that came before. Every answer is plain data. */
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Span } from "../diagnostics/source.ts";
import type { Environment } from "../kernel/environment.ts";
import type { GlobalName, Term } from "../kernel/term.ts";
import type { Implicitness, Name } from "../syntax/ast.ts";
import type { Template, Variable } from "./preterm.ts";

export type ScopeName = string;

/** The head of a type, as coercions and `Bind Scope` see it: a global's name, "Funclass" or "Sortclass". */
export type TypeClassName = string;

/** How a function's arguments are written. Any list may stop early: the rest is explicit, unnamed and unscoped. */
export type Signature = Readonly<{
  /** For `(name := value)`; "_" where there is none. */
  names: readonly string[];
  /** One list, or several after `Arguments f {A} x, A x`; none if nothing is implicit. */
  implicits: readonly (readonly Implicitness[])[];
  scopes: readonly (ScopeName | null)[];
  /** The classes of the arguments' types, if `scopes` were inferred from them. */
  classes?: readonly (TypeClassName | null)[];
  /** How many arguments stand before the `&` of `Arguments`. */
  bidirectional?: number;
}>;

/** A parameter of a notation, with the scopes in which its argument is read. */
export type NotationParameter = Readonly<{
  variable: Variable;
  /** For the argument's head alone. */
  headScope?: ScopeName;
  /** For the whole argument, innermost first. */
  scopes: readonly ScopeName[];
}>;

/** What a notation or an abbreviation means. `parameters[i]` receives `args[i]` of a use. */
export type Interpretation = Readonly<{ parameters: readonly NotationParameter[]; body: Template }>;

/** Without a `parser`, `type` is built in: nat, positive, N, Z, Q, int, float, string, ascii or byte. */
export type LiteralNotation = Readonly<{ type: GlobalName; parser?: Term }>;

export type Meaning =
  /** A constant, an inductive type, a constructor or a section variable. */
  Readonly<{ kind: "term"; term: Term }> | Readonly<{ kind: "notation"; interpretation: Interpretation }>;

export type LiteralMeaning =
  | Readonly<{ kind: "literal"; notation: LiteralNotation }>
  | Readonly<{ kind: "notation"; interpretation: Interpretation }>;

/** `fields` has the let-bound ones too, marked `defined`. A field without a projection has only its name. */
export type RecordInfo = Readonly<{
  inductive: GlobalName;
  fields: readonly Readonly<{ name: string; projection?: GlobalName; defined: boolean }>[];
}>;

/** `term` takes `parameterCount` arguments and then the value to convert. An `identity` leaves no trace. */
export type Coercion = Readonly<{
  term: Term;
  source: TypeClassName;
  target: TypeClassName;
  parameterCount: number;
  identity: boolean;
}>;

/** Lower priorities are tried first. The default is the number of premises. A `Hint Extern` is a `tactic`. */
export type ClassInstance = Readonly<{ term: Term; priority?: number; tactic?: boolean }>;

/** `instance` is the canonical structure whose `projection` has a value with the head `key`. */
export type CanonicalEntry = Readonly<{ projection: GlobalName; key: string; instance: Term }>;

export interface Globals {
  readonly env: Environment;

  resolve(name: string): Meaning | undefined;
  /** Whether Coq's library has this name, which the built-in library leaves out. */
  isOmitted(name: string): boolean;
  /** Throws the error for a name that `resolve` does not know. `locals` are further candidates to suggest. */
  unknownName(name: Name, locals: readonly string[]): never;
  /** Likewise, for a notation that has no meaning in the open scopes, and for a `%key` that names no scope. */
  unknownNotation(key: string, span: Span): never;
  unknownScopeKey(key: Name): never;
  /** `head` is a term that `resolve` could give. */
  signature(head: Term): Signature | undefined;

  /** Looks in `scopes`, first to last, and then in the open scopes and among the notations that have none. */
  notation(key: string, scopes: readonly ScopeName[]): Interpretation | undefined;
  /** Likewise; in each scope a notation whose key is `text` comes before the scope's way to read literals. */
  literal(
    kind: "number" | "string",
    text: string,
    scopes: readonly ScopeName[],
    accepts?: (notation: Interpretation) => boolean,
  ): LiteralMeaning | undefined;
  /** The scope of `%key`. */
  delimitedScope(key: string): ScopeName | undefined;
  /** The scope that `Bind Scope` gave to a class. */
  boundScope(typeClass: TypeClassName): ScopeName | undefined;

  /** By the name of the record type, or of one of its projections. */
  record(name: GlobalName): RecordInfo | undefined;
  /** Oldest first. */
  coercionsFrom(source: TypeClassName): readonly Coercion[];
  isClass(name: GlobalName): boolean;
  /** Whether instance search leaves the constant folded: after `Typeclasses Opaque`, and by default for a class. */
  isOpaqueForClasses(name: GlobalName): boolean;
  /** Newest first, section variables and the projections of `:>` fields included. */
  instances(className: GlobalName): readonly ClassInstance[];
  /** Those of `Hint Mode`, with a character for each argument: `+`, `!` or `-`. */
  modes(className: GlobalName): readonly string[];
  /** Oldest first. */
  canonicals(projection: GlobalName): readonly CanonicalEntry[];

  /** The type that `Implicit Types` gives to a variable of exactly this name. */
  implicitType(name: string): Term | undefined;
  /** Whether `Generalizable` covers exactly this name. */
  isGeneralizable(name: string): boolean;
  /** A flag by the name that `Set` takes, such as "Implicit Arguments"; undefined if it was never set or unset. */
  flag(name: string): boolean | undefined;

  /** For messages. The term may have locals and metavariables. `explicit` shows its implicit arguments too. */
  print(term: Term, explicit?: boolean): string;
  warn(warning: Diagnostic): void;
}
