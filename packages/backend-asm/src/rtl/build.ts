/** Making and rewriting RTL. */
import { Cminor } from "@bantam/clight";
import type {
  BinaryOp,
  Block,
  Blocks,
  Call,
  Compute,
  Condition,
  Exit,
  Instruction,
  Label,
  Operation,
  Reg,
  RtlFunction,
  Type,
} from "./syntax.ts";

export const compute = <R>(type: Type, operation: Operation, args: readonly R[], dest: R): Compute<R> => ({
  kind: "compute",
  type,
  operation,
  args,
  dest,
});

export const move = <R>(type: Type, source: R, dest: R): Compute<R> => compute(type, { kind: "move" }, [source], dest);

export const goto = (target: Label): Exit<never> & { kind: "goto" } => ({ kind: "goto", args: [], targets: [target] });

/** Whether the result has the very bits of the operand, in a register or a slot. */
export const isCopy = (operation: Operation): boolean =>
  operation.kind === "move" || (operation.kind === "unary" && (operation.op === "wrap" || operation.isCopy === true));

/** Whether the operation has a result for all operands, and so may be done where the program would not do it. */
export function isTotal(operation: Operation): boolean {
  if (operation.kind === "unary") return !operation.op.endsWith("OfFloat");
  if (operation.kind !== "binary") return operation.kind !== "load";
  return isShift(operation.op) || isCommutative(operation.op) || operation.op === "sub";
}

/** How many operands a condition takes. */
export const arityOf = ({ immediate }: Condition): number => (immediate === undefined ? 2 : 1);

/** Keeps a symbol plus its offset within the reach of a 32-bit relocation. */
export const offsetBits = 24;

export const definedBy = <R>(instruction: Instruction<R>): readonly R[] =>
  instruction.kind === "compute" ? [instruction.dest] : instruction.kind === "call" ? instruction.results : [];

export const isCommutative = (op: BinaryOp): boolean =>
  op === "add" || op === "mul" || op === "and" || op === "or" || op === "xor";

export const isShift = (op: BinaryOp): boolean => op === "shl" || op === "shr" || op === "shru" || op === "rotate";

export const fitsIn = (bits: number, value: bigint): boolean => BigInt.asIntN(bits, value) === value;

export const returnsTwice = ({ symbol }: Call<unknown>): boolean => /^_*(sig)?setjmp$/.test(symbol ?? "");

export const setsJump = ({ blocks }: RtlFunction): boolean =>
  [...blocks.values()].some(({ body }) => body.some((each) => each.kind === "call" && returnsTwice(each)));

export function mapRegs<R, S>(instruction: Instruction<R>, read: (reg: R) => S, write: (reg: R) => S): Instruction<S> {
  const args = instruction.args.map(read);
  if (instruction.kind === "store") return { ...instruction, args };
  if (instruction.kind === "call") return { ...instruction, args, results: instruction.results.map(write) };
  return { ...instruction, args, dest: write(instruction.dest) };
}

export const mapBlocks = <R, S>(blocks: Blocks<R>, map: (block: Block<R>, label: Label) => Block<S>): Blocks<S> =>
  new Map(Array.from(blocks, ([label, block]) => [label, map(block, label)]));

/** Looks up what an invariant says is there. */
export function at<Key, Value>(map: ReadonlyMap<Key, Value>, key: Key): Value {
  const value = map.get(key);
  if (value === undefined) throw new Error(`Nothing is known of ${String(key)}`);
  return value;
}

/** Writes straight-line code into fresh pseudo-registers. */
export class Writer {
  readonly types: Type[];
  #body: Instruction[] = [];

  constructor(types: readonly Type[]) {
    this.types = [...types];
  }

  fresh(type: Type): Reg {
    return this.types.push(type) - 1;
  }

  add(instruction: Instruction): void {
    this.#body.push(instruction);
  }

  compute(type: Type, operation: Operation, args: readonly Reg[], dest: Reg = this.fresh(type)): Reg {
    this.add(compute(type, operation, args, dest));
    return dest;
  }

  move(source: Reg, dest: Reg): void {
    this.add(move(this.types[dest], source, dest));
  }

  constant(type: Type, value: bigint): Reg {
    return this.compute(type, { kind: "constant", value: BigInt.asIntN(Cminor.bitsOf(type), value) }, []);
  }

  /** A `bigint` is an immediate. */
  binary(op: BinaryOp, left: Reg, right: Reg | bigint): Reg {
    const type = this.types[left];
    if (typeof right === "number") return this.compute(type, { kind: "binary", op }, [left, right]);
    return this.compute(type, { kind: "binary", op, immediate: BigInt.asIntN(Cminor.bitsOf(type), right) }, [left]);
  }

  test(op: Condition["op"], left: Reg, right: Reg): Reg {
    return this.compute("i32", { kind: "test", condition: { op, type: this.types[left] } }, [left, right]);
  }

  /** Gives what has been written since the last time. */
  take(): Instruction[] {
    const body = this.#body;
    this.#body = [];
    return body;
  }
}

/** `expand` writes what takes the place of each instruction. `finish` may write more, and gives the block's exit. */
export function expandInstructions(
  definition: RtlFunction,
  out: Writer,
  expand: (instruction: Instruction) => void,
  finish = (exit: Exit): Exit => exit,
): RtlFunction {
  const blocks = mapBlocks(definition.blocks, (block) => {
    for (const instruction of block.body) expand(instruction);
    const exit = finish(block.exit);
    return { ...block, body: out.take(), exit };
  });
  return { ...definition, types: out.types, blocks };
}
