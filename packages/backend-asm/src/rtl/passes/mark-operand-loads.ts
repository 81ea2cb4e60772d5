/** Marks each load whose value only the next instruction reads, which may then take its operand from memory. */
import { at, isCopy, mapBlocks } from "../build.ts";
import { analyseLiveness, walkBackwards } from "../liveness.ts";
import type { Instruction, Reg, RtlFunction } from "../syntax.ts";

/** It also drops dead code. */
export function markOperandLoads(definition: RtlFunction): RtlFunction {
  const liveOut = analyseLiveness(definition.blocks);
  const blocks = mapBlocks(definition.blocks, (block, label) => {
    const reversed: Instruction[] = [];
    let dying: readonly Reg[] = block.exit.args.filter((arg) => !at(liveOut, label).has(arg));
    walkBackwards(block, at(liveOut, label), (instruction, live) => {
      if (instruction.kind === "compute" && instruction.operation.kind === "load" && dying.includes(instruction.dest))
        reversed.push({ ...instruction, operation: { ...instruction.operation, isOperand: true } });
      else reversed.push(instruction);
      // A copy may vanish in register allocation, and the instruction after it would pass for the reader.
      const isKept = instruction.kind === "compute" && !isCopy(instruction.operation);
      dying = isKept ? instruction.args.filter((arg) => !live.has(arg) || arg === instruction.dest) : [];
    });
    return { ...block, body: reversed.reverse() };
  });
  return { ...definition, blocks };
}
