/**
 * Instruction selection: covers a Cminor expression with RTL's operations, folding in immediates, addressing modes,
 * rotations and bit tests. `load(a + (i << 3) + 16)` is one load, on a machine that scales indices.
 */
import { Cminor } from "@bantam/clight";
import type { Machine } from "../machines/machine.ts";
import { fitsIn, offsetBits } from "../rtl/build.ts";
import type { Addressing, BinaryOp, Condition, Operation } from "../rtl/syntax.ts";

type Expr = Cminor.Expr;
type Binary = Expr & { kind: "binary" };

/** The root of an expression, and the subexpressions that are left to compute. */
export type Selected<Root> = readonly [root: Root, operands: readonly Expr[]];

/** The symbol of Cminor's function table. */
export const functionTable = "function.table";

const constantOf = (expr: Expr): bigint | undefined => (expr.kind === "int" ? expr.value : undefined);

const isBinary = (expr: Expr, op: Cminor.BinaryOp): expr is Binary & { op: typeof op; left: Expr } =>
  expr.kind === "binary" && expr.op === op;

function withImmediate<Root>(root: Root, left: Expr, right: Expr): Selected<Root> {
  const immediate = constantOf(right);
  return immediate === undefined ? [root, [left, right]] : [{ ...root, immediate }, [left]];
}

function asScaled(expr: Expr, { scales }: Machine): Readonly<{ index: Expr; scale: number }> | undefined {
  if (expr.kind !== "binary" || expr.op !== "shl" || expr.right.kind !== "int") return undefined;
  const scale = 2 ** Number(expr.right.value);
  return scales.includes(scale) ? { index: expr.left, scale } : undefined;
}

export function selectAddress(address: Expr, offset: number, machine: Machine): Selected<Addressing> {
  const fits = (more: bigint | number): boolean => fitsIn(offsetBits, BigInt(more) + BigInt(offset));
  if (!fits(0))
    return [{ base: "register", offset: 0 }, [Cminor.binary("add", address, Cminor.int(address.type, offset))]];
  if (address.kind === "frame") return [{ base: "frame", offset: address.offset + offset }, []];
  if (address.kind === "symbol") return [{ base: { symbol: address.name }, offset: address.offset + offset }, []];
  const plain: Selected<Addressing> = [{ base: "register", offset }, [address]];
  if (address.kind !== "binary" || address.op !== "add") return plain;
  const { left, right } = address;
  if (right.kind === "int")
    return fits(right.value) ? selectAddress(left, offset + Number(right.value), machine) : plain;
  if (machine.scales.length === 0) return plain;

  const [base, added] = asScaled(left, machine) ? [right, left] : [left, right];
  const { index, scale } = asScaled(added, machine) ?? { index: added, scale: 1 };
  const [mode, operands] = selectAddress(base, offset, machine);
  return mode.scale ? [{ base: "register", offset, scale }, [base, index]] : [{ ...mode, scale }, [...operands, index]];
}

/** A narrow store drops the high bits, so nothing need clear or extend them first. */
export function selectStored(chunk: Cminor.Chunk, value: Expr): Expr {
  const bits = 8 * Cminor.chunkBytes[chunk];
  if (value.kind === "unary" && value.op === `signExtend${bits}`) return value.operand;
  const isMask = bits < 32 && isBinary(value, "and") && constantOf(value.right) === 2n ** BigInt(bits) - 1n;
  return isMask ? value.left : value;
}

function compareWithZero(value: Expr, op: "eq" | "ne"): Selected<Condition> {
  const { type } = value;
  if (!isBinary(value, "and")) return [{ op, type, immediate: 0n }, [value]];
  return withImmediate<Condition>({ op: op === "eq" ? "disjoint" : "overlap", type }, value.left, value.right);
}

export function selectCondition(test: Expr): Selected<Condition> {
  if (test.kind === "unary" && test.op === "not") return compareWithZero(test.operand, "eq");
  if (test.kind !== "binary" || !Cminor.isTest(test.op)) return compareWithZero(test, "ne");
  const { left, right } = test;
  const op = test.op as Cminor.Comparison | Cminor.OverflowTest;
  if ((op === "eq" || op === "ne") && constantOf(right) === 0n) return compareWithZero(left, op);
  return withImmediate<Condition>({ op, type: left.type }, left, right);
}

/** `x << n | x >> (width - n)` */
function selectRotation({ op, type, left, right }: Binary): Selected<Operation> | undefined {
  const [up, down] = isBinary(left, "shl") ? [left, right] : [right, left];
  if (op !== "or" || !isBinary(up, "shl") || !isBinary(down, "shru")) return undefined;
  if (up.left.kind !== "variable" || down.left.kind !== "variable" || up.left.index !== down.left.index)
    return undefined;
  const [immediate, rest] = [constantOf(up.right), constantOf(down.right)];
  if (!immediate || !rest || immediate + rest !== BigInt(Cminor.bitsOf(type))) return undefined;
  return [{ kind: "binary", op: "rotate", immediate }, [up.left]];
}

export function selectOperation(expr: Exclude<Expr, { kind: "conditional" }>, machine: Machine): Selected<Operation> {
  const addressOf = (): Selected<Operation> => {
    const [mode, operands] = selectAddress(expr, 0, machine);
    return [{ kind: "address", mode }, operands];
  };
  const testOf = (): Selected<Operation> => {
    const [condition, operands] = selectCondition(expr);
    return [{ kind: "test", condition }, operands];
  };
  switch (expr.kind) {
    case "variable":
      return [{ kind: "move" }, [expr]];
    case "int":
    case "float":
      return [{ kind: "constant", value: expr.value }, []];
    case "symbol":
    case "frame":
      if (expr.type === machine.word) return addressOf();
      return [{ kind: "unary", op: "extendUnsigned", from: machine.word }, [{ ...expr, type: machine.word }]];
    case "load": {
      const [mode, operands] = selectAddress(expr.address, expr.offset, machine);
      return [{ kind: "load", chunk: expr.chunk, mode }, operands];
    }
    case "unary":
      if (expr.op === "not") return testOf();
      if (expr.op === "tableEntry") return selectOperation(tableEntry(expr.operand, machine.word), machine);
      return [{ kind: "unary", op: expr.op, from: expr.operand.type }, [expr.operand]];
    case "binary": {
      const { op, type, left, right } = expr;
      if (Cminor.isTest(op)) return testOf();
      const isIndexing = op === "add" && type === machine.word && right.kind !== "int";
      if (isIndexing && (asScaled(left, machine) || asScaled(right, machine))) return addressOf();
      return selectRotation(expr) ?? withImmediate<Operation>({ kind: "binary", op: op as BinaryOp }, left, right);
    }
  }
}

function tableEntry(position: Expr, word: Cminor.IntType): Expr & { kind: "load" } {
  const index = word === "i32" ? position : Cminor.unary("extendUnsigned", word, position);
  const table: Expr = { kind: "symbol", type: word, name: functionTable, offset: 0 };
  const address = Cminor.binary("add", table, Cminor.binary("mul", index, Cminor.int(word, Cminor.chunkBytes[word])));
  return { kind: "load", type: word, chunk: word, address, offset: 0 };
}
