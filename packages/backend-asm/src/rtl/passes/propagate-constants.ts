/**
 * Constant propagation: computes what has known operands, makes a known operand an immediate, and decides branches.
 * Facts flow only along the edges that can be taken.
 */
import { applyOperation, holds, type Value } from "../../semantics/operators.ts";
import { at, compute, definedBy, goto, isCommutative, move } from "../build.ts";
import { tunnel } from "../graph.ts";
import { solve } from "../kildall.ts";
import { analyseLiveness } from "../liveness.ts";
import {
  type BinaryOp,
  type Block,
  type Compute,
  type Exit,
  entry,
  type Label,
  type Reg,
  type RtlFunction,
} from "../syntax.ts";

type Known = ReadonlyMap<Reg, Value>;

/** The second operands that change nothing. */
const identities: Readonly<Partial<Record<BinaryOp, bigint>>> = {
  add: 0n,
  sub: 0n,
  or: 0n,
  xor: 0n,
  shl: 0n,
  shr: 0n,
  shru: 0n,
  and: -1n,
  mul: 1n,
  div: 1n,
  divu: 1n,
};

const valuesOf = (args: readonly Reg[], known: Known): Value[] | undefined =>
  args.every((arg) => known.has(arg)) ? args.map((arg) => at(known, arg)) : undefined;

function simplify(instruction: Compute, known: Known): Compute {
  const { type, operation, args, dest } = instruction;
  const values = valuesOf(args, known);
  const value = values && applyOperation(operation, type, values);
  // JavaScript does not keep the bits of a NaN.
  if (value !== undefined && !Number.isNaN(value)) return compute(type, { kind: "constant", value }, [], dest);
  if (operation.kind !== "binary") return instruction;
  const [left, right] = isCommutative(operation.op) && known.has(args[0]) ? [args[1], args[0]] : args;
  const immediate = operation.immediate ?? known.get(right);
  if (typeof immediate !== "bigint") return instruction;
  if (immediate === identities[operation.op]) return move(type, left, dest);
  return compute(type, { ...operation, immediate }, [left], dest);
}

function simplifyExit(exit: Exit, known: Known): Exit {
  const values = valuesOf(exit.args, known);
  if (exit.kind === "table" && values) return goto(exit.targets[Number(values[0])] ?? exit.targets[0]);
  if (exit.kind !== "branch") return exit;
  if (values) return goto(exit.targets[holds(exit.condition, values) ? 0 : 1]);
  const immediate = known.get(exit.args[1]);
  if (typeof immediate !== "bigint") return exit;
  return { ...exit, condition: { ...exit.condition, immediate }, args: [exit.args[0]] };
}

/** Leaves in `known` what holds after the block. */
function simplifyBlock(block: Block, known: Map<Reg, Value>): Block {
  const body = block.body.map((original) => {
    const instruction = original.kind === "compute" ? simplify(original, known) : original;
    if (instruction.kind === "compute" && instruction.operation.kind === "constant") {
      known.set(instruction.dest, instruction.operation.value);
    } else for (const reg of definedBy(instruction)) known.delete(reg);
    return instruction;
  });
  return { ...block, body, exit: simplifyExit(block.exit, known) };
}

function agree(known: Known, arriving: Known): Known {
  const shared = [...known].filter(([reg, value]) => Object.is(arriving.get(reg), value));
  return shared.length === known.size ? known : new Map(shared);
}

export function propagateConstants(definition: RtlFunction): RtlFunction {
  const liveOut = analyseLiveness(definition.blocks);
  const blocks = new Map<Label, Block>(definition.blocks);
  solve<Known>({
    order: [...blocks.keys()],
    initial: [[entry, new Map()]],
    // The last visit of a block sees its final fact.
    transfer(label, before) {
      const [known, live] = [new Map(before), at(liveOut, label)];
      const block = simplifyBlock(at(definition.blocks, label), known);
      blocks.set(label, block);
      for (const reg of known.keys()) if (!live.has(reg)) known.delete(reg);
      return { fact: known, to: block.exit.targets };
    },
    join: agree,
  });
  return { ...definition, blocks: tunnel(blocks) };
}
