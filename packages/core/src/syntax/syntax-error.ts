/** Words a syntax error: what was expected and found, and where the tokens give it away, the likely cause. */
import type { Diagnostic, Label } from "../diagnostics/diagnostic.ts";
import { quote } from "../diagnostics/wording.ts";
import { isIdentifier } from "./lexer/characters.ts";
import type { Token } from "./lexer/lexer.ts";
import type { Parser } from "./parser.ts";

const listHint = "For lists in brackets, add `Require Import List. Import ListNotations.` at the top.";
const comparisonHint = "For `=?`, `<?` and `<=?`, add `Require Import Arith.` (or `ZArith`) at the top.";

/** By the text at the error, and what would have to be a notation for that text to be right. */
const hints: readonly Readonly<{ text: RegExp; unless?: string; hint: string }>[] = [
  { text: /^\[(?!\|)/, unless: "[ _ ]", hint: listHint },
  { text: /^(?:=|<|<=)\?/, unless: "_ =? _", hint: comparisonHint },
  { text: /^==(?![=>])/, unless: "_ == _", hint: "Equality is `=` as a proposition, and `=?` as a boolean test." },
  { text: /^!=/, unless: "_ != _", hint: "Inequality is `<>` as a proposition, and `negb (x =? y)` as a test." },
  { text: /^[→∀∃λ∧∨¬≠≤≥↔]/, unless: "_ → _", hint: "For mathematical symbols, add `Require Import Utf8.` at the top." },
  { text: /^[“”‘’]/, hint: 'This is a typographic quotation mark. Strings are written between plain ones: `"`.' },
  { text: /^(?:\/\/|\/\*|--|# )/, hint: "Comments are written `(* like this *)`." },
  { text: /^\*\)/, hint: "This `*)` closes no comment." },
  { text: /^\.(?:[^\s.(]|\(\*)/, hint: "A full stop ends a sentence only when a space or a new line follows it." },
];

/** What people write, out of another language's habit, in place of the expected token. */
const confusions: Readonly<Record<string, readonly string[]>> = {
  "`:=`": ["="],
  "`=>`": ["->", ",", ":="],
  "`,`": ["=>"],
  "`with`": ["of"],
};

function describe({ kind, text }: Token): string {
  if (kind === "end-of-file") return "the end of the file";
  if (kind === "stop") return "the end of the sentence";
  if (kind === "string") return "a string";
  if (kind === "unknown" && /[\p{C}\p{Z}\p{M}]/u.test(text)) {
    return `the invisible character U+${text.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`;
  }
  return quote(text);
}

/** Looks at the whole run of symbols around the error, since `=?` without its notation is read as `=` and `?`. */
function hintFor(parser: Parser, what: string): string | undefined {
  const { token, file, grammar } = parser;
  const previous = parser.consumed().at(-1);
  const starts = previous?.end === token.start ? [previous.start, token.start] : [token.start];
  for (const start of starts) {
    const source = file.text.slice(start, start + 4);
    const known = hints.find(({ text, unless }) => text.test(source) && !(unless && grammar.rule(unless)));
    if (known) return known.hint;
  }
  if (confusions[what]?.includes(token.text)) return `Write ${what} here, not ${quote(token.text)}.`;
  if (what === "a name" && token.kind === "keyword" && isIdentifier(token.text)) {
    return `${quote(token.text)} is a reserved word, so it cannot be a name.`;
  }
  return token.kind === "unknown" ? "No notation in force has this symbol. Is an `Import` missing?" : undefined;
}

function unclosed(parser: Parser): Omit<Diagnostic, "severity" | "code"> {
  const { kind, start } = parser.token;
  const isComment = kind === "open-comment";
  return {
    title: `This ${isComment ? "comment" : "string"} is never closed`,
    primary: { span: { file: parser.file, start, end: start + (isComment ? 2 : 1) } },
    hint: isComment
      ? 'Close it with `*)`. Comments nest, and a `"` inside one opens a string, which must be closed too.'
      : 'Close it with `"`. Inside a string, a quotation mark is written `""`; a backslash escapes nothing.',
  };
}

function openingLabel(parser: Parser, opening: number | undefined): Label[] {
  const token = parser.consumed().findLast(({ start }) => start === opening);
  if (token?.kind !== "keyword") return [];
  return [{ span: parser.spanOf(token), label: `this ${quote(token.text)} is not finished` }];
}

export function explainSyntaxError(parser: Parser, what: string, opening?: number): Diagnostic {
  const { token } = parser;
  const header = { severity: "error", code: "syntax" } as const;
  if (token.kind === "open-comment" || token.kind === "open-string") return { ...header, ...unclosed(parser) };
  const span = token.kind === "end-of-file" ? parser.spanFrom(parser.previousEnd) : parser.spanOf(token);
  return {
    ...header,
    title: `Expected ${what}, but found ${describe(token)}`,
    primary: { span },
    related: openingLabel(parser, opening),
    hint: hintFor(parser, what),
  };
}
