/** Comments and strings: where they end, and the documentation and directives that comments carry. */
import type { SourceFile } from "../../diagnostics/source.ts";
import type { Comments, Directive } from "../ast.ts";

/** Just past the string that opens at `start`, or -1 if it never closes. Inside it, `""` is a quotation mark. */
export function stringEnd(text: string, start: number): number {
  let at = text.indexOf('"', start + 1);
  while (at !== -1 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at === -1 ? -1 : at + 1;
}

const commentMark = /\(\*|\*\)|"/g;

/** Just past the comment that opens at `start`, or -1. Comments nest, and a `*)` in a string does not close one. */
export function commentEnd(text: string, start: number): number {
  let depth = 0;
  commentMark.lastIndex = start;
  for (let mark = commentMark.exec(text); mark; mark = commentMark.exec(text)) {
    if (mark[0] === "(*") depth++;
    else if (mark[0] === "*)") {
      if (--depth === 0) return commentMark.lastIndex;
    } else {
      commentMark.lastIndex = stringEnd(text, mark.index);
      if (commentMark.lastIndex === -1) break;
    }
  }
  return -1;
}

type Range = Readonly<{ start: number; end: number }>;

/** The outermost comments between two offsets. One that never closes runs to the end of the text. */
export function* commentsIn(text: string, from: number, to: number): Generator<Range, undefined> {
  for (let start = from; start < to; ) {
    const isComment = text.startsWith("(*", start);
    const found = isComment ? commentEnd(text, start) : text[start] === '"' ? stringEnd(text, start) : start + 1;
    const end = found === -1 ? text.length : found;
    if (isComment) yield { start, end };
    start = end;
  }
  return undefined;
}

/** Later lines lose the indentation that they share. */
function dedent(text: string): string {
  const [first, ...rest] = text.trim().split("\n");
  const indent = rest.reduce((least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least), Infinity);
  return [first, ...rest.map((line) => line.slice(indent))].map((line) => line.trimEnd()).join("\n");
}

const noComments: Comments = { directives: [] };
/** `(** * Title *)` heads a part of the file, and documents no declaration. */
const heading = /^\*{1,4}\s/;

/** Reads the gap between two tokens. Its last `(** … *)` is the documentation. */
export function readComments(file: SourceFile, from: number, to: number): Comments {
  let doc: string | undefined;
  const directives: Directive[] = [];
  for (const { start, end } of commentsIn(file.text, from, to)) {
    const inside = file.text.slice(start + 2, end - 2);
    const isDoc = /^\*\s/.test(inside);
    const content = dedent(isDoc ? inside.slice(1) : inside);
    const directive = /^@([a-z][\w-]*)(?:\s|$)/.exec(content);
    if (directive) {
      directives.push({
        span: { file, start, end },
        name: directive[1],
        text: content.slice(directive[0].length).trim(),
      });
    } else if (isDoc) doc = heading.test(content) ? undefined : content.replace(/\s\*$/, "").trimEnd();
  }
  return doc || directives.length > 0 ? { doc: doc || undefined, directives } : noComments;
}
