/**
 * What a command leaves behind, besides kernel declarations. A module is a list of entries, and `Require`, `Import`
 * and `Include` replay them. They are plain data, so that libraries can be stored and functors applied by renaming.
 */
import type {
  CanonicalEntry,
  ClassInstance,
  Coercion,
  Interpretation,
  LiteralNotation,
  RecordInfo,
  ScopeName,
  Signature,
  TypeClassName,
} from "../elaborator/globals.ts";
import type { GlobalName, Term } from "../kernel/term.ts";
import type { GrammarRule } from "../syntax/notations/rule.ts";
import type { Reference } from "./reference.ts";

type Form<Kind extends string, Fields = unknown> = Readonly<{ kind: Kind } & Fields>;

export type Target =
  | Reference
  | Form<"abbreviation", { interpretation: Interpretation; onlyParsing: boolean }>
  /** Its declaration was refused, so whatever uses it fails without a message of its own. */
  | Form<"broken">
  /** Its statement needs a part of Coq's library that Bantam lacks, or it is defined by `library`, which is one. */
  | Form<"deferred", { library?: string }>;

/** `Import(notations) M` keeps some categories of entry, and `Import M(a, b)` some names. */
export type ImportFilter = Readonly<{
  categories?: Readonly<{ except: boolean; names: readonly string[] }>;
  only?: readonly string[];
}>;

export type OptionValue = boolean | number | string;

export type NotationEntry = Form<
  "notation",
  {
    key: string;
    scope?: ScopeName;
    /** Absent if the body was refused. */
    interpretation?: Interpretation;
    only?: "parsing" | "printing";
  }
>;

/** These take effect on `Import`. */
export type SyntaxEntry =
  | Form<"rule", { rule: GrammarRule }>
  | Form<"custom-entry", { name: string }>
  | NotationEntry
  | Form<"literal", { literal: "number" | "string"; scope: ScopeName; notation: LiteralNotation }>
  | Form<"open-scope" | "close-scope" | "undelimit-scope", { scope: ScopeName }>
  | Form<"delimit-scope", { scope: ScopeName; key: string }>
  | Form<"bind-scope", { scope: ScopeName; typeClass: TypeClassName }>;

/** With `global`, an entry takes effect on `Require` already. */
export type Entry =
  /** `Import` does not shorten a `local` name. */
  | Form<"name", { name: string; target: Target; local?: boolean }>
  | Form<"module", { name: string; module: Module }>
  /** A library is given by its name. */
  | Form<"export", { module: Module | string; filter?: ImportFilter }>
  | Form<"signature", { of: Reference; signature: Signature }>
  | Form<"declare-scope", { scope: ScopeName }>
  | Form<"record", { record: RecordInfo }>
  | Form<"class", { name: GlobalName }>
  | Form<"instance", { className: GlobalName; instance: ClassInstance; global: boolean }>
  | Form<"mode", { className: GlobalName; mode: string; global: boolean }>
  | Form<"coercion", { coercion: Coercion }>
  | Form<"canonical", { canonical: CanonicalEntry }>
  | Form<"implicit-type", { name: string; type: Term }>
  | Form<"generalizable", { variables: "all" | "none" | readonly string[] }>
  | Form<"option", { name: string; value: OptionValue; global: boolean }>
  | Form<"opacity", { name: GlobalName; opaque: boolean; forClasses: boolean }>
  | Form<"polymorphism">
  | SyntaxEntry;

export type EntryOf<Kind extends Entry["kind"]> = Entry & Readonly<{ kind: Kind }>;

/**
 * A module, a module type or a functor. All three are checked once, against axioms that stand for their parameters,
 * and are instantiated by copying their `globals` under new names.
 */
export type Module = Readonly<{
  /** A "broken" one was refused, like a broken name. */
  sort: "module" | "type" | "library" | "broken";
  /** Begins the names of its `globals`. */
  path: string;
  parameters: readonly Module[];
  entries: readonly Entry[];
  /** The kernel declarations that it made, in order, with those of its parameters and submodules. */
  globals: readonly GlobalName[];
}>;

/** Whether its fields can be used, as those of a functor or a module type cannot. */
export const isStructure = ({ sort, parameters }: Module): boolean => sort !== "type" && parameters.length === 0;
