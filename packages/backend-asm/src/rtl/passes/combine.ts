/**
 * Simplifies an instruction by what gave its operands their values. It reads through moves, gathers the constants of a
 * sum, branches on a comparison and not on its result, adds a carry directly, and drops extensions that change nothing.
 */
import { Cminor } from "@bantam/clight";
import type { Machine } from "../../machines/machine.ts";
import { at, compute, fitsIn, isCopy, move, offsetBits, Writer } from "../build.ts";
import { Definitions } from "../definitions.ts";
import type { Addressing, Compute, Exit, Instruction, Reg, RtlFunction } from "../syntax.ts";

/** How far back the search for a value's sign goes. */
const deepestSearch = 4;

class Combiner extends Writer {
  readonly known: Definitions;
  readonly #machine: Machine;
  readonly #reads = new Map<Reg, number>();

  constructor(definition: RtlFunction, machine: Machine) {
    super(definition.types);
    this.known = new Definitions(definition);
    this.#machine = machine;
    for (const { body, exit } of definition.blocks.values()) {
      for (const { args } of [...body, exit]) for (const arg of args) this.#countReads(arg, 1);
    }
  }

  override add(instruction: Instruction): void {
    super.add(instruction);
    this.known.record(instruction);
  }

  #countReads(reg: Reg, more: number): void {
    this.#reads.set(reg, (this.#reads.get(reg) ?? 0) + more);
  }

  #throughMoves(args: readonly Reg[]): Reg[] {
    return args.map((arg) => {
      const source = this.known.varies(arg) ? undefined : this.known.equation(arg);
      if (source?.operation.kind !== "move") return arg;
      this.#countReads(source.args[0], 1);
      return source.args[0];
    });
  }

  /** An equation whose instruction will be dead once this reader has absorbed it. */
  #absorbable(reg: Reg): Compute | undefined {
    return (this.#reads.get(reg) ?? 1) === 1 ? this.known.equation(reg) : undefined;
  }

  /** As a value plus a constant. */
  #asSum(reg: Reg): readonly [Reg, bigint] {
    const { operation, args = [] } = this.#absorbable(reg) ?? {};
    const isSum = operation?.kind === "binary" && operation.op === "add" && operation.immediate !== undefined;
    return isSum ? [args[0], operation.immediate] : [reg, 0n];
  }

  #isNatural(reg: Reg, depth = deepestSearch): boolean {
    const origin = this.known.origin(reg);
    if (!origin || depth === 0) return false;
    const { operation } = origin;
    if (operation.kind === "test") return true;
    if (operation.kind === "load") return operation.chunk.startsWith("u");
    if (operation.kind !== "binary") return false;
    const { op, immediate } = operation;
    if (op === "shru") return immediate !== undefined && (immediate & 31n) !== 0n;
    if (op === "and" && immediate !== undefined) return immediate >= 0n;
    if (op !== "and" && op !== "or" && op !== "xor") return false;
    const operands = this.known.equation(reg)?.args;
    return (immediate ?? 0n) >= 0n && !!operands?.every((arg) => this.#isNatural(arg, depth - 1));
  }

  #extension(instruction: Compute, isSigned: boolean): Compute {
    const [source] = instruction.args;
    if (isSigned && !this.#isNatural(source)) return instruction;
    const origin = this.known.origin(source)?.operation;
    const isClear = origin !== undefined && !isCopy(origin) && origin.kind !== "unary";
    return { ...instruction, operation: { kind: "unary", op: "extendUnsigned", from: "i32", isCopy: isClear } };
  }

  /** `sum + (a < b)`, where the comparison is unsigned. */
  #withCarry({ type, dest }: Compute, sum: Reg, carry: Reg): Compute | undefined {
    const outer = this.#absorbable(carry);
    const isExtended = outer?.operation.kind === "unary" && outer.operation.op === "extendUnsigned";
    const test = isExtended ? this.#absorbable(outer.args[0]) : outer;
    if (test?.operation.kind !== "test" || test.operation.condition.op !== "ltu") return undefined;
    return compute(type, { kind: "addCarry", condition: test.operation.condition }, [...test.args, sum], dest);
  }

  #sum(instruction: Compute, immediate: bigint | undefined): Compute {
    const { type, args, dest } = instruction;
    if (immediate === undefined && this.#machine.usesFlags) {
      const carried = this.#withCarry(instruction, args[0], args[1]) ?? this.#withCarry(instruction, args[1], args[0]);
      if (carried) return carried;
    }
    const terms = args.map((arg) => this.#asSum(arg));
    const total = terms.reduce((sum, [, constant]) => sum + constant, immediate ?? 0n);
    if (terms.every(([, constant]) => constant === 0n) || !fitsIn(32, total)) return instruction;
    const [[left], second] = terms;
    if (second && total === 0n) return { ...instruction, args: [left, second[0]] };
    const rest = second ? this.binary("add", left, second[0]) : left;
    return total === 0n
      ? move(type, rest, dest)
      : compute(type, { kind: "binary", op: "add", immediate: total }, [rest], dest);
  }

  #access(mode: Addressing, args: readonly Reg[]): readonly [Addressing, readonly Reg[]] {
    if (mode.base !== "register") return [mode, args];
    const [base, constant] = this.#asSum(args[0]);
    const offset = BigInt(mode.offset) + constant;
    return fitsIn(offsetBits, offset) ? [{ ...mode, offset: Number(offset) }, args.with(0, base)] : [mode, args];
  }

  #compute(instruction: Compute): Compute {
    const { type, operation } = instruction;
    if (operation.kind === "load") {
      const [mode, args] = this.#access(operation.mode, instruction.args);
      return { ...instruction, operation: { ...operation, mode }, args };
    }
    if (operation.kind === "unary" && operation.op.startsWith("extend"))
      return this.#extension(instruction, operation.op === "extendSigned");
    const isSum = operation.kind === "binary" && operation.op === "add" && (type === "i32" || type === "i64");
    return isSum ? this.#sum(instruction, operation.immediate) : instruction;
  }

  instruction(original: Instruction): void {
    const instruction = { ...original, args: this.#throughMoves(original.args) };
    if (instruction.kind === "store") {
      const [mode, args] = this.#access(instruction.mode, instruction.args);
      this.add({ ...instruction, mode, args });
    } else this.add(instruction.kind === "compute" ? this.#compute(instruction) : instruction);
  }

  exit(original: Exit): Exit {
    const exit = { ...original, args: this.#throughMoves(original.args) };
    if (exit.kind !== "branch" || exit.condition.immediate !== 0n) return exit;
    const test = this.#absorbable(exit.args[0]);
    if (test?.operation.kind !== "test") return exit;
    const direct = { ...exit, condition: test.operation.condition, args: test.args };
    if (exit.condition.op !== "eq") return exit.condition.op === "ne" ? direct : exit;
    return { ...direct, targets: exit.targets.toReversed(), expected: Cminor.reversed(exit.expected) };
  }
}

export function combine(definition: RtlFunction, machine: Machine): RtlFunction {
  const combiner = new Combiner(definition, machine);
  const blocks = new Map(definition.blocks);
  for (const label of combiner.known.order) {
    const block = at(blocks, label);
    combiner.known.enter(label);
    for (const instruction of block.body) combiner.instruction(instruction);
    const exit = combiner.exit(block.exit);
    blocks.set(label, { body: combiner.take(), exit });
  }
  return { ...definition, types: combiner.types, blocks };
}
