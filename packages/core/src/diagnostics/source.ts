/** A decoded source text. Lines end in "\n" alone, whatever the file on disk used. */
export type SourceFile = Readonly<{ path: string; text: string }>;

/** A range of UTF-16 offsets into `file.text`; `end` is exclusive. */
export type Span = Readonly<{ file: SourceFile; start: number; end: number }>;

/** Both count from 1, and columns count characters rather than code units. */
export type Position = Readonly<{ line: number; column: number }>;

export function positionAt(file: SourceFile, offset: number): Position {
  let line = 1;
  let lineStart = 0;
  for (let at = file.text.indexOf("\n"); at !== -1 && at < offset; at = file.text.indexOf("\n", at + 1)) {
    line++;
    lineStart = at + 1;
  }
  return { line, column: [...file.text.slice(lineStart, offset)].length + 1 };
}

export const joinSpans = (first: Span, last: Span): Span => ({ file: first.file, start: first.start, end: last.end });
