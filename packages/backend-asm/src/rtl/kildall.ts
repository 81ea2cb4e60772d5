/** Kildall's worklist algorithm, for dataflow in either direction. */
import type { Label } from "./syntax.ts";

export type Problem<Fact> = Readonly<{
  /** Every node, best in the direction of the flow. */
  order: readonly Label[];
  /** The facts to start from. A node without one has not been reached. */
  initial: Iterable<readonly [Label, Fact]>;
  /** What flows out of a node, and to which nodes. */
  transfer(node: Label, fact: Fact): Readonly<{ fact: Fact; to: readonly Label[] }>;
  /** The least upper bound, which must be `known` itself if `arriving` adds nothing. */
  join(known: Fact, arriving: Fact): Fact;
}>;

/** Gives the fact that flows into each node that is reached. */
export function solve<Fact>({ order, initial, transfer, join }: Problem<Fact>): Map<Label, Fact> {
  const facts = new Map(initial);
  const pending = new Set(facts.keys());
  while (pending.size > 0) {
    for (const node of order) {
      if (!pending.delete(node)) continue;
      const { fact, to } = transfer(node, facts.get(node) as Fact);
      for (const next of to) {
        const known = facts.get(next);
        const joined = known === undefined ? fact : join(known, fact);
        if (joined === known) continue;
        facts.set(next, joined);
        pending.add(next);
      }
    }
  }
  return facts;
}
