/** Cuts out the source lines that a label covers, and measures where its underline falls in a terminal. */
import type { Label } from "./diagnostic.ts";
import { positionAt } from "./source.ts";

/** `column` and `width` place the underline in `text`, in terminal cells. */
export type ExcerptLine = Readonly<{ number: number; text: string; column: number; width: number; label?: string }>;

const MAX_LINE_LENGTH = 160;
/** How much of an overlong line is kept on each side of the underline. */
const MARGIN = 40;
/** Of a longer span, only the first lines and the last are shown. */
const MAX_LINES = 4;

const controls = /[\p{Cc}\p{Cs}\p{Bidi_Control}]/gu;
const zeroWidth = /[\p{Mn}\p{Me}\p{Cf}]/u;
const doubleWidth = /[\p{Emoji_Presentation}\p{sc=Han}\u3000-\u30ff\uac00-\ud7a3\uff01-\uff60]/u;

/** Source text must not be able to steer the terminal that shows it. */
export const printable = (text: string): string => text.replaceAll("\t", "    ").replace(controls, "\ufffd");

function cellsOf(text: string): number {
  let cells = 0;
  for (const character of text) cells += zeroWidth.test(character) ? 0 : doubleWidth.test(character) ? 2 : 1;
  return cells;
}

const keepStart = (text: string, length: number): string => (text.length > length ? `${text.slice(0, length)}…` : text);
const keepEnd = (text: string, length: number): string => (text.length > length ? `…${text.slice(-length)}` : text);

function underline(number: number, line: string, from: number, to: number): ExcerptLine {
  const parts = [line.slice(0, from), line.slice(from, to), line.slice(to)];
  const [before, inside, after] = (
    line.length > MAX_LINE_LENGTH
      ? [keepEnd(parts[0], MARGIN), keepStart(parts[1], 2 * MARGIN), keepStart(parts[2], MARGIN)]
      : parts
  ).map(printable);
  return { number, text: before + inside + after, column: cellsOf(before), width: cellsOf(inside) };
}

export function excerpt({ span, label }: Label): ExcerptLine[] {
  const { text } = span.file;
  const end = span.start + text.slice(span.start, span.end).trimEnd().length;
  const firstStart = span.start === 0 ? 0 : text.lastIndexOf("\n", span.start - 1) + 1;
  const lastEnd = text.indexOf("\n", end);
  const lines = text.slice(firstStart, lastEnd === -1 ? text.length : lastEnd).split("\n");
  const last = lines.length - 1;
  const lastStart = (lastEnd === -1 ? text.length : lastEnd) - lines[last].length;
  const firstNumber = positionAt(span.file, span.start).line;
  const shown = lines.length <= MAX_LINES ? [...lines.keys()] : [0, 1, last];
  return shown.map((index) => {
    const line = lines[index];
    const from = index === 0 ? span.start - firstStart : line.length - line.trimStart().length;
    const marked = underline(firstNumber + index, line, from, index === last ? end - lastStart : line.trimEnd().length);
    return index === last ? { ...marked, width: Math.max(1, marked.width), label } : marked;
  });
}
