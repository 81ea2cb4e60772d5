/** Equality of terms, up to the names that they bind. */
import { isSameAtom, isSameOperator } from "./fold.ts";
import type { Atom, Name, Place, Term, Test } from "./syntax.ts";
import { argsOf, pushPlaces } from "./traverse.ts";

export function isSameCode(firstRoot: Place, secondRoot: Place): boolean {
  if (firstRoot.body.kind !== secondRoot.body.kind) return false;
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
    if (!areSame(argsOf(first), argsOf(second))) return false;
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
        return second.kind === "call" && isSameName(first.callee, second.callee) && isSameName(first.to, second.to);
      case "jump":
        return second.kind === "jump" && isSameName(first.to, second.to);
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

  const firsts = [firstRoot];
  const seconds = [secondRoot];
  while (firsts.length > 0) {
    const first = (firsts.pop() as Place).body;
    const second = (seconds.pop() as Place).body;
    if (!isSameNode(first, second)) return false;
    pushPlaces(first, firsts);
    pushPlaces(second, seconds);
  }
  return true;
}

const isSameTest = (first: Test, second: Test): boolean =>
  first.kind === "compare"
    ? second.kind === "compare" && first.op === second.op
    : second.kind === "switch" && first.immediates === second.immediates && `${first.sizes}` === `${second.sizes}`;
