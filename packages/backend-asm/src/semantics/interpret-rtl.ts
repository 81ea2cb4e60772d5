/** The behaviour of an RTL program's `main`. */
import { byName, type Cminor } from "@bantam/clight";
import { arityOf, at, isTotal } from "../rtl/build.ts";
import {
  type Addressing,
  type Call,
  type Compute,
  entry,
  type Reg,
  type RtlFunction,
  type Type,
} from "../rtl/syntax.ts";
import { applyOperation, holds, type Value } from "./operators.ts";
import { type Behaviour, defined, goWrong, type World } from "./world.ts";

/** `isSplit` says that 64-bit integers have become pairs. The trace shows them whole. */
export function interpretRtl(
  definitions: readonly RtlFunction[],
  data: readonly Cminor.Data[],
  isSplit: boolean,
  world: World,
): Behaviour {
  const functions = byName(definitions);
  const isPair = (type?: Type): boolean => isSplit && type === "i64";

  function call({ symbol, signature }: Call<Reg>, values: Value[]): readonly Value[] {
    const name = symbol ?? world.functionAt(values.splice(-1)[0]);
    const callee = functions.get(name);
    if (callee) return world.withBlocks([callee.frameBytes], ([frame]) => run(callee, values, frame));
    const args = signature.params.map((type) => {
      const [first, low] = values.splice(0, isPair(type) ? 2 : 1);
      return isPair(type) ? (BigInt(first) << 32n) | BigInt.asUintN(32, BigInt(low)) : first;
    });
    const result = world.callExternal(name, args);
    return isPair(signature.returns) ? [BigInt(result) >> 32n, BigInt.asIntN(32, BigInt(result))] : [result];
  }

  function run({ params, blocks }: RtlFunction, args: readonly Value[], frame: bigint): readonly Value[] {
    const registers = new Map<Reg, Value | undefined>(params.map((reg, i) => [reg, args[i]]));
    const read = (regs: readonly Reg[]): Value[] =>
      regs.map((reg) => defined(registers.get(reg), "a read of an undefined variable"));

    function addressOf({ base, offset, scale }: Addressing, values: readonly Value[]): bigint {
      const start = base === "register" ? BigInt(values[0]) : base === "frame" ? frame : world.addressOf(base.symbol);
      const index = scale ? BigInt(values[base === "register" ? 1 : 0]) * BigInt(scale) : 0n;
      return BigInt.asIntN(world.machine.word === "i64" ? 64 : 32, start + index + BigInt(offset));
    }

    /** An operation that passes may move gives an undefined value for one, and only a use of that goes wrong. */
    function evaluate({ operation, type, args: regs }: Compute): Value | undefined {
      const isDefined = (reg: Reg): boolean => registers.get(reg) !== undefined;
      if (operation.kind === "select") {
        const compared = regs.slice(0, arityOf(operation.condition));
        if (!compared.every(isDefined)) return undefined;
        return registers.get(regs[compared.length + (holds(operation.condition, read(compared)) ? 0 : 1)]);
      }
      if (isTotal(operation) && !regs.every(isDefined)) return undefined;
      const values = read(regs);
      if (operation.kind === "address") return addressOf(operation.mode, values);
      if (operation.kind === "load") return world.load(operation.chunk, addressOf(operation.mode, values));
      return defined(applyOperation(operation, type, values), "an undefined operation");
    }

    for (let label = entry; ; ) {
      world.step();
      const { body, exit } = at(blocks, label);
      for (const instruction of body) {
        if (instruction.kind === "compute") registers.set(instruction.dest, evaluate(instruction));
        else if (instruction.kind === "store") {
          const values = read(instruction.args);
          world.store(
            instruction.chunk,
            addressOf(instruction.mode, values),
            instruction.immediate ?? values[values.length - 1],
          );
        } else {
          const results = call(instruction, read(instruction.args));
          for (const [i, reg] of instruction.results.entries()) registers.set(reg, results[i]);
        }
      }
      const values = read(exit.args);
      if (exit.kind === "return") return values;
      if (exit.kind === "tailCall") return call(exit, values);
      if (exit.kind === "trap") goWrong("a trap");
      const choice = exit.kind === "branch" ? Number(!holds(exit.condition, values)) : Number(values[0] ?? 0);
      label = defined(exit.targets[choice], "a jump past the end of a table");
    }
  }

  return world.observe(() => {
    world.initialise(data);
    return call({ symbol: "main", signature: { params: [] }, args: [] }, [])[0];
  });
}
