/** Natural loops. */
import { at } from "./build.ts";
import { predecessors } from "./graph.ts";
import { type Blocks, entry, type Label } from "./syntax.ts";

/** Control enters only at `header`. `members` are in the order of the blocks, and include those of inner loops. */
export type Loop = Readonly<{ header: Label; members: ReadonlySet<Label> }>;

/** An inner loop comes before those that contain it. */
export function findLoops<R>(blocks: Blocks<R>): Loop[] {
  const positions = new Map(Array.from(blocks.keys(), (label, position) => [label, position]));
  const loops: Loop[] = [];
  const sources = predecessors(blocks);
  for (const [header, position] of positions) {
    const members = new Set(at(sources, header).filter((source) => at(positions, source) >= position));
    if (members.size === 0) continue;
    for (const label of members) if (label !== header) for (const source of at(sources, label)) members.add(source);
    if (members.has(entry)) throw new Error(`L${header} is jumped back to, but does not start a loop`);
    loops.push({ header, members: new Set([...members].sort((a, b) => at(positions, a) - at(positions, b))) });
  }
  return loops.reverse();
}

/** For each block that is in any of `loops`, the first that it is in. */
export function firstLoops(loops: readonly Loop[]): Map<Label, Loop> {
  const found = new Map<Label, Loop>();
  for (const loop of loops) for (const label of loop.members) if (!found.has(label)) found.set(label, loop);
  return found;
}

/** Whether the loop makes a call from one of the blocks `hot`. */
export const callsOften = (blocks: Blocks, { members }: Loop, hot: ReadonlySet<Label>): boolean =>
  [...members].some((label) => hot.has(label) && at(blocks, label).body.some(({ kind }) => kind === "call"));
