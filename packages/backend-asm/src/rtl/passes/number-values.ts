/**
 * Common subexpressions, by value numbering over extended basic blocks: an operation on values that it has already
 * been applied to becomes a move. A store forgets the loads, but tells what a load of its own address gives.
 * A call forgets all, as what survives one is costly to keep.
 */
import { Cminor } from "@bantam/clight";
import { at, mapBlocks, move } from "../build.ts";
import { predecessors } from "../graph.ts";
import type { Addressing, Compute, Instruction, Label, Operation, Reg, RtlFunction } from "../syntax.ts";

type Equation = Readonly<{ value: number; holder: Reg }>;
type Numbering = Readonly<{ values: Map<Reg, number>; pure: Map<string, Equation>; loads: Map<string, Equation> }>;

/** A numbering is copied at each branch, so a larger one is dropped, to keep the pass linear. */
const largestInherited = 100;

const copy = (from?: Numbering): Numbering => ({
  values: new Map(from?.values),
  pure: new Map(from?.pure),
  loads: new Map(from?.loads),
});

const addressKey = ({ base, offset, scale }: Addressing): string =>
  `${typeof base === "string" ? base : `&${base.symbol}`} ${offset} ${scale}`;

/** Nothing for what is cheaper to do again than to keep in a register. */
function keyOf(operation: Operation): string | undefined {
  switch (operation.kind) {
    case "load":
      return `${operation.chunk} ${addressKey(operation.mode)}`;
    case "address":
      return operation.mode.scale ? addressKey(operation.mode) : undefined;
    case "unary":
      return operation.op === "wrap" ? undefined : operation.op;
    case "binary":
      return `${operation.op} ${operation.immediate}`;
    case "test":
      return `${operation.condition.op} ${operation.condition.immediate}`;
    default:
      return undefined;
  }
}

export function numberValues(definition: RtlFunction): RtlFunction {
  let valueCount = 0;

  function numberOf({ values }: Numbering, reg: Reg): number {
    const value = values.get(reg) ?? valueCount++;
    values.set(reg, value);
    return value;
  }

  function share(instruction: Compute, numbering: Numbering): Compute {
    const { type, operation, args, dest } = instruction;
    const operands = args.map((arg) => numberOf(numbering, arg));
    const name = keyOf(operation);
    if (name === undefined) {
      numbering.values.set(dest, operation.kind === "move" ? operands[0] : valueCount++);
      return instruction;
    }
    const key = `${type} ${name} ${operands}`;
    const equations = operation.kind === "load" ? numbering.loads : numbering.pure;
    const known = equations.get(key);
    const isHeld = known !== undefined && numbering.values.get(known.holder) === known.value;
    const value = known?.value ?? valueCount++;
    numbering.values.set(dest, value);
    if (isHeld) return move(type, known.holder, dest);
    equations.set(key, { value, holder: dest });
    return instruction;
  }

  function visit(instruction: Instruction, numbering: Numbering): Instruction {
    if (instruction.kind === "compute") return share(instruction, numbering);
    numbering.loads.clear();
    if (instruction.kind === "call") {
      numbering.values.clear();
      numbering.pure.clear();
    } else if (instruction.immediate === undefined && instruction.chunk === Cminor.typeOfChunk(instruction.chunk)) {
      const { chunk, mode, args } = instruction;
      const operands = args.map((arg) => numberOf(numbering, arg));
      const key = `${chunk} ${keyOf({ kind: "load", chunk, mode })} ${operands.slice(0, -1)}`;
      numbering.loads.set(key, { value: operands[args.length - 1], holder: args[args.length - 1] });
    }
    return instruction;
  }

  const sources = predecessors(definition.blocks);
  const after = new Map<Label, Numbering>();
  const blocks = mapBlocks(definition.blocks, (block, label) => {
    const from = at(sources, label);
    const numbering = copy(from.length === 1 ? after.get(from[0]) : undefined);
    const body = block.body.map((instruction) => visit(instruction, numbering));
    const { values, pure, loads } = numbering;
    if (Math.max(values.size, pure.size, loads.size) <= largestInherited) after.set(label, numbering);
    return { ...block, body };
  });
  return { ...definition, blocks };
}
