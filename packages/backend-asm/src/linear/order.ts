/** An order of the blocks in which the busiest jumps fall through, with the cold blocks last. */
import { at } from "../rtl/build.ts";
import type { Profile } from "../rtl/frequency.ts";
import type { Blocks, Label } from "../rtl/syntax.ts";

/** Joins the blocks into chains, along the heaviest edges first. A loop keeps its header at the top. */
export function orderBlocks<R>(blocks: Blocks<R>, { frequency, chances }: Profile, hot: ReadonlySet<Label>): Label[] {
  const positions = new Map(Array.from(blocks.keys(), (label, position) => [label, position]));
  const edges = [...blocks].flatMap(([from, { exit }]) =>
    exit.kind === "table"
      ? []
      : exit.targets.map((to, i) => ({
          from,
          to,
          weight: at(frequency, from) * at(chances, from)[i],
          distance: at(positions, to) - at(positions, from),
        })),
  );
  const next = new Map<Label, Label>();
  const followers = new Set<Label>();
  for (const { from, to, distance } of edges.sort((a, b) => b.weight - a.weight || a.distance - b.distance)) {
    if (distance <= 0 || next.has(from) || followers.has(to) || hot.has(from) !== hot.has(to)) continue;
    next.set(from, to);
    followers.add(to);
  }

  const order: Label[] = [];
  const heads = [...blocks.keys()].filter((label) => !followers.has(label));
  for (const head of heads.sort((a, b) => Number(hot.has(b)) - Number(hot.has(a)))) {
    for (let label: Label | undefined = head; label !== undefined; label = next.get(label)) order.push(label);
  }
  return order;
}
