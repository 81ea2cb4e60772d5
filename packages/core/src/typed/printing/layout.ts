/** Code as blocks of lines, for languages whose formatters put a construct on one line or else each part on its own. */

export type Block = readonly string[];

export const indent = (block: Block, width = 4): Block => block.map((line) => line && " ".repeat(width) + line);

/** The blocks one under another, with `gap` empty lines between them. */
export const stack = (blocks: readonly Block[], gap = 0): Block =>
  blocks.flatMap((block, at) => (at === 0 ? block : [...Array<string>(gap).fill(""), ...block]));

/** The blocks on one line, if each is one line and together they fit. */
export function inline(blocks: readonly Block[], separator: string, width = 100): string | undefined {
  if (blocks.some(({ length }) => length > 1)) return undefined;
  const line = blocks.map(([only]) => only).join(separator);
  return line.length <= width ? line : undefined;
}

/** Adds to the start of the first line and to the end of the last, and moves no line. */
export const between = (before: string, block: Block, after = ""): Block =>
  block.map((line, at) => (at === 0 ? before : "") + line + (at === block.length - 1 ? after : ""));
