/** Cuts a file into sentences without parsing them, which works for any syntax that Coq or its plugins have. */
import type { SourceFile } from "../diagnostics/source.ts";
import { commentEnd, stringEnd } from "../syntax/lexer/comments.ts";

export type Sentence = Readonly<{
  /** Where the previous sentence ended. Comments lie between there and `start`. */
  gapStart: number;
  start: number;
  end: number;
  /** From `start` to `end`, with spaces for its comments and for the contents of its strings. */
  text: string;
  /** `text` from its command on, without attributes and words such as `Local`. */
  command: string;
}>;

const blank = (text: string): string => text.replace(/[^\n]/g, " ");

function withoutComments(text: string): string {
  const parts: string[] = [];
  const opening = /\(\*|"/g;
  let copied = 0;
  for (let mark = opening.exec(text); mark; mark = opening.exec(text)) {
    const isString = mark[0] === '"';
    const found = (isString ? stringEnd : commentEnd)(text, mark.index);
    const end = found === -1 ? text.length : found;
    const inside = blank(text.slice(mark.index, end));
    parts.push(text.slice(copied, mark.index), isString ? `"${inside.slice(1)}` : inside);
    copied = opening.lastIndex = end;
  }
  return parts.join("") + text.slice(copied);
}

const prefix =
  /^(?:[-+*{}\s]|#\[[^\]]*\]|(?:Local|Global|Export(?=\s+(?:Set|Unset))|Program|Polymorphic|Monomorphic|Cumulative|NonCumulative|Private|Time)\b)*/;

export function sentencesOf(file: SourceFile): Sentence[] {
  const code = withoutComments(file.text);
  const sentences: Sentence[] = [];
  let gapStart = 0;
  for (const { index, 0: dots } of code.matchAll(/\.+(?=\s|$)/g)) {
    // Two dots belong to a recursive notation.
    if (dots.length === 2) continue;
    const end = index + dots.length;
    const text = code.slice(gapStart, end).trimStart();
    sentences.push({ gapStart, start: end - text.length, end, text, command: text.replace(prefix, "") });
    gapStart = end;
  }
  return sentences;
}

export const identifier = String.raw`[\p{L}_][\p{L}\p{N}\p{M}_']*`;
export const qualifiedName = String.raw`${identifier}(?:\.${identifier})*`;

/** `start` is the offset of `name` in the file. */
export type Requirement = Readonly<{ from: string | undefined; name: string; start: number }>;

const requireHead = new RegExp(
  String.raw`^(?:From\s+(${qualifiedName})\s+)?Require\s+(?:(?:Import|Export)\b\s*-?(?:\([^)]*\))?)?`,
  "u",
);

export function requirementsOf({ command, end }: Sentence): Requirement[] {
  const head = requireHead.exec(command);
  if (!head) return [];
  const rest = command.slice(head[0].length).replace(/\([^)]*\)/g, blank);
  return [...rest.matchAll(new RegExp(qualifiedName, "gu"))].map(({ 0: name, index }) => ({
    from: head[1],
    name,
    start: end - rest.length + index,
  }));
}
