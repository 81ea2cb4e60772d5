/**
 * Cuts a function into regions. A region is entered at its start alone, and has no effect until its last statement, so
 * it can be abandoned at any point and run again. One starts after each call and each store, and at each join that
 * other regions jump to.
 */
import type { Closed } from "@bantam/core";
import { childrenOf, isVariable, type Join, subtermsOf, type TermOf } from "./terms.ts";

export type Boundaries = Readonly<{
  /** The statements whose `next` starts a region, and the joins whose `body` does. */
  starts: ReadonlySet<Closed.Term>;
  /** The loops, and the joins that may be jumped to from a loop in their `next`. */
  aroundLoops: ReadonlySet<Join>;
}>;

/** The stores of one run, all to the same block, count as one. Nothing can go wrong in a jump or a return. */
function endsRegion(store: TermOf<"setField" | "setSlot">): boolean {
  const { next } = store;
  if (store.kind === "setField" && next.kind === "setField" && store.block.kind === "variable") {
    return !isVariable(next.block, store.block.variable);
  }
  return next.kind !== "jump" && next.kind !== "return";
}

/** `longest` bounds the computations in a row that a region may hold. */
export function findBoundaries(body: Closed.Term, longest: number): Boundaries {
  const starts = new Set<Closed.Term>();
  const aroundLoops = joinsAroundLoops(body);
  const joins = new Map<Closed.JoinLabel, Readonly<{ join: Join; region: number }>>();
  let regions = 0;

  const pending = [{ term: body, region: regions, length: 0, owner: undefined as Join | undefined }];
  for (let task = pending.pop(); task !== undefined; task = pending.pop()) {
    const { term, owner } = task;
    const isFresh = owner !== undefined && starts.has(owner);
    let region = isFresh ? ++regions : task.region;
    let length = isFresh ? 0 : task.length;
    if (term.kind === "join") {
      if (aroundLoops.has(term)) starts.add(term);
      joins.set(term.label, { join: term, region });
      // The body waits until every jump to it has been seen.
      pending.push({ term: term.body, region, length, owner: term });
      pending.push({ term: term.next, region, length, owner: undefined });
      continue;
    }
    if (term.kind === "jump") {
      const target = joins.get(term.label);
      if (target !== undefined && target.region !== region) starts.add(target.join);
    }
    const isStore = term.kind === "setField" || term.kind === "setSlot";
    const isLong = term.kind === "let" && term.value.kind !== "field" && ++length > longest;
    if (term.kind === "call" || isLong || (isStore && endsRegion(term))) starts.add(term);
    if (isStore || starts.has(term)) [region, length] = [++regions, 0];
    for (const child of childrenOf(term)) pending.push({ term: child, region, length, owner: undefined });
  }
  return { starts, aroundLoops };
}

function joinsAroundLoops(body: Closed.Term): Set<Join> {
  const withLoop = new Set<Closed.Term>();
  const joins = new Set<Join>();
  for (const term of subtermsOf(body).reverse()) {
    if (term.kind === "join" && (term.isLoop || withLoop.has(term.next))) {
      joins.add(term);
      withLoop.add(term);
    } else if (withLoop.size > 0 && childrenOf(term).some((child) => withLoop.has(child))) withLoop.add(term);
  }
  return joins;
}
