/** The likely causes of syntax errors, each known by the text around the error. The first that fits is shown. */
import { noBreakSpaceHint, quote } from "../diagnostics/wording.ts";
import { isIdentifier } from "./lexer/characters.ts";
import type { Parser } from "./parser.ts";

/** Every condition that is present must hold. */
type Cause = Readonly<{
  /** Matches the text from the offending token on, or from the token that touches it: `=?` may be `=` and `?`. */
  at?: RegExp;
  /** Matches the sentence before the offending token, as its tokens joined by spaces. */
  after?: RegExp;
  /** Matches the description of what was expected. */
  expected?: RegExp;
  /** A notation that would have made the text right. */
  without?: string;
  hint: string;
}>;

const causes: readonly Cause[] = [
  { after: /\\"(?: \S+){0,3}$/, hint: 'A backslash escapes nothing in a string. Write `""` for a quotation mark.' },
  {
    after: /^(?:\S+ )?(?:Notation|Infix) (?:"[^"]*"|[^":]*) := \S+$/,
    hint: "Put the body of a notation in parentheses.",
  },
  {
    at: /^\[(?!\|)/,
    without: "[ _ ]",
    hint: "For lists in brackets, add `Require Import List. Import ListNotations.` at the top.",
  },
  {
    at: /^(?:=|<|<=)\?/,
    without: "_ =? _",
    hint: "For `=?`, `<?` and `<=?`, add `Require Import Arith.` (or `ZArith`) at the top.",
  },
  { at: /^[→∀∃λ∧∨¬≠≤≥↔]/, without: "_ → _", hint: "For mathematical symbols, add `Require Import Utf8.` at the top." },
  { at: /^==(?![=>])/, without: "_ == _", hint: "Equality is `=` as a proposition, and `=?` as a boolean test." },
  { at: /^!=/, without: "_ != _", hint: "Inequality is `<>` as a proposition, and `negb (x =? y)` as a test." },
  { at: /^(?:<-|←)/, hint: "Coq has no built-in do-notation. Declare one with `Notation`, or import it." },
  { at: /^[“”‘’]/, hint: 'This is a typographic quotation mark. Strings are written between plain ones: `"`.' },
  { at: /^'.'/, hint: 'A character is written `"a"%char`, after `Require Import Ascii.`' },
  {
    at: /^[\p{C}\p{Z}\p{M}](?<![ \t\n])/u,
    hint: "Delete it. Such characters often come with text pasted from a web page.",
  },
  { at: /^\.[\p{C}\p{Z}](?<![ \t\n])/u, hint: "An invisible character follows this full stop. Delete it." },
  { at: /^(?:\/\/|\/\*|--|# )/, hint: "Comments are written `(* like this *)`." },
  { at: /^\*\)/, hint: "This `*)` closes no comment." },
  { at: /^\.(?:[^\s.(]|\(\*)/, hint: "A full stop ends a sentence only when a space or a new line follows it." },
  { at: /^(?:fun|forall|if|let|fix)\b/, hint: "As an argument, this needs parentheses around it." },
  {
    at: /^\(/,
    after: /\blet \((?: \S+ ,)*$/,
    hint: "For a nested pattern, write `let '((a, b), c) := …`, with a quote.",
  },
  { at: /^,/, expected: /^`:` and/, hint: "To take a pair apart, write `'(a, b)`, with a quote." },
  { at: /^\)/, expected: /^`:` and/, hint: "Give the type, as in `(x : nat)`, or leave out the parentheses." },
  { at: /^,/, expected: /^`]` or `;`/, hint: "The items of a list are separated by semicolons: `[1; 2]`." },
  {
    at: /^with\b/,
    after: /\{\| \S+$/,
    hint: "Coq 8.16 cannot update a record. Give every field, as in `{| x := 1; y := y r |}`.",
  },
  { at: /^,/, expected: /^`;`/, hint: "Fields are separated by semicolons." },
  {
    at: /^::/,
    expected: /^`;`/,
    hint: "Bantam reads Coq 8.16, where a field that is an instance is written with `:>`.",
  },
  { at: /^:=/, after: /\{ \S+$/, hint: "A record value is written `{| x := 1; y := 2 |}`, with bars." },
  { at: /^=(?!>)/, expected: /^`:=`/, hint: "Write `:=` here, not `=`." },
  { at: /^(?:->|,|:=)/, expected: /^`=>`/, hint: "Write `=>` here." },
  { at: /^=>/, expected: /^`,`/, hint: "The binders of `forall` and `exists` end with a comma." },
  { expected: /^`else`/, hint: "Every `if` needs an `else`, since it must have a value either way." },
  { expected: /^`in`/, hint: "A local definition is written `let x := value in body`." },
];

/** Enough to tell the causes apart, however long the sentence is. */
const TOKENS_OF_CONTEXT = 12;

export function hintFor(parser: Parser, expected: string): string | undefined {
  const { token, file, grammar } = parser;
  const before = parser.consumed().slice(-TOKENS_OF_CONTEXT);
  const previous = before.at(-1);
  const starts = previous?.end === token.start ? [previous.start, token.start] : [token.start];
  const texts = starts.map((start) => file.text.slice(start, start + 8));
  const sentence = before.map(({ text }) => text.slice(-100)).join(" ");
  if (/^a name|^`:` and/.test(expected) && token.kind === "keyword" && isIdentifier(token.text)) {
    return `${quote(token.text)} is a reserved word, so it cannot be a name.`;
  }
  const cause = causes.find(
    (each) =>
      texts.some((text) => each.at?.test(text) ?? true) &&
      (each.after?.test(sentence) ?? true) &&
      (each.expected?.test(expected) ?? true) &&
      !(each.without && grammar.rule(each.without)),
  );
  const otherwise =
    token.kind === "unknown" ? "No notation in force has this symbol. Is an `Import` missing?" : undefined;
  return noBreakSpaceHint(sentence + token.text) ?? cause?.hint ?? otherwise;
}
