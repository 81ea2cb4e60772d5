/**
 * Case of case: a jump to a continuation that at once branches on what the jump passes goes straight to the arm. The
 * arm becomes a continuation of its own and is not copied, so the code stays linear. This also fuses a comparison with
 * the match on its result.
 *
 *     let k(b) = (if b then A else B) in if x < y then k(true) else k(c)
 *         becomes      let j(b') = A in let k(b) = (if b then j(b) else B) in if x < y then j(true) else k(c)
 */
import { Sites } from "../analysis/sites.ts";
import * as build from "../build.ts";
import { foldBranch } from "../fold.ts";
import type { Atom, Continuation, Jump, Place, Program, Variable } from "../syntax.ts";
import { replaceAtoms, walkScopes } from "../traverse.ts";

/** An arm that has become a continuation, and the parameters that its own stand for. */
type Extracted = Readonly<{ join: Continuation; originals: readonly Variable[] }>;

export function threadJumps(program: Program): boolean {
  const sites = new Sites(program);
  const extracted = new Map<Continuation, Extracted[]>();
  let hasChanged = false;
  for (const continuation of sites.continuations) {
    const { body, isLoop } = continuation;
    if (isLoop || (body.kind !== "branch" && body.kind !== "jump")) continue;
    const arms = new Map<number, Extracted>();
    for (const { term } of sites.arrivalsAt(continuation)) {
      if (term.kind === "jump" && thread(term, continuation, arms)) hasChanged = true;
    }
    if (arms.size > 0) extracted.set(continuation, [...arms.values()]);
  }
  if (extracted.size > 0) bindArms(program, extracted);
  return hasChanged;
}

function thread(jump: Jump, { params, body }: Continuation, arms: Map<number, Extracted>): boolean {
  const passed = (atom: Atom): Atom => (atom.kind === "variable" && jump.args[params.indexOf(atom)]) || atom;
  if (body.kind === "jump") {
    Object.assign(jump, build.jump(body.to, body.args.map(passed)));
    return true;
  }
  const index = body.kind === "branch" ? foldBranch(body, body.args.map(passed)) : undefined;
  if (body.kind !== "branch" || index === undefined) return false;
  let arm = arms.get(index);
  if (arm === undefined) {
    arm = { join: build.continuation(build.variablesLike(params), body.arms[index].body), originals: params };
    body.arms[index].body = build.jump(arm.join, [...params]);
    arms.set(index, arm);
  }
  jump.to = arm.join;
  return true;
}

/** One walk renames the parameters in all the arms, however deeply these are nested. */
function bindArms(program: Program, extracted: Map<Continuation, readonly Extracted[]>): void {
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
      for (const each of extracted.get(term.continuation) ?? []) {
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
