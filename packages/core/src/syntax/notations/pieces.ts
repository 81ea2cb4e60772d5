/** Splits the quoted text of a notation into its tokens and variables. */
import { fail } from "../../diagnostics/diagnostic.ts";
import type { Span } from "../../diagnostics/source.ts";
import type { NotationSyntax } from "../ast.ts";
import { isIdentifier } from "../lexer/characters.ts";

export type Piece =
  | Readonly<{ kind: "token"; text: string }>
  | Readonly<{ kind: "variable"; name: string }>
  /** `name separator .. separator last`. */
  | Readonly<{ kind: "list"; name: string; last: string; separator: readonly string[] }>;

export function refuseNotation({ span }: Readonly<{ span: Span }>, title: string, hint?: string): never {
  return fail({ code: "bad-notation", title, primary: { span }, hint });
}

const MAX_WORDS = 500;
/** Each list doubles the paths of a rule. */
const MAX_LISTS = 8;

const isVariable = (word: string): boolean => word !== "_" && isIdentifier(word);

export const unquoteToken = (word: string): string => (/^'.+'$/s.test(word) ? word.slice(1, -1) : word);

export function splitNotation(syntax: NotationSyntax): Piece[] {
  const words = syntax.text.split(/[ \t\n]+/).filter((word) => word !== "");
  if (words.length === 0) refuseNotation(syntax, "A notation needs at least one symbol");
  if (words.length > MAX_WORDS || words.filter((word) => word === "..").length > MAX_LISTS) {
    const title = `A notation can have at most ${MAX_WORDS} symbols and ${MAX_LISTS} lists`;
    fail({ code: "limit", title, primary: { span: syntax.span } });
  }
  if (words.includes("_")) refuseNotation(syntax, "In a notation, `_` must be quoted", "Write `'_'`.");
  const pieces: Piece[] = [];
  for (let at = 0; at < words.length; at++) {
    const word = words[at];
    if (word !== "..") {
      pieces.push(isVariable(word) ? { kind: "variable", name: word } : { kind: "token", text: unquoteToken(word) });
      continue;
    }
    const [first, ...tokens] = pieces.splice(pieces.findLastIndex(({ kind }) => kind !== "token"));
    const separator = tokens.flatMap((piece) => (piece.kind === "token" ? [piece.text] : []));
    const repeats = separator.every((text, index) => text === unquoteToken(words[at + 1 + index] ?? ""));
    at += separator.length + 1;
    if (first?.kind !== "variable" || !repeats || !isVariable(words[at] ?? "")) {
      const hint = "Write a variable and the same separator on each side, as in `[ x ; .. ; y ]`.";
      refuseNotation(syntax, "The two sides of `..` do not match", hint);
    }
    pieces.push({ kind: "list", name: first.name, last: words[at], separator });
  }
  return pieces;
}
