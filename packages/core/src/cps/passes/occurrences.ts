/** The shrink reducer's books: the substitution that it has yet to apply, and the counts of uses under it. */
import type { Atom, Name, Place, Target, Term, Variable } from "../syntax.ts";
import { forEachPlace, forEachUse, replaceAtoms } from "../traverse.ts";

export class Occurrences {
  readonly #targets = new Map<Target, Target>();

  readonly atom = (start: Atom): Atom => {
    let atom = start;
    while (atom.kind === "variable" && atom.replacement !== undefined) atom = atom.replacement;
    return atom;
  };

  readonly target = (start: Target): Target => {
    let target = start;
    for (let next = this.#targets.get(target); next !== undefined; next = this.#targets.get(target)) target = next;
    return target;
  };

  /** Applies the substitution to what the term itself mentions. */
  rename(term: Term): void {
    replaceAtoms(term, this.atom);
    if (term.kind === "call" || term.kind === "jump") term.to = this.target(term.to);
  }

  replaceVariable(variable: Variable, replacement: Atom): void {
    const atom = this.atom(replacement);
    variable.replacement = atom;
    if (atom.kind !== "constant") atom.uses += variable.uses;
  }

  replaceTarget(target: Target, replacement: Target): void {
    this.#targets.set(target, replacement);
    replacement.uses += target.uses;
  }

  readonly #forget = (name: Name): void => {
    const current = name.kind === "variable" || name.kind === "function" ? this.atom(name) : this.target(name);
    if (current.kind !== "constant") current.uses--;
  };

  /** Takes away the uses in the term itself. */
  forgetNode(term: Term): void {
    forEachUse(term, this.#forget);
  }

  /** Takes away the uses in everything that the place holds. */
  forgetAll(place: Place): void {
    forEachPlace(place, ({ body }) => this.forgetNode(body));
  }
}
