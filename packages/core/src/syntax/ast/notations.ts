/** The parts of `Notation`, `Reserved Notation` and `where` that describe syntax. */
import type { Span } from "../../diagnostics/source.ts";
import type { Name, Term } from "./terms.ts";

export type Associativity = "left" | "right" | "none";

/** `at level 50` or `at next level`. */
export type EntryLevel = number | "next";

/** How one variable of a notation is read. */
export type VariableEntry =
  /** `custom` names an entry made by `Declare Custom Entry`; `constr` is set when that word is written. */
  | Readonly<{ kind: "term"; level?: EntryLevel; custom?: string; constr?: boolean }>
  | Readonly<{ kind: "ident" | "name" | "global" | "bigint" | "binder" | "closed-binder" }>
  | Readonly<{ kind: "pattern"; level?: number }>;

export type NotationModifiers = Readonly<{
  level?: number;
  associativity?: Associativity;
  /** `in custom NAME`. */
  custom?: string;
  entries: readonly Readonly<{ variable: Name; entry: VariableEntry }>[];
  only?: "parsing" | "printing";
  format?: string;
}>;

/** The quoted text of a notation, with its modifiers. */
export type NotationSyntax = Readonly<{ span: Span; text: string; modifiers: NotationModifiers }>;

/** `"x + y" := body (modifiers) : scope`. */
export type NotationDefinition = Readonly<{ syntax: NotationSyntax; body: Term; scope?: Name }>;
