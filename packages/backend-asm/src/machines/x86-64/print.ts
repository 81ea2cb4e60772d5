/** Mach as x86-64 assembly, for an executable at a fixed address. */
import { Cminor } from "@bantam/clight";
import { type Line, type MachFunction, tablesOf } from "../../linear/syntax.ts";
import type { Call, Label, Store } from "../../rtl/syntax.ts";
import { bankOf, type FloatLabel, type Register } from "../machine.ts";
import { fuse } from "./memory-operands.ts";
import { address, compare, flagOf, negated, printCompute } from "./operations.ts";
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

export function printFunction({ name, frameSize, saved, code }: MachFunction, floatLabel: FloatLabel): string[] {
  const local = (label: Label): string => `.L${name}.${label}`;
  const tables = tablesOf(code);
  const tableLabel = (targets: readonly Label[]): string => `.L${name}.table${tables.get(targets)}`;
  const rest = frameSize - 8 * saved.length;
  const adjustStack = (mnemonic: string): string[] => (rest === 0 ? [] : [`${mnemonic} $${rest}, %rsp`]);
  const prologue = [...saved.map((register) => `pushq ${nameOf(register)}`), ...adjustStack("subq")];
  const epilogue = [...adjustStack("addq"), ...saved.map((register) => `popq ${nameOf(register)}`).reverse()];

  /** `fused` is the line's arithmetic or comparison, if that takes in the load before it. */
  function printLine(line: Line<Register>, fused?: readonly string[]): readonly string[] {
    switch (line.kind) {
      case "label":
        return [...(line.startsLoop ? [".p2align 4,,10"] : []), `${local(line.label)}:`];
      case "compute":
        return fused ?? printCompute(line, floatLabel);
      case "compare":
        return compare(line.condition, line.args);
      case "store":
        return [printStore(line)];
      case "call":
        return transfer("call", line);
      case "tailCall":
        return [...epilogue, ...transfer("jmp", line)];
      case "return":
        return [...epilogue, "ret"];
      case "goto":
        return [`jmp ${local(line.targets[0])}`];
      case "jumpIf": {
        const flag = flagOf(line.condition);
        const jump = `j${line.when ? flag : negated(flag)} ${local(line.target)}`;
        return [...(fused ?? compare(line.condition, line.args)), jump];
      }
      case "table":
        return [`movl ${nameOf(line.args[0], 4)}, %r11d`, `jmp *${tableLabel(line.targets)}(,%r11,8)`];
      case "trap":
        return ["ud2"];
    }
  }

  const printTable = (targets: readonly Label[]): string[] => [
    ".pushsection .rodata",
    ".balign 8",
    `${tableLabel(targets)}:`,
    ...targets.map((target) => `.quad ${local(target)}`),
    ".popsection",
  ];
  const fusions = code.map((line, i) => (i > 0 ? fuse(code[i - 1], line) : undefined));
  const text = code.flatMap((line, i) => (fusions[i + 1] ? [] : printLine(line, fusions[i])));
  return [...prologue, ...text, ...[...tables.keys()].flatMap(printTable)];
}
