/** Register allocation: from RTL without dead code to LTL, by a colouring that the validator has accepted. */
import { isRegister, type Location, type Machine, sameLocation } from "../machines/machine.ts";
import { at, isCopy, mapBlocks, mapRegs, setsJump } from "../rtl/build.ts";
import type { Instruction, Reg, RtlFunction } from "../rtl/syntax.ts";
import { colourGraph } from "./colour.ts";
import { buildGraph, type Graph } from "./interference.ts";
import type { LtlFunction } from "./ltl.ts";
import { innermostLoops, outermostWithoutCalls, splitAtLoops } from "./split-at-loops.ts";
import { splitColdCalls } from "./split-cold-calls.ts";
import { isValidColouring } from "./validate.ts";

/** A larger graph is coloured only once. */
const largestRetried = 4000;

type Attempt = Readonly<{ definition: RtlFunction; graph: Graph; colouring: ReadonlyMap<Reg, Location> }>;

/** How many accesses of the stack and moves are expected. */
function costOf({ graph, colouring }: Attempt): number {
  let total = 0;
  for (const [reg, { cost }] of graph.nodes) if (!isRegister(at(colouring, reg))) total += cost;
  for (const { source, dest, weight } of graph.moves) {
    const location = at(colouring, source);
    if (location !== at(colouring, dest)) total += weight / 2;
    else if (!isRegister(location)) total -= 2 * weight;
  }
  return total;
}

/** Colours the function as it is, and again with what was spilled split at loops. */
function bestAttempt(original: RtlFunction, machine: Machine, heuristic: typeof colourGraph): Attempt {
  function attempt(candidate: RtlFunction): Attempt {
    const { definition, saved } = splitColdCalls(candidate);
    const graph = buildGraph(definition, saved, machine);
    return { definition, graph, colouring: heuristic(graph, machine) };
  }
  let [source, best] = [original, attempt(original)];
  if (best.graph.nodes.size > largestRetried || setsJump(original)) return best;
  for (const choice of [outermostWithoutCalls, innermostLoops]) {
    const { colouring } = best;
    if ([...colouring.values()].every(isRegister)) break;
    const split = splitAtLoops(source, choice, (reg) => colouring.get(reg)?.kind === "slot");
    const other = split && attempt(split);
    if (other && costOf(other) < costOf(best)) [source, best] = [split, other];
  }
  return best;
}

export function allocateRegisters(original: RtlFunction, machine: Machine, heuristic = colourGraph): LtlFunction {
  const { definition, graph, colouring } = bestAttempt(original, machine, heuristic);
  const { name, signature, params, frameBytes } = definition;
  if (!isValidColouring(graph, colouring)) throw new Error(`The validator refused the register allocation of ${name}`);

  const locate = (reg: Reg): Location => at(colouring, reg);
  const isNeeded = (step: Instruction<Location>): boolean =>
    step.kind !== "compute" || !isCopy(step.operation) || !sameLocation(step.args[0], step.dest);
  const blocks = mapBlocks(definition.blocks, ({ body, exit }) => ({
    body: body.map((instruction) => mapRegs(instruction, locate, locate)).filter(isNeeded),
    exit: { ...exit, args: exit.args.map(locate) },
  }));
  return { name, signature, params: params.map((param) => colouring.get(param)), frameBytes, blocks };
}
