/** Mach as x86-64 assembly, for an executable at a fixed address. */
import { Cminor } from "@bantam/clight";
import type { Line, MachFunction } from "../../linear/syntax.ts";
import type { Call, Label, Store } from "../../rtl/syntax.ts";
import { bankOf, type FloatLabel, type Register } from "../machine.ts";
import { address, compare, negated, printCompute } from "./operations.ts";
import { nameOf } from "./registers.ts";

const stores: Readonly<Record<Cminor.Chunk, string>> = {
  i8: "movb",
  u8: "movb",
  i16: "movw",
  u16: "movw",
  i32: "movl",
  i64: "movq",
  f32: "movss",
  f64: "movsd",
};

function printStore({ chunk, mode, args, immediate }: Store<Register>): string {
  const bytes = Cminor.chunkBytes[chunk];
  const value =
    immediate === undefined ? nameOf(args[args.length - 1], bytes) : `$${BigInt.asIntN(8 * bytes, immediate)}`;
  return `${stores[chunk]} ${value}, ${address(mode, args)}`;
}

/** A variadic function is told how many vector registers hold arguments. */
function transfer(mnemonic: string, { symbol, signature }: Call<Register>): string[] {
  const floatCount = Math.min(8, signature.params.filter((type) => bankOf(type) === "float").length);
  return [...(signature.variadic ? [`movl $${floatCount}, %eax`] : []), `${mnemonic} ${symbol ?? "*%r11"}`];
}

export function printFunction({ name, frameSize, code }: MachFunction, floatLabel: FloatLabel): string[] {
  const local = (label: Label): string => `.L${name}.${label}`;
  const adjustStack = (mnemonic: string): string[] => (frameSize === 0 ? [] : [`${mnemonic} $${frameSize}, %rsp`]);

  function printLine(line: Line<Register>): string[] {
    switch (line.kind) {
      case "label":
        return [...(line.startsLoop ? [".p2align 4,,10"] : []), `${local(line.label)}:`];
      case "compute":
        return printCompute(line, floatLabel);
      case "store":
        return [printStore(line)];
      case "call":
        return transfer("call", line);
      case "tailCall":
        return [...adjustStack("addq"), ...transfer("jmp", line)];
      case "return":
        return [...adjustStack("addq"), "ret"];
      case "goto":
        return [`jmp ${local(line.targets[0])}`];
      case "jumpIf": {
        const [test, flag] = compare(line.condition, line.args);
        return [...test, `j${line.when ? flag : negated(flag)} ${local(line.target)}`];
      }
      case "table":
        return [
          `movl ${nameOf(line.args[0], 4)}, %r11d`,
          "jmp *1f(,%r11,8)",
          ".pushsection .rodata",
          ".balign 8",
          "1:",
          ...line.targets.map((target) => `.quad ${local(target)}`),
          ".popsection",
        ];
      case "trap":
        return ["ud2"];
    }
  }
  return [...adjustStack("subq"), ...code.flatMap(printLine)];
}
