/** How the elaborator words a refusal. */
import { type Diagnostic, fail } from "../diagnostics/diagnostic.ts";
import type { Span } from "../diagnostics/source.ts";
import type { Environment } from "../kernel/environment.ts";
import { headOf, type Term } from "../kernel/term.ts";

type Details = Partial<Pick<Diagnostic, "notes" | "hint" | "related"> & { label: string }>;

export function refuse(span: Span, code: string, title: string, { label, ...details }: Details = {}): never {
  return fail({ code, title, primary: { span, label }, ...details });
}

export const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

export function ordinal(position: number): string {
  const isTeen = Math.floor(position / 10) % 10 === 1;
  return `${position}${(!isTeen && ["th", "st", "nd", "rd"][position % 10]) || "th"}`;
}

export const indent = (text: string): string => text.replace(/^/gm, "    ");

export const shortName = (name: string): string => name.slice(name.lastIndexOf(".") + 1);

/** What to call the head of a term. */
export function nameOf(env: Environment, term: Term): string {
  const head = headOf(term);
  if (head.kind === "constructor") return shortName(env.inductive(head.inductive).constructors[head.index].name);
  if (head.kind === "constant" || head.kind === "inductive") return shortName(head.name);
  return head.kind === "local" ? head.name : "this function";
}
