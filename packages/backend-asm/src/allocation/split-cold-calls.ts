/**
 * A value that lives across a call needs one of the few callee-saved registers, or a slot for all its life. So around
 * a call on a cold path, each live value is copied to a pseudo-register that is meant for the stack, and copied back.
 */
import { at, mapBlocks, move, Writer } from "../rtl/build.ts";
import { hotBlocks } from "../rtl/graph.ts";
import { analyseLiveness, walkBackwards } from "../rtl/liveness.ts";
import type { Instruction, Reg, RtlFunction } from "../rtl/syntax.ts";

/** With more live values than this, most are on the stack anyway. */
const mostSaved = 24;

export function splitColdCalls(
  definition: RtlFunction,
): Readonly<{ definition: RtlFunction; saved: ReadonlySet<Reg> }> {
  const hot = hotBlocks(definition.blocks);
  const saved = new Set<Reg>();
  if (hot.size === definition.blocks.size) return { definition, saved };
  const liveOut = analyseLiveness(definition.blocks);

  const acrossHotCalls = new Set<Reg>();
  const across = (instruction: Instruction, live: ReadonlySet<Reg>): Reg[] =>
    instruction.kind === "call" ? [...live].filter((reg) => !instruction.results.includes(reg)) : [];
  for (const label of hot) {
    walkBackwards(at(definition.blocks, label), at(liveOut, label), (instruction, live) => {
      for (const reg of across(instruction, live)) acrossHotCalls.add(reg);
    });
  }

  const out = new Writer(definition.types);
  const { types } = out;
  const blocks = mapBlocks(definition.blocks, (block, label) => {
    if (hot.has(label)) return block;
    const reversed: Instruction[] = [];
    walkBackwards(block, at(liveOut, label), (instruction, live) => {
      const crossing = live.size > mostSaved ? [] : across(instruction, live).filter((reg) => !acrossHotCalls.has(reg));
      const copies = crossing.map((reg) => out.fresh(types[reg]));
      for (const copy of copies) saved.add(copy);
      reversed.push(
        ...crossing.map((reg, i) => move(types[reg], copies[i], reg)),
        instruction,
        ...crossing.map((reg, i) => move(types[reg], reg, copies[i])),
      );
    });
    return { ...block, body: reversed.reverse() };
  });
  return { definition: { ...definition, types, blocks }, saved };
}
