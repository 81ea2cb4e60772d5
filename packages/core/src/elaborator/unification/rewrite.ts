import { spend } from "../../kernel/budget.ts";
import { type App, type Let, mkApp, mkLet, type Term } from "../../kernel/term.ts";
import { mapChildren } from "../../kernel/traverse.ts";

/**
 * A top-down rewrite that loops along last arguments and the bodies of lets, which is where terms are long.
 * `prepare` sees each subterm first; where `finished` then gives a term, that is the result.
 */
export function rewriter(
  prepare: (term: Term) => Term,
  finished: (term: Term, depth: number) => Term | undefined,
): (term: Term, depth?: number) => Term {
  const rebuild = (node: App | Let, last: Term, depth: number): Term => {
    if (node.kind === "let") {
      const [type, value] = [visit(node.type, depth), visit(node.value, depth)];
      const isSame = type === node.type && value === node.value && last === node.body;
      return isSame ? node : mkLet(node.name, type, value, last);
    }
    const head = visit(node.head, depth);
    const args = node.args.map((arg, at) => (at === node.args.length - 1 ? last : visit(arg, depth)));
    return head === node.head && args.every((arg, at) => arg === node.args[at]) ? node : mkApp(head, args);
  };
  const visit = (start: Term, outerDepth = 0): Term => {
    let depth = outerDepth;
    let term = prepare(start);
    let result = finished(term, depth);
    if (result) return result;
    const spine: (App | Let)[] = [];
    while (!result && (term.kind === "app" || term.kind === "let")) {
      spend(1);
      spine.push(term);
      if (term.kind === "let") depth++;
      term = prepare(term.kind === "let" ? term.body : term.args[term.args.length - 1]);
      result = finished(term, depth);
    }
    result ??= mapChildren(term, visit, depth);
    for (const node of spine.reverse()) result = rebuild(node, result, node.kind === "let" ? --depth : depth);
    return result;
  };
  return visit;
}
