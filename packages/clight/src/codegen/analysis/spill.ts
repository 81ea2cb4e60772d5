/**
 * Moves variables into one block on the heap. Saving n live variables at each of n calls would take quadratic code, as
 * in `[f 1; f 2; …]`; a spilled variable is stored once and loaded at each use instead:
 *
 *     x = f(1); y = f(2); return pair(x, y)
 *     s = block(0); x = f(1); s[0] := x; y = f(2); x' = s[0]; return pair(x', y)
 */
import type { Closed } from "@bantam/core";
import { boundBy, mapOperands } from "./terms.ts";

export function spill(code: Closed.Code, variables: ReadonlySet<Closed.Variable>): Closed.Code {
  const places = new Map([...variables].map((variable, index) => [variable, index]));
  const home = code.variableCount;
  const block: Closed.Atom = { kind: "variable", variable: home };
  let variableCount = home + 1;

  const withStores = (bound: readonly Closed.Variable[], rest: Closed.Term): Closed.Term =>
    bound.reduceRight((next: Closed.Term, variable) => {
      const index = places.get(variable);
      return index === undefined
        ? next
        : { kind: "setField", block, index, value: { kind: "variable", variable }, next };
    }, rest);

  function withLoads(statement: Closed.Term): Closed.Term {
    const loads: Readonly<{ variable: Closed.Variable; index: number }>[] = [];
    const renamed = mapOperands(statement, (atom) => {
      const index = atom.kind === "variable" ? places.get(atom.variable) : undefined;
      if (index === undefined) return atom;
      loads.push({ variable: variableCount, index });
      return { kind: "variable", variable: variableCount++ };
    });
    return loads.reduceRight(
      (next: Closed.Term, { variable, index }) => ({
        kind: "let",
        variable,
        value: { kind: "field", block, index },
        next,
      }),
      renamed,
    );
  }

  function rewriteArms(term: Closed.Term): Closed.Term {
    if (term.kind === "if") return { ...term, ifTrue: rewrite(term.ifTrue), ifFalse: rewrite(term.ifFalse) };
    if (term.kind !== "switch") return term;
    return { ...term, immediates: term.immediates.map(rewrite), blocks: term.blocks.map(rewrite) };
  }

  function rewrite(root: Closed.Term): Closed.Term {
    const spine: Extract<Closed.Term, { next: Closed.Term }>[] = [];
    let last = root;
    for (; "next" in last; last = last.kind === "join" ? last.body : last.next) spine.push(last);
    return spine.reduceRight(
      (rest: Closed.Term, term) => {
        const stored = withStores(boundBy(term), rest);
        if (term.kind === "join") return { ...term, body: stored, next: rewrite(term.next) };
        return withLoads({ ...term, next: stored });
      },
      withLoads(rewriteArms(last)),
    );
  }

  const next = withStores(code.params, rewrite(code.body));
  const fields = new Array<Closed.Atom>(places.size).fill({ kind: "integer", value: 0n });
  const body: Closed.Term = { kind: "let", variable: home, value: { kind: "block", tag: 0, fields }, next };
  return { ...code, variableCount, body };
}
