/**
 * Drops a test whose outcome an enclosing test has settled, or whose arms all do the same. Where a test has shown a
 * variable to be some constant, jumps pass the constant.
 *
 *     if x < y then A else (if x <= y then (if x == y then B else C) else D)      loses `C` and its test
 */
import { Facts } from "../analysis/facts.ts";
import { isSameAtom, isSameOperator } from "../fold.ts";
import type { Atom, Place, Program, Term } from "../syntax.ts";
import { replaceAtoms, walkScopes } from "../traverse.ts";

export function pruneBranches(program: Program): boolean {
  const facts = new Facts();
  let hasChanged = false;

  function settle(atom: Atom): Atom {
    const value = facts.settle(atom);
    hasChanged ||= value !== atom;
    return value;
  }

  function enter(place: Place): void {
    facts.enter(place);
    for (let term = place.body; term.kind === "branch"; term = place.body) {
      const arm = facts.armOf(term, term.args);
      if (arm === undefined) break;
      place.body = term.arms[arm].body;
      hasChanged = true;
    }
    // A loop that passes a parameter on unchanged must still be seen to.
    if (place.body.kind === "jump" && !(place.body.to.kind === "continuation" && place.body.to.isLoop))
      replaceAtoms(place.body, settle);
    facts.expect(place);
  }

  function leave(place: Place): void {
    facts.leave(place);
    const term = place.body;
    if (term.kind !== "branch" || !term.arms.every(({ body }) => isSameEnding(body, term.arms[0].body))) return;
    place.body = term.arms[0].body;
    hasChanged = true;
  }

  walkScopes(program, enter, leave);
  return hasChanged;
}

const longestEnding = 6;

/** Whether two terms are the same few operations and the same jump. A load is not one: it depends on its arm's test. */
function isSameEnding(firstStart: Term, secondStart: Term): boolean {
  const counterparts = new Map<Atom, Atom>();
  const areSame = (firsts: readonly Atom[], seconds: readonly Atom[]): boolean =>
    firsts.length === seconds.length &&
    firsts.every((atom, at) => isSameAtom(counterparts.get(atom) ?? atom, seconds[at]));
  let [first, second] = [firstStart, secondStart];
  for (; first.kind === "let" && second.kind === "let"; [first, second] = [first.body, second.body]) {
    if (counterparts.size === longestEnding || first.operator.kind === "field") return false;
    if (!isSameOperator(first.operator, second.operator) || !areSame(first.args, second.args)) return false;
    counterparts.set(first.variable, second.variable);
  }
  return first.kind === "jump" && second.kind === "jump" && first.to === second.to && areSame(first.args, second.args);
}
