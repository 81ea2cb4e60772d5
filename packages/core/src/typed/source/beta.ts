import { instantiate, lift } from "../../kernel/substitute.ts";
import { headOf, mkApp, mkLet, type Term } from "../../kernel/term.ts";

const takesWork = (term: Term): boolean =>
  ["app", "let", "match"].includes(term.kind) && headOf(term).kind !== "inductive";

/** β-reduction. Unless `isCopied`, an argument that takes work is bound by `let`, so that the work is done once. */
export function beta(callee: Term, args: readonly Term[], isCopied: (arg: Term) => boolean = () => false): Term {
  if (callee.kind !== "lambda" || args.length === 0) return mkApp(callee, args);
  const [first, ...rest] = args;
  if (!takesWork(first) || isCopied(first)) return beta(instantiate(callee.body, [first]), rest, isCopied);
  const lifted = rest.map((arg) => lift(arg, 1));
  return mkLet(callee.name, callee.type, first, beta(callee.body, lifted, isCopied));
}
