/** The kernel's terms have no positions, so what it refuses is found again in the syntax, by how it reads. */
import type * as Ast from "../../syntax/ast.ts";
import { Keywords } from "../../syntax/lexer/keywords.ts";
import { endsSentence, scanToken } from "../../syntax/lexer/lexer.ts";
import type { Span } from "../source.ts";

/** `args` is empty where the function is only named. */
export type WrittenCall = Readonly<{ span: Span; args: readonly Ast.Term[] }>;

const names = (term: Ast.Term, name: string): boolean => term.kind === "reference" && term.name === name;

/** Visits every node of the syntax. `visit` may give the parts to go on with, in place of all of them. */
function walk(syntax: readonly Ast.Term[], visit: (term: Ast.Term) => object | undefined): void {
  const pending: unknown[] = [...syntax];
  while (pending.length > 0) {
    const node = pending.pop();
    if (typeof node !== "object" || node === null) continue;
    for (const [key, child] of Object.entries(visit(node as Ast.Term) ?? node)) if (key !== "span") pending.push(child);
  }
}

const inSourceOrder = (left: { span: Span }, right: { span: Span }): number => left.span.start - right.span.start;

export function callsOf(callee: string, syntax: readonly Ast.Term[]): WrittenCall[] {
  const calls: WrittenCall[] = [];
  walk(syntax, (term) => {
    if (names(term, callee)) calls.push({ span: term.span, args: [] });
    if (term.kind !== "application" || !names(term.head, callee)) return undefined;
    calls.push({ span: term.span, args: term.args.map(({ value }) => value) });
    return term.args;
  });
  return calls.sort(inSourceOrder);
}

const bare = (text: string): string => text.replace(/[\s()]/g, "");

export const readsAs = ({ file, start, end }: Span, printed: string): boolean =>
  bare(file.text.slice(start, end)) === bare(printed);

/** The argument that reads as `printed`, or else the first call that passes none of the `smaller` variables. */
export function locateArgument(
  calls: readonly WrittenCall[],
  printed: string,
  smaller: readonly string[],
): Span | undefined {
  const suspects = calls.filter(({ args }) => !args.some((arg) => smaller.some((name) => names(arg, name))));
  return (
    [...suspects, ...calls].flatMap(({ args }) => args).find(({ span }) => readsAs(span, printed))?.span ??
    suspects.at(0)?.span
  );
}

/** The first term that is matched or tested, and that reads as `printed`. */
export function locateSubject(syntax: readonly Ast.Term[], printed: string): Span | undefined {
  const subjects: Ast.Term[] = [];
  walk(syntax, (term) => {
    if (term.kind === "match") subjects.push(...term.items.map(({ value }) => value));
    else if (term.kind === "if") subjects.push(term.condition);
    else if (term.kind === "let-tuple" || term.kind === "let-pattern") subjects.push(term.value);
    return undefined;
  });
  return subjects.sort(inSourceOrder).find(({ span }) => readsAs(span, printed))?.span;
}

/** The first `word` from `span` on, within its sentence. */
export function locateWord({ file, start }: Span, word: string): Span | undefined {
  let token = scanToken(file.text, start, Keywords.initial);
  while (token.text !== word && !endsSentence(token)) token = scanToken(file.text, token.end, Keywords.initial);
  return token.text === word ? { file, start: token.start, end: token.end } : undefined;
}
