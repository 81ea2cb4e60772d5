/** Listings of RTL and of the languages that share its instructions. */
import type { Addressing, Blocks, Condition, Exit, Instruction, Operation, RtlFunction } from "./syntax.ts";

const operands = (args: readonly string[], immediate?: bigint): string =>
  (immediate === undefined ? args : [...args, immediate]).join(", ");

function printAddress({ base, offset, scale }: Addressing, args: readonly string[]): string {
  const start = base === "register" ? args[0] : base === "frame" ? base : `&${base.symbol}`;
  const index = scale ? [`${args[base === "register" ? 1 : 0]} * ${scale}`] : [];
  return `[${[start, ...index, ...(offset ? [offset] : [])].join(" + ")}]`;
}

export const printCondition = ({ op, type, immediate }: Condition, args: readonly string[]): string =>
  `${op}.${type} ${operands(args, immediate)}`;

function printOperation(operation: Operation, args: readonly string[]): string {
  switch (operation.kind) {
    case "move":
      return args[0];
    case "constant":
      return Object.is(operation.value, -0) ? "-0" : String(operation.value);
    case "address":
      return `address ${printAddress(operation.mode, args)}`;
    case "load":
      return `${operation.chunk}${printAddress(operation.mode, args)}`;
    case "unary":
      return `${operation.op} ${args[0]}`;
    case "binary":
      return `${operation.op} ${operands(args, operation.immediate)}`;
    case "test":
      return printCondition(operation.condition, args);
    case "select":
      return `${printCondition(operation.condition, args.slice(0, -2))} ? ${args.at(-2)} : ${args.at(-1)}`;
    case "addCarry":
      return `${args.at(-1)} + (${printCondition(operation.condition, args.slice(0, -1))})`;
  }
}

export function printInstruction<R>(instruction: Instruction<R>, name: (holder: R) => string): string {
  const args = instruction.args.map(name);
  switch (instruction.kind) {
    case "compute":
      return `${name(instruction.dest)}: ${instruction.type} = ${printOperation(instruction.operation, args)}`;
    case "store":
      return `${instruction.chunk}${printAddress(instruction.mode, args)} = ${instruction.immediate ?? args.at(-1)}`;
    case "call": {
      const call = `call ${instruction.symbol ?? `*${args.pop()}`}(${operands(args)})`;
      return instruction.results.length > 0 ? `${operands(instruction.results.map(name))} = ${call}` : call;
    }
  }
}

export function printExit<R>(exit: Exit<R>, name: (holder: R) => string): string {
  const args = exit.args.map(name);
  const targets = exit.targets.map((label) => `L${label}`);
  if (exit.kind === "branch") return `if ${printCondition(exit.condition, args)} goto ${targets.join(" else ")}`;
  if (exit.kind === "tailCall") return `tail call ${exit.symbol ?? `*${args.pop()}`}(${operands(args)})`;
  return `${exit.kind} ${operands([...args, ...targets])}`.trimEnd();
}

export const printBlocks = <R>(blocks: Blocks<R>, name: (holder: R) => string): string[] =>
  [...blocks].flatMap(([label, { body, exit }]) => [
    `L${label}:`,
    ...body.map((instruction) => `  ${printInstruction(instruction, name)}`),
    `  ${printExit(exit, name)}`,
  ]);

export function printRtl({ name, params, blocks }: RtlFunction): string {
  const regName = (reg: number): string => `x${reg}`;
  return [`function ${name}(${operands(params.map(regName))})`, ...printBlocks(blocks, regName)].join("\n");
}
