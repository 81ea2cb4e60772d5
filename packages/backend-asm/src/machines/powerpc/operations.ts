/** The instructions for each operation. A register is written as its number. r12 is free when there is an immediate. */
import type { Cminor } from "@bantam/clight";
import { fitsIn } from "../../rtl/build.ts";
import type { Addressing, BinaryOp, Compute, Condition, Store, Type, UnaryOp } from "../../rtl/syntax.ts";
import { bankOf, type FloatLabel, type Register } from "../machine.ts";

const loads: Readonly<Record<string, string>> = {
  i8: "lbz",
  u8: "lbz",
  i16: "lha",
  u16: "lhz",
  i32: "lwz",
  f32: "lfs",
  f64: "lfd",
};
const stores: Readonly<Record<string, string>> = {
  i8: "stb",
  u8: "stb",
  i16: "sth",
  u16: "sth",
  i32: "stw",
  f32: "stfs",
  f64: "stfd",
};
const mnemonics: Readonly<Partial<Record<BinaryOp, string>>> = {
  mul: "mullw",
  mulHigh: "mulhw",
  mulHighu: "mulhwu",
  div: "divw",
  rem: "divw",
  divu: "divwu",
  remu: "divwu",
  shl: "slw",
  shr: "sraw",
  shru: "srw",
  rotate: "rotlw",
};
const unaries: Readonly<Partial<Record<UnaryOp, string>>> = {
  negate: "fneg",
  abs: "fabs",
  clz: "cntlzw",
  signExtend8: "extsb",
  signExtend16: "extsh",
};

/** The bits of the condition register. */
const [less, greater, equal] = [0, 1, 2];

const isUnsigned16 = (value: bigint): boolean => BigInt.asUintN(16, value) === value;

export const loadInteger = (value: bigint, dest: number): string[] =>
  fitsIn(16, value)
    ? [`li ${dest}, ${value}`]
    : [`lis ${dest}, ${BigInt.asIntN(16, value >> 16n)}`, `ori ${dest}, ${dest}, ${value & 0xffffn}`];

/** `mnemonic` is a load, a store, or `la`, which takes the address. */
function access(mnemonic: string, register: number, { base, offset }: Addressing, args: readonly Register[]): string[] {
  if (typeof base !== "string") {
    const [symbol, scratch] = [`(${base.symbol}+${offset})`, register === 11 ? 12 : 11];
    return [`lis ${scratch}, ${symbol}@ha`, `${mnemonic} ${register}, ${symbol}@l(${scratch})`];
  }
  const pointer = base === "frame" ? 1 : args[0].index;
  if (fitsIn(16, BigInt(offset))) return [`${mnemonic} ${register}, ${offset}(${pointer})`];
  return [
    ...loadInteger(BigInt(offset), 0),
    `${mnemonic === "la" ? "add" : `${mnemonic}x`} ${register}, ${pointer}, 0`,
  ];
}

export const load = (chunk: Cminor.Chunk, dest: number, mode: Addressing, args: readonly Register[]): string[] => [
  ...access(loads[chunk], dest, mode, args),
  ...(chunk === "i8" ? [`extsb ${dest}, ${dest}`] : []),
];

export const printStore = ({ chunk, mode, args, immediate }: Store<Register>): string[] =>
  immediate === undefined
    ? access(stores[chunk], args[args.length - 1].index, mode, args)
    : [...loadInteger(immediate, 12), ...access(stores[chunk], 12, mode, args)];

function binary(op: BinaryOp, a: number, b: number | bigint, dest: number): string[] {
  const mnemonic = mnemonics[op] ?? op;
  if (typeof b === "number") {
    if (op === "rem" || op === "remu") return [`${mnemonic} 0, ${a}, ${b}`, `mullw 0, 0, ${b}`, `sub ${dest}, ${a}, 0`];
    return [`${mnemonic} ${dest}, ${a}, ${b}`];
  }
  const withImmediate = (name: string, value = b): string[] => [`${name} ${dest}, ${a}, ${value}`];
  if (op.startsWith("sh") || op === "rotate") return withImmediate(`${mnemonic}i`, b & 31n);
  if ((op === "add" || op === "mul") && fitsIn(16, b)) return withImmediate(op === "add" ? "addi" : "mulli");
  if ((op === "and" || op === "or" || op === "xor") && isUnsigned16(b))
    return withImmediate(op === "and" ? "andi." : `${op}i`);
  return [...loadInteger(b, 12), ...binary(op, a, 12, dest)];
}

function unary(op: UnaryOp, type: Type, a: number, dest: number): string[] {
  // Only memory joins the two banks of registers.
  if (op === "signedOfFloat")
    return [`fctiwz 0, ${a}`, "stwu 1, -16(1)", "stfd 0, 8(1)", `lwz ${dest}, 12(1)`, "addi 1, 1, 16"];
  const mnemonic = op === "floatOfFloat" ? (type === "f32" ? "frsp" : "fmr") : unaries[op];
  if (!mnemonic) throw new Error(`PowerPC has neither an instruction nor a helper for ${op}`);
  return [`${mnemonic} ${dest}, ${a}`];
}

/** After `code`, the condition holds exactly when `bit` of the condition register is `isSet`. */
type Comparison = Readonly<{ code: readonly string[]; bit: number; isSet: boolean }>;

export function compare({ op, type, immediate }: Condition, args: readonly Register[]): Comparison {
  const [a, b] = [args[0].index, args[1]?.index ?? 12];
  const setUp = immediate === undefined ? [] : loadInteger(immediate, 12);
  if (op === "overlap" || op === "disjoint")
    return { code: [...setUp, `and. 0, ${a}, ${b}`], bit: equal, isSet: op === "disjoint" };
  const order = op.slice(0, 2);
  const side = order === "lt" || order === "ge" ? less : greater;
  const bit = order === "eq" || order === "ne" ? equal : side;
  const isSet = order === "eq" || order.endsWith("t");
  if (bankOf(type) === "float") {
    const test = `fcmpu 0, ${a}, ${b}`;
    if (op !== "le" && op !== "ge") return { code: [test], bit, isSet };
    // With a NaN, "not greater" is not "less or equal".
    return { code: [test, `cror ${equal}, ${op === "le" ? less : greater}, ${equal}`], bit: equal, isSet: true };
  }
  const isUnsigned = op.endsWith("u");
  const mnemonic = isUnsigned ? "cmplw" : "cmpw";
  const isShort = immediate !== undefined && (isUnsigned ? isUnsigned16(immediate) : fitsIn(16, immediate));
  return { code: isShort ? [`${mnemonic}i ${a}, ${immediate}`] : [...setUp, `${mnemonic} ${a}, ${b}`], bit, isSet };
}

export function printCompute(instruction: Compute<Register>, floatLabel: FloatLabel): string[] {
  const { type, operation, args } = instruction;
  const [dest, a, b] = [instruction.dest, ...args].map(({ index }) => index);
  const isFloat = bankOf(type) === "float";
  switch (operation.kind) {
    case "move":
      return [`${isFloat ? "fmr" : "mr"} ${dest}, ${a}`];
    case "constant": {
      const { value } = operation;
      return typeof value === "bigint"
        ? loadInteger(value, dest)
        : load(type, dest, { base: { symbol: floatLabel(type, value) }, offset: 0 }, []);
    }
    case "address":
      return access("la", dest, operation.mode, args);
    case "load":
      return load(operation.chunk, dest, operation.mode, args);
    case "unary":
      return unary(operation.op, type, a, dest);
    case "binary":
      if (isFloat) return [`f${operation.op}${type === "f32" ? "s" : ""} ${dest}, ${a}, ${b}`];
      return binary(operation.op, a, operation.immediate ?? b, dest);
    case "select":
    case "addCarry":
      throw new Error(`PowerPC has no instruction for ${operation.kind}`);
    case "test": {
      const { code, bit, isSet } = compare(operation.condition, args);
      return [
        ...code,
        "mfcr 0",
        `rlwinm ${dest}, 0, ${bit + 1}, 31, 31`,
        ...(isSet ? [] : [`xori ${dest}, ${dest}, 1`]),
      ];
    }
  }
}
