/** A JSDoc comment and a line break, or nothing if there are no paragraphs. Their text cannot end the comment. */
export function docComment(paragraphs: readonly (string | undefined)[]): string {
  const lines = paragraphs
    .filter((paragraph) => paragraph)
    .join("\n\n")
    .replaceAll("*/", "*\\/")
    .split("\n");
  if (lines.length > 1) return `/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join("\n")}\n */\n`;
  return lines[0] === "" ? "" : `/** ${lines[0]} */\n`;
}

export const indent = (text: string): string => text.replace(/^(?=.)/gm, "  ");
