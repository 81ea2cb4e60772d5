/** The instructions for each operation, in AT&T syntax. r10 and r11 are free once the operands in them have been read. */
import { Cminor } from "@bantam/clight";
import { fitsIn, isCommutative, isShift } from "../../rtl/build.ts";
import type { Addressing, BinaryOp, Compute, Condition, Type, UnaryOp } from "../../rtl/syntax.ts";
import { bankOf, type FloatLabel, type Register } from "../machine.ts";
import { nameOf, r10, r11, rax, rcx, rdx, xmm14, xmm15 } from "./registers.ts";

const suffixes: Readonly<Record<Type, string>> = { i32: "l", i64: "q", f32: "ss", f64: "sd" };
const loads: Readonly<Record<Cminor.Chunk, string>> = {
  i8: "movsbl",
  u8: "movzbl",
  i16: "movswl",
  u16: "movzwl",
  i32: "movl",
  i64: "movq",
  f32: "movss",
  f64: "movsd",
};
const mnemonics: Readonly<Partial<Record<BinaryOp, string>>> = {
  shr: "sar",
  shru: "shr",
  rotate: "rol",
  mul: "imul",
  div: "idiv",
  rem: "idiv",
  divu: "div",
  remu: "div",
  mulHigh: "imul",
  mulHighu: "mul",
};
const flags: Readonly<Record<Condition["op"], string>> = {
  eq: "e",
  ne: "ne",
  lt: "l",
  le: "le",
  gt: "g",
  ge: "ge",
  ltu: "b",
  leu: "be",
  gtu: "a",
  geu: "ae",
  overlap: "ne",
  disjoint: "e",
  addOverflows: "o",
  subOverflows: "o",
  mulOverflows: "o",
};
const overflowing: Readonly<Partial<Record<Condition["op"], BinaryOp>>> = {
  addOverflows: "add",
  subOverflows: "sub",
  mulOverflows: "mul",
};

/** An address, as text. */
export type Memory = string;
type Source = Register | bigint | Memory;

const sized = (register: Register, type: Type): string => nameOf(register, Cminor.chunkBytes[type]);

export const negated = (flag: string): string => (flag.startsWith("n") ? flag.slice(1) : `n${flag}`);

export function address({ base, offset, scale }: Addressing, args: readonly Register[]): string {
  const index = scale ? `,${nameOf(args[base === "register" ? 1 : 0])},${scale}` : "";
  if (typeof base === "string") return `${offset || ""}(${base === "frame" ? "%rsp" : nameOf(args[0])}${index})`;
  return `${base.symbol}${offset < 0 ? "" : "+"}${offset}(${index || "%rip"})`;
}

const copy = (source: Register, dest: Register): string[] =>
  source === dest ? [] : [`${dest.bank === "int" ? "movq" : "movaps"} ${nameOf(source)}, ${nameOf(dest)}`];

function loadInteger(type: Type, value: bigint, dest: Register): string {
  if (value === 0n) return `xorl ${nameOf(dest, 4)}, ${nameOf(dest, 4)}`;
  if (type === "i32" || BigInt.asUintN(32, value) === value) return `movl $${value}, ${nameOf(dest, 4)}`;
  return `${fitsIn(32, value) ? "movq" : "movabsq"} $${value}, ${nameOf(dest)}`;
}

/** The second operand as text, after any instruction that it needs. */
function secondOperand(type: Type, b: Source): readonly [string[], string] {
  if (typeof b === "string") return [[], b];
  if (typeof b !== "bigint") return [[], sized(b, type)];
  return fitsIn(32, b) ? [[], `$${b}`] : [[loadInteger(type, b, r11)], "%r11"];
}

/** Division and the high half of a product, which work on rdx and rax. */
function wide(op: BinaryOp, type: Type, a: Register, b: Register | bigint, dest: Register): string[] {
  const operand = typeof b === "bigint" || b === rax || b === rdx ? r11 : b;
  const extend = op.startsWith("mul") ? [] : [op.endsWith("u") ? "xorl %edx, %edx" : type === "i32" ? "cltd" : "cqto"];
  return [
    ...(typeof b === "bigint" ? [loadInteger(type, b, r11)] : copy(b, operand)),
    ...copy(a, rax),
    ...extend,
    `${mnemonics[op]}${suffixes[type]} ${sized(operand, type)}`,
    ...copy(op.startsWith("div") ? rax : rdx, dest),
  ];
}

function shift(op: BinaryOp, type: Type, a: Register, b: Register | bigint, dest: Register): string[] {
  const mnemonic = `${mnemonics[op] ?? op}${suffixes[type]}`;
  if (typeof b === "bigint")
    return [...copy(a, dest), `${mnemonic} $${b & BigInt(Cminor.bitsOf(type) - 1)}, ${sized(dest, type)}`];
  const work = dest === rcx || dest === b ? r10 : dest;
  return [...copy(a, work), ...copy(b, rcx), `${mnemonic} %cl, ${sized(work, type)}`, ...copy(work, dest)];
}

export function twoAddress(op: BinaryOp, type: Type, a: Register, b: Source, dest: Register): string[] {
  if (b === dest && a !== dest && isCommutative(op)) return twoAddress(op, type, dest, a, dest);
  const work = b !== dest || a === dest ? dest : dest.bank === "int" ? r10 : xmm14;
  const [setUp, operand] = secondOperand(type, b);
  const mnemonic = dest.bank === "int" ? (mnemonics[op] ?? op) : op;
  return [
    ...setUp,
    ...copy(a, work),
    `${mnemonic}${suffixes[type]} ${operand}, ${sized(work, type)}`,
    ...copy(work, dest),
  ];
}

function binary(op: BinaryOp, type: Type, a: Register, b: Register | bigint, dest: Register): string[] {
  if (bankOf(type) === "float") return twoAddress(op, type, a, b, dest);
  if (isShift(op)) return shift(op, type, a, b, dest);
  if (/^(div|rem|mulHigh)/.test(op)) return wide(op, type, a, b, dest);
  const lea = (operand: string): string[] => [`lea${suffixes[type]} ${operand}, ${sized(dest, type)}`];
  if (typeof b !== "bigint")
    return op === "add" && a !== dest && b !== dest
      ? lea(`(${nameOf(a)},${nameOf(b)})`)
      : twoAddress(op, type, a, b, dest);
  if (op === "add" && a !== dest && fitsIn(32, b)) return lea(`${b}(${nameOf(a)})`);
  if (op === "mul" && (b === 3n || b === 5n || b === 9n)) return lea(`(${nameOf(a)},${nameOf(a)},${b - 1n})`);
  if (op === "mul" && fitsIn(32, b)) return [`imul${suffixes[type]} $${b}, ${sized(a, type)}, ${sized(dest, type)}`];
  if (op === "and" && b === 0xffn) return [`movzbl ${nameOf(a, 1)}, ${nameOf(dest, 4)}`];
  if (op === "and" && b === 0xffff_ffffn) return [`movl ${nameOf(a, 4)}, ${nameOf(dest, 4)}`];
  return twoAddress(op, type, a, b, dest);
}

function unary(op: UnaryOp, type: Type, from: Type, a: Register, dest: Register, floatLabel: FloatLabel): string[] {
  const [source, target, suffix] = [sized(a, from), sized(dest, type), suffixes[type]];
  const [bits, scratch] = [Cminor.bitsOf(type), sized(r11, type)];
  const signBit = (): string => `mov${suffix} ${floatLabel(type, -0)}(%rip), %xmm15`;
  // Clearing the target first spares the conversion a wait for its old value.
  const convert = (width: string, operand: string): string[] => [
    `xorps ${target}, ${target}`,
    `cvtsi2${suffix}${width} ${operand}, ${target}`,
  ];
  switch (op) {
    case "negate":
      return [signBit(), ...copy(a, dest), `xorps %xmm15, ${target}`];
    case "abs":
      return [signBit(), `andnps ${source}, %xmm15`, ...copy(xmm15, dest)];
    case "sqrt":
      return [...copy(a, dest), `sqrt${suffix} ${target}, ${target}`];
    case "clz":
      return [
        `movl $${2 * bits - 1}, %r11d`,
        `bsr ${source}, ${target}`,
        `cmovz ${scratch}, ${target}`,
        `xor $${bits - 1}, ${target}`,
      ];
    case "ctz":
      return [`movl $${bits}, %r11d`, `bsf ${source}, ${target}`, `cmovz ${scratch}, ${target}`];
    case "popcount":
      return [`popcnt ${source}, ${target}`];
    case "signExtend8":
      return [`movsb${suffix} ${nameOf(a, 1)}, ${target}`];
    case "signExtend16":
      return [`movsw${suffix} ${nameOf(a, 2)}, ${target}`];
    case "wrap":
      return copy(a, dest);
    case "extendSigned":
      return [`movslq ${source}, ${target}`];
    case "extendUnsigned":
      return [`movl ${source}, ${nameOf(dest, 4)}`];
    case "floatOfSigned":
      return convert(suffixes[from], source);
    case "floatOfUnsigned":
      return [`movl ${source}, %r11d`, ...convert("q", "%r11")];
    case "signedOfFloat":
      return [`cvtt${suffixes[from]}2si ${source}, ${target}`];
    case "unsignedOfFloat":
      return [`cvtt${suffixes[from]}2si ${source}, ${nameOf(dest)}`];
    case "floatOfFloat":
      return from === type ? copy(a, dest) : [`cvt${suffixes[from]}2${suffix} ${source}, ${target}`];
    case "reinterpret":
      return [`${bits === 64 ? "movq" : "movd"} ${source}, ${target}`];
  }
}

/** The flag that says that the condition holds, after `compare`. Only "above" is false of a NaN. */
export const flagOf = ({ op, type }: Condition): string =>
  bankOf(type) === "int" || op === "eq" || op === "ne" ? flags[op] : op.endsWith("e") ? "ae" : "a";

function compareFloats({ op, type }: Condition, [a, b]: readonly Register[]): string[] {
  const [left, right] = op === "lt" || op === "le" ? [b, a] : [a, b];
  const test = `ucomi${suffixes[type]} ${nameOf(right)}, ${nameOf(left)}`;
  // Equality is the conjunction of two flags.
  return op === "eq" || op === "ne" ? [test, "setne %r10b", "setp %r11b", "orb %r10b, %r11b"] : [test];
}

export function compareIntegers({ op, type }: Condition, a: Register, b: Source): string[] {
  const arithmetic = overflowing[op];
  if (arithmetic) return twoAddress(arithmetic, type, a, b, r10);
  const isMask = op === "overlap" || op === "disjoint";
  if (isMask && typeof b === "bigint" && BigInt.asUintN(8, b) === b) return [`testb $${b}, ${nameOf(a, 1)}`];
  const [setUp, operand] = secondOperand(type, b === 0n ? a : b);
  return [...setUp, `${isMask || b === 0n ? "test" : "cmp"}${suffixes[type]} ${operand}, ${sized(a, type)}`];
}

export const compare = (condition: Condition, args: readonly Register[]): string[] =>
  bankOf(condition.type) === "float"
    ? compareFloats(condition, args)
    : compareIntegers(condition, args[0], condition.immediate ?? args[1]);

export function printCompute({ type, operation, args, dest }: Compute<Register>, floatLabel: FloatLabel): string[] {
  const target = sized(dest, type);
  switch (operation.kind) {
    case "move":
      return copy(args[0], dest);
    case "constant": {
      const { value } = operation;
      if (typeof value === "bigint") return [loadInteger(type, value, dest)];
      return [
        Object.is(value, 0)
          ? `xorps ${target}, ${target}`
          : `${loads[type]} ${floatLabel(type, value)}(%rip), ${target}`,
      ];
    }
    case "address":
      return [`leaq ${address(operation.mode, args)}, ${target}`];
    case "load":
      return [`${loads[operation.chunk]} ${address(operation.mode, args)}, ${target}`];
    case "unary":
      return unary(operation.op, type, operation.from, args[0], dest, floatLabel);
    case "binary":
      return binary(operation.op, type, args[0], operation.immediate ?? args[1], dest);
    case "test": {
      const test = [...compare(operation.condition, args), `set${flagOf(operation.condition)} ${nameOf(dest, 1)}`];
      const canClear = dest !== r10 && !args.includes(dest);
      return canClear ? [loadInteger(type, 0n, dest), ...test] : [...test, `movzbl ${nameOf(dest, 1)}, ${target}`];
    }
    case "select": {
      const [[ifTrue, ifFalse], flag] = [args, flagOf(operation.condition)];
      if (dest === ifTrue) return [`cmov${negated(flag)} ${sized(ifFalse, type)}, ${target}`];
      return [...copy(ifFalse, dest), `cmov${flag} ${sized(ifTrue, type)}, ${target}`];
    }
    case "addCarry":
      return [...copy(args[0], dest), `adc${suffixes[type]} $0, ${target}`];
  }
}
