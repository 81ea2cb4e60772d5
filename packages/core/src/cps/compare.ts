/** Equality of terms, up to the names that they bind. */
import { isSameAtom, isSameOperator } from "./fold.ts";
import type { Atom, Name, Place, Term, Test } from "./syntax.ts";
import { pushPlaces } from "./traverse.ts";

export function isSameCode(firstRoot: Place, secondRoot: Place): boolean {
  const counterparts = new Map<object, Name>();
  function pair(firsts: readonly Name[], seconds: readonly Name[]): boolean {
    for (const [at, name] of firsts.entries()) counterparts.set(name, seconds[at]);
    return firsts.length === seconds.length;
  }
  const isSameName = (first: object, second: object): boolean => (counterparts.get(first) ?? first) === second;
  const areSame = (firsts: readonly Atom[], seconds: readonly Atom[]): boolean =>
    firsts.length === seconds.length &&
    firsts.every((atom, at) =>
      atom.kind === "constant" ? isSameAtom(atom, seconds[at]) : isSameName(atom, seconds[at]),
    );

  function isSameNode(first: Term, second: Term): boolean {
    if ("args" in first && !("args" in second && areSame(first.args, second.args))) return false;
    if ("to" in first && !("to" in second && isSameName(first.to, second.to))) return false;
    switch (first.kind) {
      case "let":
        return (
          second.kind === "let" &&
          isSameOperator(first.operator, second.operator) &&
          pair([first.variable], [second.variable])
        );
      case "letFunctions":
        return (
          second.kind === "letFunctions" &&
          pair(first.functions, second.functions) &&
          first.functions.every((fn, at) =>
            pair([fn.result, ...fn.params], [second.functions[at].result, ...second.functions[at].params]),
          )
        );
      case "letContinuation":
        return (
          second.kind === "letContinuation" &&
          pair([first.continuation, ...first.continuation.params], [second.continuation, ...second.continuation.params])
        );
      case "call":
        return second.kind === "call" && isSameName(first.callee, second.callee);
      case "branch":
        return (
          second.kind === "branch" && first.arms.length === second.arms.length && isSameTest(first.test, second.test)
        );
      case "store":
        return second.kind === "store" && first.index === second.index;
      default:
        return first.kind === second.kind;
    }
  }

  const [firsts, seconds] = [[firstRoot], [secondRoot]];
  for (
    let [first, second] = [firsts.pop(), seconds.pop()];
    first && second;
    [first, second] = [firsts.pop(), seconds.pop()]
  ) {
    if (!isSameNode(first.body, second.body)) return false;
    pushPlaces(first.body, firsts);
    pushPlaces(second.body, seconds);
  }
  return true;
}

const isSameTest = (first: Test, second: Test): boolean =>
  first.kind === "compare"
    ? second.kind === "compare" && first.op === second.op
    : second.kind === "switch" && first.immediates === second.immediates && `${first.sizes}` === `${second.sizes}`;
