/**
 * `*p++` is `old = p; p = old + 1; load(old)`, in which `old` and `p` need a register each. Once the increment waits
 * until `p` is next mentioned, they can usually share one.
 */
import { definedBy, mapBlocks } from "../build.ts";
import type { Compute, Instruction, Reg, RtlFunction } from "../syntax.ts";

function isPostIncrement(copy: Instruction | undefined, step: Instruction): step is Compute {
  if (copy?.kind !== "compute" || copy.operation.kind !== "move" || step.kind !== "compute") return false;
  const { operation, args, dest } = step;
  const addsConstant = operation.kind === "binary" && operation.op === "add" && args.length === 1;
  return addsConstant && dest === copy.args[0] && (args[0] === dest || args[0] === copy.dest);
}

function delayIn(body: readonly Instruction[]): Instruction[] {
  const result: Instruction[] = [];
  const waiting = new Map<Reg, Compute>();
  for (const [i, instruction] of body.entries()) {
    for (const reg of [...instruction.args, ...definedBy(instruction)]) {
      const increment = waiting.get(reg);
      if (increment) result.push(increment);
      waiting.delete(reg);
    }
    if (isPostIncrement(body[i - 1], instruction))
      waiting.set(instruction.dest, { ...instruction, args: [instruction.dest] });
    else result.push(instruction);
  }
  return [...result, ...waiting.values()];
}

export const delayIncrements = (definition: RtlFunction): RtlFunction => ({
  ...definition,
  blocks: mapBlocks(definition.blocks, ({ body, exit }) => ({ body: delayIn(body), exit })),
});
