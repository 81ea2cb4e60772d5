/** The user's names and words, made safe to write into C. */

const utf8 = new TextEncoder();

/** Only letters, digits and `_` are left: `Map.find'` becomes `Map_find_`, and `α` becomes `u3b1`. */
export const identifier = (name: string): string =>
  name.replace(/\W/gu, (character) => (character < "\x80" ? "_" : `u${character.codePointAt(0)?.toString(16)}`));

/** Octal escapes, unlike hexadecimal ones, end after three digits. `?` could start a trigraph. */
export function stringLiteral(text: string): string {
  const escaped = text.replace(/[^ -~]|["\\?]/gu, (character) =>
    Array.from(utf8.encode(character), (byte) => `\\${byte.toString(8).padStart(3, "0")}`).join(""),
  );
  return `"${escaped}"`;
}

/** Nothing in the text can end the comment, open another, or join its lines. */
export function comment(...paragraphs: readonly (string | undefined)[]): string {
  const lines = paragraphs
    .flatMap((paragraph) => paragraph?.split(/\r\n?|\n/) ?? [])
    .map((line) =>
      line
        .replace(/[\p{Cc}\p{Cf}]/gu, " ")
        .replace(/\*(?=\/)|\/(?=\*)|\?(?=\?)/g, "$& ")
        .trimEnd()
        .replace(/\\$/, "\\ ."),
    );
  return lines.length === 1
    ? `/* ${lines[0]} */\n`
    : `/*\n${lines.map((line) => `${` * ${line}`.trimEnd()}\n`).join("")} */\n`;
}

/** C has no empty arrays, so `filler` stands in for no items. */
export const arrayDefinition = (declaration: string, items: readonly string[], filler: string): string =>
  `${declaration}[] = {\n${(items.length > 0 ? items : [filler]).map((item) => `  ${item},\n`).join("")}};\n`;
