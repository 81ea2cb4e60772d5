/** Which characters make up identifiers, as Coq classifies them. */

const letter = String.raw`\p{L}_\u00a0\u1dc0-\u1dff`;
/** Superscript digits are symbols, so that `x²` can be a notation; subscripts belong to identifiers. */
const superscript = String.raw`[\u00b2\u00b3\u00b9\u2070\u2074-\u2079]`;
const identifier = new RegExp(String.raw`[${letter}](?:[${letter}']|(?!${superscript})\p{N})*`, "uy");

export const isDigit = (code: number): boolean => code >= 0x30 && code <= 0x39;
export const isBlank = (code: number): boolean => code === 0x20 || code === 0x0a || code === 0x09 || code === 0x0d;

const isAsciiLetter = (code: number): boolean =>
  (code >= 0x61 && code <= 0x7a) || (code >= 0x41 && code <= 0x5a) || code === 0x5f;

/** The end of the identifier that begins at `start`, which is `start` if none does. */
export function identifierEnd(text: string, start: number): number {
  let at = start;
  let code = text.charCodeAt(at);
  if (isAsciiLetter(code)) {
    do code = text.charCodeAt(++at);
    while (isAsciiLetter(code) || isDigit(code) || code === 0x27);
  }
  if (!(code >= 0x80)) return at;
  identifier.lastIndex = start;
  return identifier.test(text) ? identifier.lastIndex : start;
}

export const isIdentifier = (text: string): boolean => text !== "" && identifierEnd(text, 0) === text.length;

export const characterAt = (text: string, at: number): string => String.fromCodePoint(text.codePointAt(at) ?? 0);
