/** All that is worked out about a function before any code is written. */
import type { Closed } from "@bantam/core";
import { findBareFloats } from "./bare-floats.ts";
import { findBoundaries } from "./boundaries.ts";
import { findLiveness } from "./liveness.ts";
import { type FloatLoop, findFloatLoops } from "./loop-floats.ts";
import { findLowBitResults } from "./low-bits.ts";
import { spill } from "./spill.ts";
import { boundBy, type Join, subtermsOf } from "./terms.ts";

export type Region = Readonly<{
  /** Numbered from 0, the function's head, in the order of `subtermsOf`. */
  id: number;
  body: Closed.Term;
  /** The function's parameters, a join's, or a call's results. */
  bound: readonly Closed.Variable[];
  /** The other variables that it or any later region needs. */
  live: readonly Closed.Variable[];
  isLoop: boolean;
}>;

export type Plan = Readonly<{
  code: Closed.Code;
  head: Region;
  /** The region that starts after a statement, or at a join's body. */
  regions: ReadonlyMap<Closed.Term, Region>;
  joins: ReadonlyMap<Closed.JoinLabel, Join>;
  aroundLoops: ReadonlySet<Join>;
  lowBitResults: ReadonlySet<Closed.Variable>;
  bareFloats: ReadonlySet<Closed.Variable>;
  floatLoops: ReadonlyMap<Closed.JoinLabel, FloatLoop>;
  /** Too large for an engine to optimise, or even to accept, in one piece. */
  isHuge: boolean;
}>;

const mostStatements = 8000;
const longestRegionWhenHuge = 200;

/** Regions may be entered with this many variables, if they have no more than `usualLive` on average. */
const exceptionalLive = 200;
const usualLive = 16;

export function planFunction(original: Closed.Code): Plan {
  const originalTerms = subtermsOf(original.body);
  const isHuge = originalTerms.length > mostStatements;
  const longest = isHuge ? longestRegionWhenHuge : Number.POSITIVE_INFINITY;

  let code = original;
  let { starts, aroundLoops } = findBoundaries(code.body, longest);
  let liveness = findLiveness(code.body, starts, exceptionalLive);
  const saved = [...liveness.at.values()].reduce((sum, live) => sum + live.length, 0);
  if (liveness.crowded.size > 0 || saved > usualLive * starts.size + 2 * exceptionalLive) {
    code = spill(code, findLiveness(code.body, starts, usualLive).crowded);
    ({ starts, aroundLoops } = findBoundaries(code.body, longest));
    liveness = findLiveness(code.body, starts, Number.POSITIVE_INFINITY);
  }

  const subterms = code === original ? originalTerms : subtermsOf(code.body);
  const regions = new Map<Closed.Term, Region>();
  const joins = new Map<Closed.JoinLabel, Join>();
  for (const term of subterms) {
    if (term.kind === "join") joins.set(term.label, term);
    const live = liveness.at.get(term);
    if (live === undefined || !("next" in term)) continue;
    const [body, isLoop] = term.kind === "join" ? [term.body, term.isLoop] : [term.next, false];
    regions.set(term, { id: regions.size + 1, body, bound: boundBy(term), live, isLoop });
  }
  const head = { id: 0, body: code.body, bound: code.params, live: [], isLoop: false };
  const lowBitResults = findLowBitResults(subterms);
  const floatLoops = findFloatLoops(isHuge ? [] : subterms, (term) => regions.has(term));
  const bareFloats = findBareFloats(subterms, liveness.at.values(), joins, floatLoops);
  return { code, head, regions, joins, aroundLoops, lowBitResults, bareFloats, floatLoops, isHuge };
}

/** What a region is entered with. */
export const inputsOf = ({ bound, live }: Region): readonly Closed.Variable[] => [...bound, ...live];
