/**
 * Drops a test whose outcome an enclosing test has settled, or whose arms all do the same.
 *
 *     if x < y then A else (if x <= y then (if x == y then B else C) else D)      loses `C` and its test
 */
import type { Comparison } from "../../natives/primitives.ts";
import { append } from "../analysis/sites.ts";
import { isSameAtom } from "../fold.ts";
import type { Atom, Branch, Place, Program, Term } from "../syntax.ts";
import { walkScopes } from "../traverse.ts";

/** What holds within arm `arm` of a branch. `key` is one of its operands. */
type Fact = Readonly<{ branch: Branch; arm: number; key: Atom }>;

const searchLimit = 16;

export function pruneBranches(program: Program): boolean {
  const factsAbout = new Map<Atom, Fact[]>();
  const factsAt = new Map<Place, Fact[]>();
  let hasChanged = false;

  function enter(place: Place): void {
    for (const fact of factsAt.get(place) ?? []) append(factsAbout, fact.key, fact);
    for (let branch = place.body; branch.kind === "branch"; branch = place.body) {
      const keys = branch.args.filter(({ kind }) => kind === "variable");
      const settled = settledArm(branch, factsAbout.get(keys[0])?.slice(-searchLimit) ?? []);
      if (settled === undefined) {
        for (const [arm, within] of branch.arms.entries()) factsAt.set(within, factsOf(branch, arm, keys));
        return;
      }
      place.body = branch.arms[settled].body;
      hasChanged = true;
    }
  }

  function leave(place: Place): void {
    for (const { key } of factsAt.get(place) ?? []) factsAbout.get(key)?.pop();
    const term = place.body;
    if (term.kind !== "branch") return;
    if (!term.arms.every(({ body }) => isSameJump(body, term.arms[0].body))) return;
    place.body = term.arms[0].body;
    hasChanged = true;
  }

  walkScopes(program, enter, leave);
  return hasChanged;
}

const factsOf = (branch: Branch, arm: number, keys: readonly Atom[]): Fact[] =>
  keys.map((key) => ({ branch, arm, key }));

const isSameJump = (first: Term, second: Term): boolean =>
  first.kind === "jump" &&
  second.kind === "jump" &&
  first.to === second.to &&
  first.args.every((arg, at) => isSameAtom(arg, second.args[at]));

/** Sets of the three ways in which two numbers may be ordered. */
const [less, equal, greater] = [1, 2, 4];
const anyOrder = less | equal | greater;
const orders: Readonly<Record<Comparison, number>> = { less, equal, lessOrEqual: less | equal };
const mirror = (set: number): number => (set & equal) | (set & less ? greater : 0) | (set & greater ? less : 0);

function settledArm({ test, args, arms }: Branch, facts: readonly Fact[]): number | undefined {
  if (test.kind === "switch") {
    const isAlike = ({ branch }: Fact): boolean =>
      branch.test.kind === "switch" && branch.test.immediates === test.immediates && branch.arms.length === arms.length;
    return facts.findLast(isAlike)?.arm;
  }
  let possible = anyOrder;
  for (const { branch, arm } of facts) {
    if (branch.test.kind !== "compare") continue;
    const known = arm === 0 ? orders[branch.test.op] : anyOrder ^ orders[branch.test.op];
    const [left, right] = branch.args;
    if (isSameAtom(left, args[0]) && isSameAtom(right, args[1])) possible &= known;
    if (isSameAtom(left, args[1]) && isSameAtom(right, args[0])) possible &= mirror(known);
  }
  const holding = possible & orders[test.op];
  return holding === possible ? 0 : holding === 0 ? 1 : undefined;
}
