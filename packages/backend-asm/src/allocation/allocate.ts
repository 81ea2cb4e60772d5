/** Register allocation: from RTL without dead code to LTL, by a colouring that the validator has accepted. */
import { type Location, type Machine, sameLocation } from "../machines/machine.ts";
import { at, isCopy, mapBlocks } from "../rtl/build.ts";
import type { Instruction, Reg, RtlFunction } from "../rtl/syntax.ts";
import { colourGraph } from "./colour.ts";
import { buildGraph } from "./interference.ts";
import type { LtlFunction } from "./ltl.ts";
import { splitColdCalls } from "./split-cold-calls.ts";
import { isValidColouring } from "./validate.ts";

export function allocateRegisters(original: RtlFunction, machine: Machine, heuristic = colourGraph): LtlFunction {
  const { definition, saved } = splitColdCalls(original);
  const { name, signature, params, frameBytes } = definition;
  const graph = buildGraph(definition, saved, machine);
  const colouring = heuristic(graph, machine);
  if (!isValidColouring(graph, colouring)) throw new Error(`The validator refused the register allocation of ${name}`);

  const locate = (reg: Reg): Location => at(colouring, reg);
  function rewrite(instruction: Instruction): Instruction<Location> | [] {
    const args = instruction.args.map(locate);
    if (instruction.kind === "store") return { ...instruction, args };
    if (instruction.kind === "call") return { ...instruction, args, results: instruction.results.map(locate) };
    const dest = locate(instruction.dest);
    return isCopy(instruction.operation) && sameLocation(args[0], dest) ? [] : { ...instruction, args, dest };
  }
  const blocks = mapBlocks(definition.blocks, ({ body, exit, loopDepth }) => ({
    body: body.flatMap(rewrite),
    exit: { ...exit, args: exit.args.map(locate) },
    loopDepth,
  }));
  return { name, signature, params: params.map((param) => colouring.get(param)), frameBytes, blocks };
}
