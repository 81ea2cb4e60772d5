/**
 * Removes the parameters that nothing needs, such as erased types and proofs, with whatever is computed only for them.
 * Being passed on to another such parameter is not a need.
 *
 *     length(A, l) = … length(A, t) …      becomes      length(l) = … length(t) …
 */
import { append, Sites } from "../analysis/sites.ts";
import type { Atom, Program, Term, Variable } from "../syntax.ts";
import { forEachPlace, forEachUse } from "../traverse.ts";

export function dropDeadParameters(program: Program): boolean {
  const codes = new Sites(program).withKnownArguments();
  const sources = new Map<Variable, Atom[]>();
  const entries = new Set<Term>();
  for (const { code, entries: terms } of codes) {
    for (const term of terms) {
      entries.add(term);
      for (const [index, param] of code.params.entries()) append(sources, param, term.args[index]);
    }
  }

  const live = liveVariables(program, entries, sources);
  const changed = codes.filter(({ code }) => !code.params.every((param) => live.has(param)));
  if (changed.length === 0) return false;
  for (const { code, entries: terms } of changed) {
    const { params } = code;
    for (const term of terms) term.args = term.args.filter((_, index) => live.has(params[index]));
    code.params = params.filter((param) => live.has(param));
  }
  forEachPlace(program, (place) => {
    while (place.body.kind === "let" && !live.has(place.body.variable)) place.body = place.body.body;
  });
  return true;
}

function liveVariables(
  program: Program,
  entries: ReadonlySet<Term>,
  sources: ReadonlyMap<Variable, readonly Atom[]>,
): ReadonlySet<Variable> {
  const live = new Set<Variable>();
  forEachPlace(program, ({ body: term }) => {
    if (term.kind === "let" || entries.has(term)) return;
    forEachUse(term, (name) => name.kind === "variable" && live.add(name));
  });
  // A set's iterator also visits what is added on the way.
  for (const variable of live) {
    for (const atom of variable.definition?.args ?? sources.get(variable) ?? []) {
      if (atom.kind === "variable") live.add(atom);
    }
  }
  return live;
}
