import { spend } from "../../kernel/budget.ts";
import { type App, mkApp, type Term } from "../../kernel/term.ts";
import { mapChildren } from "../../kernel/traverse.ts";

/**
 * A top-down rewrite that loops along last arguments, which is where lists are long. `prepare` sees each subterm
 * first; where `finished` then gives a term, that is the result.
 */
export function rewriter(
  prepare: (term: Term) => Term,
  finished: (term: Term, depth: number) => Term | undefined,
): (term: Term, depth?: number) => Term {
  const visit = (start: Term, depth = 0): Term => {
    let term = prepare(start);
    let result = finished(term, depth);
    if (result) return result;
    const spine: App[] = [];
    while (!result && term.kind === "app") {
      spend(1);
      spine.push(term);
      term = prepare(term.args[term.args.length - 1]);
      result = finished(term, depth);
    }
    return spine.reduceRight(
      (last: Term, app) => {
        const head = visit(app.head, depth);
        const args = app.args.map((arg, at) => (at === app.args.length - 1 ? last : visit(arg, depth)));
        return head === app.head && args.every((arg, at) => arg === app.args[at]) ? app : mkApp(head, args);
      },
      result ?? mapChildren(term, visit, depth),
    );
  };
  return visit;
}
