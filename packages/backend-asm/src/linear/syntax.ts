/** Linear: LTL as a list of instructions and labels. Mach: Linear with registers alone, and with its frame laid out. */
import { type LtlHeader, printLocation } from "../allocation/ltl.ts";
import type { Location, Register } from "../machines/machine.ts";
import { printCondition, printExit, printInstruction } from "../rtl/print.ts";
import type { Condition, Exit, Instruction, Label } from "../rtl/syntax.ts";

export type Line<R> =
  | Instruction<R>
  | (Exit<R> & Readonly<{ kind: Exclude<Exit["kind"], "branch"> }>)
  | Readonly<{ kind: "label"; label: Label; startsLoop: boolean }>
  /** Sets the flags for the "select" or "addCarry" that follows, which has lost the operands of its condition. */
  | Readonly<{ kind: "compare"; condition: Condition; args: readonly R[] }>
  /** Jumps if the condition's truth is `when`, and otherwise goes on. */
  | Readonly<{ kind: "jumpIf"; condition: Condition; when: boolean; args: readonly R[]; target: Label }>;

export type LinearFunction = LtlHeader & Readonly<{ code: readonly Line<Location>[] }>;

/**
 * "frame" addresses start at the stack pointer, which is lowered by `frameSize` on entry. Calls and returns have no
 * operands: those are where the convention wants them, and the target of an indirect call is in the second temporary.
 */
export type MachFunction = Readonly<{
  name: string;
  frameSize: number;
  isLeaf: boolean;
  /** The callee-saved registers that it writes. Each has 8 bytes at the top of the frame, the first one highest. */
  saved: readonly Register[];
  code: readonly Line<Register>[];
}>;

/** Numbers the jump tables, each of which several lines may share. */
export const tablesOf = (code: readonly Line<Register>[]): Map<readonly Label[], number> =>
  new Map(code.flatMap((line, position) => (line.kind === "table" ? [[line.targets, position] as const] : [])));

function printLine(line: Line<Location>): string {
  switch (line.kind) {
    case "label":
      return `L${line.label}:`;
    case "compare":
      return `  compare ${printCondition(line.condition, line.args.map(printLocation))}`;
    case "jumpIf":
      return `  ${line.when ? "if" : "unless"} ${printCondition(line.condition, line.args.map(printLocation))} goto L${line.target}`;
    case "compute":
    case "store":
    case "call":
      return `  ${printInstruction(line, printLocation)}`;
    default:
      return `  ${printExit(line, printLocation)}`;
  }
}

export const printLinear = ({ name, code }: LinearFunction | MachFunction): string =>
  [`function ${name}`, ...code.map(printLine)].join("\n");
