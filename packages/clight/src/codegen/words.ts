/** Clight expressions that build values and take them apart, in the layout that `abi.ts` describes. */
import type { Closed, Comparison } from "@bantam/core";
import { BlockKind, codeBits, largestImmediate, smallestImmediate, wordBytes } from "../abi.ts";
import * as C from "../clight/build.ts";
import type { ArithmeticOp, ComparisonOp, Expr, Place, Stmt, Temp } from "../clight/syntax.ts";

export const valueType = C.i64;
export const blockType = C.pointerTo(valueType);
export const bytesType = C.pointerTo(C.i8);

/** What is left of the depth budget, in bytes. Every generated function takes it. */
export const depth = C.temp("depth", C.i32);

export const word = (bits: bigint | number): Expr => C.int(valueType, bits);

const variables: Temp[] = [];

export function variable(id: Closed.Variable): Temp {
  variables[id] ??= C.temp(`x${id}`, valueType);
  return variables[id];
}

/** No value is 0, so a function returns this to say that it has saved its frame, and that its caller must too. */
export const unwinding = word(0);

export const fitsImmediate = (n: bigint): boolean => smallestImmediate <= n && n <= largestImmediate;
export const immediate = (n: bigint | number): Expr => word(2n * BigInt(n) + 1n);
export const isImmediate = (atom: Closed.Atom): boolean => atom.kind === "integer" && fitsImmediate(atom.value);

/** Immediates compare as their words do. */
export const comparisons: Readonly<Record<Comparison, ComparisonOp>> = { equal: "==", less: "<", lessOrEqual: "<=" };

/** Arithmetic modulo 2^64, which C defines only for unsigned numbers. */
export function wrapping(op: ArithmeticOp, left: Expr, right: Expr | bigint | number): Expr {
  const operand = typeof right === "object" ? C.cast(C.u64, right) : right;
  return C.cast(valueType, C.binary(op, C.cast(C.u64, left), operand));
}

export const untag = (value: Expr): Expr => (value.kind === "int" ? word(value.value >> 1n) : C.binary(">>", value, 1));
export const tag = (n: Expr): Expr => C.binary("|", wrapping("<<", n, 1), 1);

/** The lowest bit, which is 1 for an immediate. */
export const lowBit = (value: Expr): Expr => C.binary("&", C.cast(C.u32, value), 1);

export const header = (kind: number, blockTag: number, contents: number): Expr =>
  word((BigInt(blockTag) << 32n) | BigInt((contents + 1) * wordBytes + kind));

/** The arity is stored so that 1 becomes 0, which makes □ both a closure and a block with tag 0. */
const arityBits = (arity: number): number => arity ^ 1;

export const closureHeader = (code: number, arity: number, contents: number): Expr =>
  header(BlockKind.closure, arityBits(arity) * 2 ** codeBits + code, contents);

export const fieldOf = (block: Expr, index: number): Place => C.index(C.cast(blockType, block), index + 1);

export const tagOf = (block: Expr): Expr =>
  C.cast(C.u32, C.binary(">>", C.cast(C.u64, C.deref(C.cast(blockType, block))), 32));

export const codeOf = (closure: Expr): Expr => C.binary("&", tagOf(closure), 2 ** codeBits - 1);

export const hasArity = (closure: Expr, arity: number): Expr =>
  C.binary("==", C.binary(">>", tagOf(closure), codeBits), arityBits(arity));

/** Assigns all the values at once. Each is a temporary, which may be among the targets, or reads none of those. */
export function parallelMove(targets: readonly Temp[], values: readonly Expr[]): Stmt[] {
  const overwritten = new Set<string>();
  const saves: Stmt[] = [];
  const moves: Stmt[] = [];
  for (const [at, target] of targets.entries()) {
    let value = values[at];
    if (value.kind === "temp" && value.name === target.name) continue;
    if (value.kind === "temp" && overwritten.has(value.name)) {
      const copy = C.temp(`moved_${value.type.kind}${saves.length}`, value.type);
      saves.push(C.assign(copy, value));
      value = copy;
    }
    moves.push(C.assign(target, value));
    overwritten.add(target.name);
  }
  return [...saves, ...moves];
}
