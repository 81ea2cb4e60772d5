/** What a notation adds to the grammar, as plain JSON, so that a precompiled library can store it. */
import type { Associativity } from "../ast.ts";

/** The entry of ordinary terms and patterns. Custom entries go by their own names. */
export const MAIN_ENTRY = "constr";

/** Where a subterm is read: at the rule's own level ("self"), at the next tighter one, or at a given one. */
export type SubtermLevel = number | "self" | "next";

export type Subterm = Readonly<{ kind: "term"; entry: string; level: SubtermLevel }>;

export type RuleSymbol =
  | Readonly<{ kind: "token"; text: string }>
  | Subterm
  /** `x ; .. ; y`. */
  | Readonly<{ kind: "terms"; item: Subterm; separator: readonly string[] }>
  | Readonly<{ kind: "ident" | "name" | "global" | "bigint" | "binder" | "closed-binder" }>
  | Readonly<{ kind: "pattern"; level: number }>
  /** `x .. y`. When `open`, `a b : T` needs no parentheses. */
  | Readonly<{ kind: "binders"; open: boolean; separator: readonly string[] }>;

export type GrammarRule = Readonly<{
  key: string;
  entry: string;
  level: number;
  associativity?: Associativity;
  symbols: readonly RuleSymbol[];
  /** False for `only printing`, for numerals, and for what another rule already reads, such as `{ A } + { B }`. */
  parsed: boolean;
  format?: string;
}>;

export type NotationVariable = Readonly<{
  name: string;
  /** The kind of the argument that a use supplies. */
  kind: "term" | "terms" | "binder" | "binders";
  /** In `x ; .. ; y`, which is one variable named `x`, the name `y`. */
  last?: string;
}>;

export type DeclaredNotation = Readonly<{
  key: string;
  variables: readonly NotationVariable[];
  rule: GrammarRule;
}>;
