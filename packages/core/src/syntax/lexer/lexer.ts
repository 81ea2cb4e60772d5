/** Cuts tokens off the text one at a time, since each sentence may change the keywords. It never throws. */
import { characterAt, identifierEnd, isBlank, isDigit } from "./characters.ts";
import { commentEnd, stringEnd } from "./comments.ts";
import type { Keywords } from "./keywords.ts";
import { numeralEnd } from "./numeral.ts";

export type TokenKind =
  | "identifier"
  /** A dotted name, such as `Nat.add`. */
  | "qualified"
  | "keyword"
  | "numeral"
  | "string"
  /** The `.` or `...` that ends a sentence. */
  | "stop"
  /** A character that begins no keyword. */
  | "unknown"
  | "open-comment"
  | "open-string"
  | "end-of-file";

/** `text` is as written, so a string keeps its quotation marks and can never be taken for a keyword. */
export type Token = Readonly<{ kind: TokenKind; text: string; start: number; end: number }>;

const QUOTE = 0x22;
const OPEN_PARENTHESIS = 0x28;
const STAR = 0x2a;
const DOT = 0x2e;

const opensComment = (text: string, at: number): boolean =>
  text.charCodeAt(at) === OPEN_PARENTHESIS && text.charCodeAt(at + 1) === STAR;

/** Skips blanks and comments, but stops at a comment that never closes. */
export function skipBlanks(text: string, from: number): number {
  for (let at = from; ; ) {
    while (isBlank(text.charCodeAt(at))) at++;
    const end = opensComment(text, at) ? commentEnd(text, at) : -1;
    if (end === -1) return at;
    at = end;
  }
}

const token = (kind: TokenKind, text: string, start: number): Token => ({
  kind,
  text,
  start,
  end: start + text.length,
});

function scanName(text: string, start: number, firstEnd: number, keywords: Keywords): Token {
  const word = text.slice(start, firstEnd);
  const keyword = keywords.longestAt(text, start, word);
  if (keyword) return token("keyword", keyword, start);
  let end = firstEnd;
  while (text.charCodeAt(end) === DOT) {
    const fieldEnd = identifierEnd(text, end + 1);
    if (fieldEnd === end + 1 || end + (keywords.longestAt(text, end, ".")?.length ?? 0) >= fieldEnd) break;
    end = fieldEnd;
  }
  return end === firstEnd ? token("identifier", word, start) : token("qualified", text.slice(start, end), start);
}

function scanSymbol(text: string, start: number, keywords: Keywords): Token {
  const character = characterAt(text, start);
  const keyword = keywords.longestAt(text, start, character);
  if (!keyword) return token("unknown", character, start);
  if (keyword !== "." && keyword !== "...") return token("keyword", keyword, start);
  const end = start + keyword.length;
  return token(end === text.length || isBlank(text.charCodeAt(end)) ? "stop" : "unknown", keyword, start);
}

/** The first token at or after `from`. */
export function scanToken(text: string, from: number, keywords: Keywords): Token {
  const start = skipBlanks(text, from);
  if (start >= text.length) return token("end-of-file", "", text.length);
  const nameEnd = identifierEnd(text, start);
  if (nameEnd > start) return scanName(text, start, nameEnd, keywords);
  const code = text.charCodeAt(start);
  if (isDigit(code)) return token("numeral", text.slice(start, numeralEnd(text, start)), start);
  if (code === QUOTE) {
    const end = stringEnd(text, start);
    return end === -1 ? token("open-string", text.slice(start), start) : token("string", text.slice(start, end), start);
  }
  return opensComment(text, start)
    ? token("open-comment", text.slice(start), start)
    : scanSymbol(text, start, keywords);
}

export const stringValue = ({ text }: Token): string => text.slice(1, -1).replaceAll('""', '"');

export const endsSentence = ({ kind }: Token): boolean => kind === "stop" || kind === "end-of-file";
