/** What a notation adds to the grammar, as plain JSON, so that a precompiled library can store it. */

/** The entry of ordinary terms and patterns. Custom entries go by their own names. */
export const MAIN_ENTRY = "constr";

/** Above every level that a notation can have. */
export const TOP_LEVEL = 1_000_000;

/** A term whose outermost notation has at most this level. "At next level" is one below the rule's own. */
export type Subterm = Readonly<{ kind: "term"; entry: string; level: number }>;

export type RuleSymbol =
  /** An identifier is `reserved` only where it could otherwise be read as a term. */
  | Readonly<{ kind: "token"; text: string; reserved: boolean }>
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
  /** What the rule demands of its level, all of whose rules must agree. */
  associativity?: "left" | "right";
  symbols: readonly RuleSymbol[];
  /** False for `only printing` and for numerals. */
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

/** Only a variable is written `_` in a key. */
const tokenKey = (text: string): string => (text === "_" ? "'_'" : text);

function symbolKey(symbol: RuleSymbol): string {
  if (symbol.kind === "token") return tokenKey(symbol.text);
  if (symbol.kind !== "terms" && symbol.kind !== "binders") return "_";
  const separator = symbol.separator.map(tokenKey);
  return ["_", ...separator, "..", ...separator, "_"].join(" ");
}

/** "_ + _", or in the custom entry `e`, "e:  _ + _", whose two spaces no tokens can imitate. */
export function keyOf(entry: string, symbols: readonly RuleSymbol[]): string {
  const key = symbols.map(symbolKey).join(" ");
  // The key of `"- 1"` is the text of the numeral that it gives a meaning to.
  return entry === MAIN_ENTRY ? key.replace(/^- (?=\d\S*$)/, "-") : `${entry}:  ${key}`;
}

export function argumentKind({ kind }: RuleSymbol): NotationVariable["kind"] {
  if (kind === "terms" || kind === "binders") return kind;
  return kind === "term" || kind === "global" || kind === "bigint" ? "term" : "binder";
}
