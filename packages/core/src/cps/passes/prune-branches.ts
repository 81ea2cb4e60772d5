/**
 * Drops a test whose outcome an enclosing test has settled, or whose arms all do the same. Where a test has shown a
 * variable to be some constant, jumps pass the constant.
 *
 *     if x < y then A else (if x <= y then (if x == y then B else C) else D)      loses `C` and its test
 */
import { Facts } from "../analysis/facts.ts";
import { isSameCode } from "../compare.ts";
import type { Atom, Place, Program } from "../syntax.ts";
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
    if (term.kind !== "branch" || !term.arms.slice(1).every((arm) => isSameCode(term.arms[0], arm))) return;
    place.body = term.arms[0].body;
    hasChanged = true;
  }

  walkScopes(program, enter, leave);
  return hasChanged;
}
