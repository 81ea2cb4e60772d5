/** Questions about the control-flow graph. */
import { at } from "./build.ts";
import { type Blocks, type Exit, entry, type Label } from "./syntax.ts";

export function predecessors<R>(blocks: Blocks<R>): Map<Label, Label[]> {
  const sources = new Map<Label, Label[]>(Array.from(blocks.keys(), (label) => [label, []]));
  for (const [label, { exit }] of blocks) for (const target of exit.targets) at(sources, target).push(label);
  return sources;
}

function reach<R>(blocks: Blocks<R>, follow: (exit: Exit<R>) => readonly Label[]): Set<Label> {
  const reached = new Set([entry]);
  for (const label of reached) for (const target of follow(at(blocks, label).exit)) reached.add(target);
  return reached;
}

export function keepReachable<R>(blocks: Blocks<R>): Blocks<R> {
  const reached = reach(blocks, ({ targets }) => targets);
  return new Map([...blocks].filter(([label]) => reached.has(label)));
}

/** The blocks that control can reach without going against a hint. */
export const hotBlocks = <R>(blocks: Blocks<R>): Set<Label> =>
  reach(blocks, (exit) =>
    exit.kind === "branch" && exit.expected !== undefined ? [exit.targets[exit.expected ? 0 : 1]] : exit.targets,
  );

/** Branch tunnelling: a jump to an empty block that only jumps goes straight to where that one leads. */
export function tunnel<R>(blocks: Blocks<R>): Blocks<R> {
  const ends = new Map<Label, Label>();
  for (const [label, { body, exit }] of [...blocks].reverse()) {
    if (body.length === 0 && exit.kind === "goto") ends.set(label, ends.get(exit.targets[0]) ?? exit.targets[0]);
  }
  const shortened = new Map(blocks);
  for (const [label, block] of blocks) {
    const targets = block.exit.targets.map((target) => ends.get(target) ?? target);
    shortened.set(label, { ...block, exit: { ...block.exit, targets } });
  }
  return keepReachable(shortened);
}
