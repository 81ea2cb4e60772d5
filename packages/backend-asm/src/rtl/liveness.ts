/** Which pseudo-registers may still be read. What only dead instructions read is dead too. */
import { at, definedBy } from "./build.ts";
import { predecessors } from "./graph.ts";
import { solve } from "./kildall.ts";
import type { Block, Blocks, Instruction, Label, Reg } from "./syntax.ts";

export type Live = ReadonlySet<Reg>;

/** Visits the instructions that are not dead, last first, with what is live after each. Gives what is live before. */
export function walkBackwards(
  { body, exit }: Block,
  liveOut: Live,
  visit?: (instruction: Instruction, liveAfter: Live) => void,
): Live {
  const live = new Set(liveOut);
  for (const arg of exit.args) live.add(arg);
  for (let i = body.length - 1; i >= 0; i--) {
    const instruction = body[i];
    if (instruction.kind === "compute" && !live.has(instruction.dest)) continue;
    visit?.(instruction, live);
    for (const reg of definedBy(instruction)) live.delete(reg);
    for (const arg of instruction.args) live.add(arg);
  }
  return live;
}

function union(known: Live, arriving: Live): Live {
  if (known.size === 0 && arriving.size > 0) return arriving;
  for (const reg of arriving) if (!known.has(reg)) return new Set([...known, ...arriving]);
  return known;
}

/** Gives what is live after each block. */
export function analyseLiveness(blocks: Blocks): Map<Label, Live> {
  const sources = predecessors(blocks);
  const order = [...blocks.keys()].reverse();
  const nothing: Live = new Set();
  return solve({
    order,
    initial: order.map((label) => [label, nothing]),
    transfer: (label, live) => ({ fact: walkBackwards(at(blocks, label), live), to: at(sources, label) }),
    join: union,
  });
}
