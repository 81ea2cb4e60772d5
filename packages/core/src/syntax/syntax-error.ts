/** Words a syntax error: what was expected and found, and where the tokens give it away, the likely cause. */
import type { Diagnostic, Label } from "../diagnostics/diagnostic.ts";
import { quote } from "../diagnostics/wording.ts";
import { hintFor } from "./hints.ts";
import type { Token } from "./lexer/lexer.ts";
import type { Parser } from "./parser.ts";

function describe({ kind, text }: Token): string {
  if (kind === "end-of-file") return "the end of the file";
  if (kind === "stop") return "the end of the sentence";
  if (kind === "string") return "a string";
  if (kind === "unknown" && text === ".") return "a `.` with no space after it";
  if (kind === "unknown" && /[\p{C}\p{Z}\p{M}]/u.test(text)) {
    return `the invisible character U+${text.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`;
  }
  return quote(text);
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
