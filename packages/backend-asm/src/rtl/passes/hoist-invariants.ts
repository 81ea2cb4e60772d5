/**
 * Loop-invariant motion: an operation that cannot fail, on values that a loop does not change, is done once before the
 * loop. Loops that make calls are left alone, since there the result would take a callee-saved register or a slot.
 */
import { at, definedBy, isCopy, isTotal } from "../build.ts";
import { findVarying } from "../definitions.ts";
import { estimateProfile } from "../frequency.ts";
import { hotBlocks, insertOnEdges } from "../graph.ts";
import { callsOften, findLoops, firstLoops, type Loop } from "../loops.ts";
import type { Compute, Instruction, Label, Reg, RtlFunction } from "../syntax.ts";

/** Each result holds a register throughout the loop. */
const mostHoisted = 6;

const isIntegerConstant = ({ operation }: Compute): boolean =>
  operation.kind === "constant" && typeof operation.value === "bigint";

export function hoistInvariants(definition: RtlFunction): RtlFunction {
  const hot = hotBlocks(definition.blocks);
  const loops = findLoops(definition.blocks).filter((loop) => !callsOften(definition.blocks, loop, hot));
  if (loops.length === 0) return definition;
  const innermost = firstLoops(loops);
  const { frequency } = estimateProfile(definition.blocks);
  const varying = findVarying(definition);
  const blocks = new Map(definition.blocks);

  function takeInvariants(loop: Loop): Instruction[] {
    const members = [...loop.members];
    const changed = new Set(members.flatMap((label) => at(definition.blocks, label).body.flatMap(definedBy)));
    const hoisted = new Set<Instruction>();
    // An integer constant costs next to nothing where it is, so it moves only with an operation that reads it.
    const constants = new Map<Reg, Compute>();
    function consider(instruction: Instruction): void {
      if (instruction.kind !== "compute" || hoisted.size >= mostHoisted) return;
      const { operation, args, dest } = instruction;
      if (!isTotal(operation) || isCopy(operation) || varying.has(dest) || args.some((arg) => changed.has(arg))) return;
      changed.delete(dest);
      if (isIntegerConstant(instruction)) constants.set(dest, instruction);
      else for (const each of [...args.flatMap((arg) => constants.get(arg) ?? []), instruction]) hoisted.add(each);
    }
    const isBusy = (label: Label): boolean => at(frequency, label) >= at(frequency, loop.header) / 2;
    const busy = members.filter((label) => innermost.get(label) === loop && isBusy(label));
    for (const label of busy) at(blocks, label).body.forEach(consider);
    for (const label of busy) {
      const { body, exit } = at(blocks, label);
      blocks.set(label, { body: body.filter((instruction) => !hoisted.has(instruction)), exit });
    }
    return [...hoisted];
  }

  const preheaders = new Map(loops.map((loop) => [loop.header, { loop, code: takeInvariants(loop) }]));
  return {
    ...definition,
    blocks: insertOnEdges(blocks, (from, to) => {
      const entered = preheaders.get(to);
      return entered && !entered.loop.members.has(from) ? entered.code : [];
    }),
  };
}
