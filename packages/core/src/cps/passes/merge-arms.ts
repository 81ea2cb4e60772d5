/**
 * Makes one continuation of the arms of a nested match that are the same. A wildcard pattern leaves a copy of its
 * branch in every case that it covers.
 *
 *     case a of X → (case b of X → A | Y → B) | Y → B      becomes      let k() = B in case a of X → (… | Y → k()) | Y → k()
 */
import { Nest } from "../analysis/nest.ts";
import { append } from "../analysis/sites.ts";
import * as build from "../build.ts";
import { isSameCode } from "../compare.ts";
import { integerOf } from "../fold.ts";
import type { Continuation, Place, Program, Term } from "../syntax.ts";
import { argsOf, forEachPlace, isArm, walkScopes } from "../traverse.ts";

/** The first of some equal arms. `fork` holds the innermost branch that they are all in. */
type Original = { arm: Place; fork: Nest; join: Continuation | undefined };

/** The branch around a place, and the arms so far of the whole match, by their fingerprints. */
type Surroundings = Readonly<{ fork: Nest; originals: Map<number, Original[]> }>;

const mostComparisons = 4;

export function mergeArms(program: Program): boolean {
  const surroundings = new Map<Place, Surroundings>();
  const merged: Original[] = [];
  /** For each open place, a hash of what it holds that leaves the names out. */
  const fingerprints = [0];

  function enter(place: Place): void {
    const term = place.body;
    fingerprints.push(hashOf(term));
    if (term.kind !== "let" && term.kind !== "branch") return;
    const around = surroundings.get(place);
    if (term.kind === "branch") {
      const within = {
        fork: new Nest(build.place(term), around?.fork, false),
        originals: around?.originals ?? new Map(),
      };
      for (const arm of term.arms) surroundings.set(arm, within);
    } else if (around !== undefined) surroundings.set(term, around);
  }

  // Inner arms merge first, so a join point that an arm uses is bound outside the one that the arm becomes.
  function leave(place: Place): void {
    const fingerprint = fingerprints.pop() ?? 0;
    fingerprints.push(mix(fingerprints.pop() ?? 0, fingerprint));
    const around = isArm(place) ? surroundings.get(place) : undefined;
    if (around === undefined || place.body.kind === "jump" || place.body.kind === "absurd") return;
    const { fork, originals } = around;
    const original = originals
      .get(fingerprint)
      ?.slice(-mostComparisons)
      .find(({ arm, join }) => isSameCode(join ?? arm, place));
    if (original === undefined) {
      append(originals, fingerprint, { arm: place, fork, join: undefined });
      return;
    }
    if (original.join === undefined) {
      original.join = build.continuation([], original.arm.body);
      original.arm.body = build.jump(original.join, []);
      merged.push(original);
    }
    original.fork = original.fork.commonAncestor(fork);
    place.body = build.jump(original.join, []);
  }

  walkScopes(program, enter, leave);
  if (merged.length > 0) bindJoins(program, merged);
  return merged.length > 0;
}

function bindJoins(program: Program, merged: readonly Original[]): void {
  const joinsAt = new Map<Term, Continuation[]>();
  for (const { fork, join } of merged.toReversed()) if (join !== undefined) append(joinsAt, fork.place.body, join);
  forEachPlace(program, (place) => {
    const term = place.body;
    for (const join of joinsAt.get(term) ?? []) place.body = build.letContinuation(join, place.body);
    joinsAt.delete(term);
  });
}

const mix = (hash: number, value: number): number => (Math.imul(hash, 31) + value) & 0x3fff_ffff;

function hashOf(term: Term): number {
  let hash = term.kind.length;
  if (term.kind === "let" && term.operator.kind === "field") hash = mix(hash, term.operator.index);
  if (term.kind === "call" && term.callee.kind === "function") hash = mix(hash, term.callee.name.length);
  for (const arg of argsOf(term)) hash = mix(hash, Number((integerOf(arg) ?? 7n) & 0xffffn));
  return hash;
}
