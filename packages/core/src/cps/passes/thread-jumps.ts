/**
 * Case of case: a jump to a continuation that at once branches on what the jump passes goes straight to the arm. The
 * arm becomes a continuation of its own and is not copied, so the code stays linear. This also fuses a comparison with
 * the match on its result.
 *
 *     let k(b) = (if b then A else B) in if x < y then k(true) else k(c)
 *         becomes      let j(b') = A in let k(b) = (if b then j(b) else B) in if x < y then j(true) else k(c)
 */
import { Facts } from "../analysis/facts.ts";
import * as build from "../build.ts";
import type { Atom, Continuation, Jump, Place, Program, Variable } from "../syntax.ts";
import { replaceAtoms, walkScopes } from "../traverse.ts";

/** An arm that has become a continuation, and the parameters that its own stand for. */
type Extracted = Readonly<{ join: Continuation; originals: readonly Variable[] }>;

export function threadJumps(program: Program): boolean {
  const extracted = new Map<Continuation, Map<number, Extracted>>();
  const facts = new Facts();
  const jumps: Readonly<{ jump: Jump; arm: number | undefined }>[] = [];
  function enter(place: Place): void {
    facts.enter(place);
    facts.expect(place);
    const jump = place.body;
    if (jump.kind !== "jump" || jump.to.kind === "return" || jump.to.isLoop) return;
    const { params, body } = jump.to;
    const arm = body.kind === "branch" ? facts.armOf(body, passedBy(jump, params, body.args)) : undefined;
    if (arm !== undefined || body.kind === "jump") jumps.push({ jump, arm });
  }
  walkScopes(program, enter, (place) => facts.leave(place));

  // A continuation's body comes after the jumps to it, so in this order a whole chain of them collapses.
  for (const { jump, arm } of jumps.reverse()) {
    const { to } = jump;
    if (to.kind === "return") continue;
    if (to.body.kind === "jump") Object.assign(jump, build.jump(to.body.to, passedBy(jump, to.params, to.body.args)));
    else if (to.body.kind === "branch" && arm !== undefined) {
      const arms = extracted.get(to) ?? new Map<number, Extracted>();
      const target = arms.get(arm) ?? extract(to.body.arms[arm], to.params);
      extracted.set(to, arms.set(arm, target));
      jump.to = target.join;
    }
  }
  if (extracted.size > 0) bindArms(program, extracted);
  return jumps.length > 0;
}

const passedBy = (jump: Jump, params: readonly Atom[], atoms: readonly Atom[]): Atom[] =>
  atoms.map((atom) => jump.args[params.indexOf(atom)] ?? atom);

function extract(arm: Place, originals: readonly Variable[]): Extracted {
  const join = build.continuation(build.variablesLike(originals), arm.body);
  arm.body = build.jump(join, [...originals]);
  return { join, originals };
}

/** One walk renames the parameters in all the arms, however deeply these are nested. */
function bindArms(program: Program, extracted: Map<Continuation, ReadonlyMap<number, Extracted>>): void {
  const armAt = new Map<Place, Extracted>();
  const renaming = new Map<Atom, Atom>();
  const rename = (atom: Atom): Atom => renaming.get(atom) ?? atom;
  walkScopes(
    program,
    (place) => {
      const arm = armAt.get(place);
      if (arm) for (const [index, param] of arm.originals.entries()) renaming.set(param, arm.join.params[index]);
      const term = place.body;
      replaceAtoms(term, rename);
      if (term.kind !== "letContinuation") return;
      for (const each of extracted.get(term.continuation)?.values() ?? []) {
        place.body = build.letContinuation(each.join, place.body);
        armAt.set(each.join, each);
      }
      extracted.delete(term.continuation);
    },
    (place) => {
      for (const param of armAt.get(place)?.originals ?? []) renaming.delete(param);
    },
  );
}
