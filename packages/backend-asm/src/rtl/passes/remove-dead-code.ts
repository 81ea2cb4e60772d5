/** Drops each operation whose result is never read. */
import { at, mapBlocks } from "../build.ts";
import { keepReachable } from "../graph.ts";
import { analyseLiveness, walkBackwards } from "../liveness.ts";
import type { Instruction, RtlFunction } from "../syntax.ts";

export function removeDeadCode(definition: RtlFunction): RtlFunction {
  const reachable = keepReachable(definition.blocks);
  const liveOut = analyseLiveness(reachable);
  const blocks = mapBlocks(reachable, (block, label) => {
    const kept: Instruction[] = [];
    walkBackwards(block, at(liveOut, label), (instruction) => kept.push(instruction));
    return { ...block, body: kept.reverse() };
  });
  return { ...definition, blocks };
}
