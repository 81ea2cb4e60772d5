/**
 * For a 32-bit machine: each 64-bit integer becomes a pair of pseudo-registers. Division, shifts by a variable and
 * the conversions have become calls of helpers by now. Signatures keep their `i64`, which the convention needs.
 */
import { expandInstructions, Writer } from "../build.ts";
import type {
  Addressing,
  BinaryOp,
  Compute,
  Condition,
  Exit,
  Instruction,
  Reg,
  RtlFunction,
  Store,
} from "../syntax.ts";

type Pair = readonly [high: Reg, low: Reg];

class Splitter extends Writer {
  readonly #pairs = new Map<Reg, Pair>();
  readonly #isBigEndian: boolean;

  constructor(definition: RtlFunction, isBigEndian: boolean) {
    super(definition.types);
    this.#isBigEndian = isBigEndian;
  }

  #pair(reg: Reg): Pair {
    const pair = this.#pairs.get(reg) ?? [this.fresh("i32"), this.fresh("i32")];
    this.#pairs.set(reg, pair);
    return pair;
  }

  flatten(regs: readonly Reg[]): Reg[] {
    return regs.flatMap((reg) => (this.types[reg] === "i64" ? this.#pair(reg) : reg));
  }

  #constant(value: bigint): Pair {
    return [this.constant("i32", value >> 32n), this.constant("i32", value)];
  }

  #operands(args: readonly Reg[], immediate: bigint | undefined): readonly [Pair, Pair] {
    return [this.#pair(args[0]), immediate === undefined ? this.#pair(args[1]) : this.#constant(immediate)];
  }

  #halves(mode: Addressing): Addressing[] {
    return (this.#isBigEndian ? [0, 4] : [4, 0]).map((more) => ({ ...mode, offset: mode.offset + more }));
  }

  #shift(op: BinaryOp, pair: Pair, count: bigint): Pair {
    if (count === 0n) return pair;
    if (op === "rotate")
      return this.#arithmetic("or", this.#shift("shl", pair, count), this.#shift("shru", pair, 64n - count));
    const [high, low] = pair;
    const straddle = (up: bigint): Reg =>
      this.binary("or", this.binary("shl", high, up), this.binary("shru", low, 32n - up));
    if (op === "shl") {
      return count < 32n
        ? [straddle(count), this.binary(op, low, count)]
        : [this.binary(op, low, count - 32n), this.constant("i32", 0n)];
    }
    if (count < 32n) return [this.binary(op, high, count), straddle(32n - count)];
    return [op === "shr" ? this.binary(op, high, 31n) : this.constant("i32", 0n), this.binary(op, high, count - 32n)];
  }

  #arithmetic(op: BinaryOp, [aHigh, aLow]: Pair, [bHigh, bLow]: Pair): Pair {
    const low = this.binary(op, aLow, bLow);
    switch (op) {
      case "and":
      case "or":
      case "xor":
        return [this.binary(op, aHigh, bHigh), low];
      case "add":
        return [this.binary(op, this.binary(op, aHigh, bHigh), this.test("ltu", low, aLow)), low];
      case "sub":
        return [this.binary(op, this.binary(op, aHigh, bHigh), this.test("ltu", aLow, bLow)), low];
      case "mul": {
        const across = this.binary("add", this.binary(op, aHigh, bLow), this.binary(op, aLow, bHigh));
        return [this.binary("add", across, this.binary("mulHighu", aLow, bLow)), low];
      }
      default:
        throw new Error(`The machine has no helper for the 64-bit ${op}`);
    }
  }

  /** Gives a value, and how to compare it with 0. */
  #condition({ op, immediate }: Condition, args: readonly Reg[]): readonly [Condition, Reg] {
    const [a, b] = this.#operands(args, immediate);
    const withZero = (isZero: boolean): Condition => ({ op: isZero ? "eq" : "ne", type: "i32", immediate: 0n });
    if (op === "eq" || op === "ne") return [withZero(op === "eq"), this.binary("or", ...this.#arithmetic("xor", a, b))];
    if (op === "overlap" || op === "disjoint")
      return [withZero(op === "disjoint"), this.binary("or", ...this.#arithmetic("and", a, b))];
    if (op.endsWith("Overflows")) throw new Error(`The machine has no helper for ${op}`);
    // Each order is `x < y`, or its negation.
    const [x, y] = op.startsWith("lt") || op.startsWith("ge") ? [a, b] : [b, a];
    const byHigh = this.test(op.endsWith("u") ? "ltu" : "lt", x[0], y[0]);
    const byLow = this.binary("and", this.test("eq", x[0], y[0]), this.test("ltu", x[1], y[1]));
    return [withZero(op[1] === "e"), this.binary("or", byHigh, byLow)];
  }

  #long({ operation, args }: Compute): readonly Reg[] {
    if (operation.kind === "move") return this.#pair(args[0]);
    if (operation.kind === "constant") return this.#constant(BigInt(operation.value));
    if (operation.kind === "load")
      return this.#halves(operation.mode).map((mode) =>
        this.compute("i32", { kind: "load", chunk: "i32", mode }, args),
      );
    if (operation.kind === "binary") {
      const { op, immediate } = operation;
      if (immediate !== undefined && (op.startsWith("sh") || op === "rotate"))
        return this.#shift(op, this.#pair(args[0]), immediate & 63n);
      return this.#arithmetic(op, ...this.#operands(args, immediate));
    }
    if (operation.kind === "unary" && operation.op === "extendSigned")
      return [this.binary("shr", args[0], 31n), args[0]];
    if (operation.kind === "unary" && operation.op === "extendUnsigned") return [this.constant("i32", 0n), args[0]];
    throw new Error(`The machine has no helper for a 64-bit ${operation.kind} operation`);
  }

  #store(store: Store): void {
    const { args, immediate } = store;
    const value = immediate === undefined ? this.#pair(args[args.length - 1]) : this.#constant(immediate);
    const address = immediate === undefined ? args.slice(0, -1) : args;
    for (const [i, mode] of this.#halves(store.mode).entries())
      this.add({ kind: "store", chunk: "i32", mode, args: [...address, value[i]] });
  }

  #compute(instruction: Compute): void {
    const { type, operation, args, dest } = instruction;
    if (type === "i64") {
      const [halves, pair] = [this.#long(instruction), this.#pair(dest)];
      for (const [i, half] of halves.entries()) this.move(half, pair[i]);
    } else if (operation.kind === "unary" && operation.op === "wrap") this.move(this.#pair(args[0])[1], dest);
    else if (operation.kind === "test" && operation.condition.type === "i64") {
      const [condition, value] = this.#condition(operation.condition, args);
      this.compute(type, { kind: "test", condition }, [value], dest);
    } else this.add(instruction);
  }

  instruction(instruction: Instruction): void {
    if (instruction.kind === "compute") this.#compute(instruction);
    else if (instruction.kind === "call")
      this.add({ ...instruction, args: this.flatten(instruction.args), results: this.flatten(instruction.results) });
    else if (instruction.chunk === "i64") this.#store(instruction);
    else this.add(instruction);
  }

  exit(exit: Exit): Exit {
    if (exit.kind !== "branch" || exit.condition.type !== "i64") return { ...exit, args: this.flatten(exit.args) };
    const [condition, value] = this.#condition(exit.condition, exit.args);
    return { ...exit, condition, args: [value] };
  }
}

export function splitLongs(definition: RtlFunction, isBigEndian: boolean): RtlFunction {
  const splitter = new Splitter(definition, isBigEndian);
  const params = splitter.flatten(definition.params);
  return expandInstructions(
    { ...definition, params },
    splitter,
    (instruction) => splitter.instruction(instruction),
    (exit) => splitter.exit(exit),
  );
}
