/** Questions about the control-flow graph, and changes of its edges. */
import { at, goto } from "./build.ts";
import { type Block, type Blocks, type Exit, entry, type Instruction, type Label } from "./syntax.ts";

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

export const unusedLabel = <R>(blocks: Blocks<R>): Label =>
  [...blocks.keys()].reduce((highest, label) => Math.max(highest, label), entry) + 1;

/** Puts a block on each edge that `codeOn` gives code for. Forward edges with one target and one array share a block. */
export function insertOnEdges(blocks: Blocks, codeOn: (from: Label, to: Label) => readonly Instruction[]): Blocks {
  let unused = unusedLabel(blocks);
  const result = new Map<Label, Block>();
  const waiting = new Map<Label, Map<readonly Instruction[], Label>>();
  function placeWaiting(target: Label): void {
    for (const [body, label] of waiting.get(target) ?? []) result.set(label, { body, exit: goto(target) });
    waiting.delete(target);
  }
  for (const [from, { body, exit }] of blocks) {
    placeWaiting(from);
    const targets = exit.targets.map((to) => {
      const code = codeOn(from, to);
      if (code.length === 0) return to;
      const before = waiting.get(to) ?? new Map<readonly Instruction[], Label>();
      waiting.set(to, before.set(code, before.get(code) ?? unused++));
      return at(before, code);
    });
    result.set(from, { body, exit: { ...exit, targets } });
    for (const target of exit.targets) if (result.has(target)) placeWaiting(target);
  }
  return result;
}
