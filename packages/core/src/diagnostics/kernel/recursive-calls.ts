/** The kernel's terms have no positions, so a call that it refuses is found again in the syntax, by its argument. */
import type * as Ast from "../../syntax/ast.ts";
import type { Span } from "../source.ts";

/** `args` is empty where the function is only named. */
export type WrittenCall = Readonly<{ span: Span; args: readonly Ast.Term[] }>;

const names = (term: Ast.Term, name: string): boolean => term.kind === "reference" && term.name === name;

/** In the order of the source. */
export function callsOf(callee: string, syntax: readonly Ast.Term[]): WrittenCall[] {
  const calls: WrittenCall[] = [];
  const pending: unknown[] = [...syntax];
  while (pending.length > 0) {
    const node = pending.pop();
    if (typeof node !== "object" || node === null) continue;
    const term = node as Ast.Term;
    if (term.kind === "application" && names(term.head, callee)) {
      calls.push({ span: term.span, args: term.args.map(({ value }) => value) });
      pending.push(term.args);
    } else if (names(term, callee)) calls.push({ span: term.span, args: [] });
    else for (const [key, child] of Object.entries(node)) if (key !== "span") pending.push(child);
  }
  return calls.sort((left, right) => left.span.start - right.span.start);
}

const bare = (text: string): string => text.replace(/[\s()]/g, "");

/** The argument that reads as `printed`, or else the first call that passes none of the `smaller` variables. */
export function locateArgument(
  calls: readonly WrittenCall[],
  printed: string,
  smaller: readonly string[],
): Span | undefined {
  const readsAlike = ({ span }: Ast.Term): boolean =>
    bare(span.file.text.slice(span.start, span.end)) === bare(printed);
  const suspects = calls.filter(({ args }) => !args.some((arg) => smaller.some((name) => names(arg, name))));
  return [...suspects, ...calls].flatMap(({ args }) => args).find(readsAlike)?.span ?? suspects.at(0)?.span;
}
