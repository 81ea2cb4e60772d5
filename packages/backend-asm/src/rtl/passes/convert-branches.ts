/**
 * If-conversion: where a branch only chooses between cheap values, both are computed and one is selected, so that
 * nothing can be mispredicted. `if (a < b) m = a; else m = b;` becomes `m = select(a < b, a, b)`.
 */
import { bankOf } from "../../machines/machine.ts";
import { at, goto, isTotal, mapBlocks, Writer } from "../build.ts";
import { keepReachable, predecessors } from "../graph.ts";
import { analyseLiveness } from "../liveness.ts";
import type { Block, Compute, Instruction, Label, Reg, RtlFunction } from "../syntax.ts";

const longestArm = 2;
const mostSelected = 2;

type Arm = Readonly<{ label?: Label; body: readonly Compute[]; end: Label }>;

const isCheap = (instruction: Instruction): instruction is Compute =>
  instruction.kind === "compute" && bankOf(instruction.type) === "int" && isTotal(instruction.operation);

export function convertBranches(definition: RtlFunction): RtlFunction {
  const { blocks } = definition;
  const sources = predecessors(blocks);
  const liveOut = analyseLiveness(blocks);
  const out = new Writer(definition.types);

  function armAt(label: Label): Arm {
    const { body, exit } = at(blocks, label);
    const isArm = at(sources, label).length === 1 && exit.kind === "goto" && body.length <= longestArm;
    return isArm && body.every(isCheap) ? { label, body, end: exit.targets[0] } : { body: [], end: label };
  }

  /** Writes the arm into fresh pseudo-registers, and gives where each value then is. */
  function speculate({ body }: Arm): (reg: Reg) => Reg {
    const renamed = new Map<Reg, Reg>();
    const current = (reg: Reg): Reg => renamed.get(reg) ?? reg;
    for (const { type, operation, args, dest } of body)
      renamed.set(dest, operation.kind === "move" ? current(args[0]) : out.compute(type, operation, args.map(current)));
    return current;
  }

  function convert(block: Block): Block {
    const { exit } = block;
    if (exit.kind !== "branch" || exit.expected !== undefined) return block;
    const arms = exit.targets.map(armAt);
    const label = arms[0].label ?? arms[1].label;
    if (label === undefined || arms[0].end !== arms[1].end) return block;
    const written = new Set(arms.flatMap(({ body }) => body.map(({ dest }) => dest)));
    const results = [...written].filter((reg) => at(liveOut, label).has(reg));
    if (results.length > mostSelected) return block;

    const [ifTrue, ifFalse] = arms.map(speculate);
    const { condition, args } = exit;
    const selected = results.map((reg) =>
      out.compute(out.types[reg], { kind: "select", condition }, [...args, ifTrue(reg), ifFalse(reg)]),
    );
    for (const [i, reg] of results.entries()) out.move(selected[i], reg);
    return { body: [...block.body, ...out.take()], exit: goto(arms[0].end) };
  }
  return { ...definition, blocks: keepReachable(mapBlocks(blocks, convert)), types: out.types };
}
