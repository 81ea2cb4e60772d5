/** What the explanations of the kernel's faults share. */
import type { GlobalName, Term } from "../../kernel/term.ts";
import type * as Ast from "../../syntax/ast.ts";
import type { Diagnostic } from "../diagnostic.ts";
import type { Span } from "../source.ts";
import { quote } from "../wording.ts";

export type FaultSetting = Readonly<{
  /** Of the declaration, or better its name. */
  span: Span;
  print: (term: Term) => string;
  /** The declaration's terms as written, in which a faulty recursive call is looked for. */
  syntax?: readonly Ast.Term[];
}>;

/** Without `primary`, it is about the whole declaration. */
export type Explanation = Omit<Diagnostic, "severity" | "primary"> & Partial<Pick<Diagnostic, "primary">>;

export const shortName = (name: GlobalName): string => quote(name.slice(name.lastIndexOf(".") + 1));

/** A sentence that introduces a term, with the term set off below it. */
export const display = (lead: string, text: string): string => `${lead}\n${text.replace(/^/gm, "    ")}`;
