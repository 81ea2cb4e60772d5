/** Kernel terms as Coq would show them: short names, notations in force, implicit arguments and coercions hidden. */
import type { Term } from "../kernel/term.ts";
import { layOut } from "./document.ts";
import { Printer } from "./printer.ts";
import type { PrintingScope } from "./scope.ts";

export type PrintOptions = Readonly<{
  width?: number;
  /** The column at which the text will start. Later lines are indented at least as far. */
  indent?: number;
  /** Read as a type, in which `*` is a product. */
  isType?: boolean;
  /** Shows implicit arguments and coercions, and applications without their notations. */
  explicit?: boolean;
  /** About how many subterms to show before `…`. */
  limit?: number;
}>;

export function printTerm(term: Term, scope: PrintingScope, options: PrintOptions = {}): string {
  const { width = 78, indent = 0, isType = false, explicit = false, limit = Infinity } = options;
  const printer = new Printer(scope, term, explicit, limit);
  return layOut(printer.print(term, { head: isType ? "type_scope" : undefined, stack: [] }).doc, width, indent);
}
