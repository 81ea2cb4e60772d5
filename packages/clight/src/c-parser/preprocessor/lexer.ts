import type { SourceFile, Span } from "@bantam/core";
import { limits, reject, requireWithin } from "../errors.ts";

export type Token = Readonly<{
  /** "other" is a stray character, which is an error only if it outlasts preprocessing. */
  kind: "name" | "number" | "string" | "character" | "punctuator" | "other" | "end";
  text: string;
  span: Span;
  startsLine: boolean;
  followsSpace: boolean;
  /** Whether another preprocessor's line markers say that it comes from a header of the system. */
  isSystem?: boolean;
}>;

const patterns: readonly (readonly [Token["kind"], RegExp])[] = [
  ["name", /[A-Za-z_]\w*/y],
  ["number", /\.?\d[\w.]*/y],
  ["punctuator", /\.\.\.|<<=|>>=|->|\+\+|--|<<|>>|&&|\|\||##|[-+*/%&|^<>=!]=?|[[\](){}.~?:;,#]/y],
];
const signedExponent = /(?<=[eEpP])[-+][\w.]*/y;

/** Where the match of `pattern` at `start` ends; `start` if there is none. */
function matchEnd(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

/** Where the first `terminator` without a backslash before it lies, or else the end of the line. */
function scanTo(text: string, start: number, terminator: string): number {
  let at = start;
  while (at < text.length && text[at] !== terminator && text[at] !== "\n") at += text[at] === "\\" ? 2 : 1;
  return Math.min(at, text.length);
}

function scanToken(text: string, start: number): readonly [Token["kind"], number] {
  const first = text[start];
  if (first === '"' || first === "'") {
    const end = scanTo(text, start + 1, first);
    return text[end] === first ? [first === '"' ? "string" : "character", end + 1] : ["other", end];
  }
  for (const [kind, pattern] of patterns) {
    let end = matchEnd(pattern, text, start);
    if (end === start) continue;
    while (kind === "number" && matchEnd(signedExponent, text, end) > end) end = signedExponent.lastIndex;
    return [kind, end];
  }
  return ["other", start + String.fromCodePoint(text.codePointAt(start) ?? 0).length];
}

/** Splits a file into preprocessing tokens, the last of which is "end". */
export function tokenise(file: SourceFile): Token[] {
  const { text } = file;
  const tokens: Token[] = [];
  let startsLine = true;
  let previousEnd = 0;
  for (let start = 0; start < text.length; ) {
    if (" \t\r\f\v\n".includes(text[start])) {
      startsLine ||= text[start] === "\n";
      start++;
    } else if (text.startsWith("\\\n", start)) {
      if (/^\w\\\n\w$/.test(text.slice(start - 1, start + 3))) {
        reject({ file, start, end: start + 1 }, "A line cannot be continued in the middle of a token");
      }
      start += 2;
    } else if (text.startsWith("//", start)) start = scanTo(text, start, "\n");
    else if (text.startsWith("/*", start)) {
      const end = text.indexOf("*/", start + 2);
      if (end < 0) reject({ file, start, end: start + 2 }, "This comment is never closed");
      start = end + 2;
    } else {
      const [kind, end] = scanToken(text, start);
      const span = { file, start, end };
      requireWithin(span, tokens.length, limits.tokens, "The number of tokens");
      requireWithin(span, end - start, limits.tokenLength, "The length of this token");
      tokens.push({ kind, text: text.slice(start, end), span, startsLine, followsSpace: start > previousEnd });
      startsLine = false;
      start = end;
      previousEnd = end;
    }
  }
  const span = { file, start: text.length, end: text.length };
  tokens.push({ kind: "end", text: "", span, startsLine: true, followsSpace: true });
  return tokens;
}
