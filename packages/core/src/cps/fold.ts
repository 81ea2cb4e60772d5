/**
 * What can be computed at compile time. Code that is never reached may be ill typed, so an operand of the wrong shape
 * is not an error: it just does not fold.
 */
import { caseOf, type Data } from "../lambda-box/value.ts";
import { isArrayPrimitive, type Primitive } from "../natives/primitives.ts";
import { applyComparison, applyPrimitive } from "../natives/semantics.ts";
import { constant } from "./build.ts";
import type { Atom, Branch, Operator } from "./syntax.ts";

/** Larger numbers are left to run time: their code is shorter than they are, and may never be reached. */
const largestOperand = 1n << 512n;
const largestExponent = 256n;

export const integerOf = (atom: Atom): bigint | undefined =>
  atom.kind === "constant" && typeof atom.value === "bigint" ? atom.value : undefined;

export type KnownBlock = Readonly<{ tag: number; fields: readonly Atom[] }>;

/** The block that an atom is, if it is a constant or is bound to an allocation. */
export function blockOf(atom: Atom): KnownBlock | undefined {
  if (atom.kind === "variable") {
    const { definition } = atom;
    return definition?.operator.kind === "block"
      ? { tag: definition.operator.tag, fields: definition.args }
      : undefined;
  }
  if (atom.kind === "function" || typeof atom.value === "bigint" || atom.value.kind === "erased") return undefined;
  return { tag: atom.value.tag, fields: atom.value.fields.map(constant) };
}

export const isBox = (atom: Atom): boolean =>
  atom.kind === "constant" && typeof atom.value !== "bigint" && atom.value.kind === "erased";

export const isSameAtom = (first: Atom, second: Atom): boolean =>
  first === second || (first.kind === "constant" && second.kind === "constant" && first.value === second.value);

/** Whether the two give equal values on equal operands. An unfinished block or a suspension equals no other. */
export function isSameOperator(first: Operator, second: Operator): boolean {
  if (first.kind === "primitive") return second.kind === "primitive" && first.op === second.op;
  if (first.kind === "field")
    return (
      second.kind === "field" && first.index === second.index && first.tag === second.tag && first.size === second.size
    );
  return first.kind === "block" && second.kind === "block" && first.tag === second.tag;
}

function foldPrimitive(op: Primitive, args: readonly Atom[]): Atom | undefined {
  if (isArrayPrimitive(op)) return undefined;
  const operands: bigint[] = [];
  for (const arg of args) {
    const value = integerOf(arg);
    if (value === undefined || value > largestOperand || -value > largestOperand) return undefined;
    operands.push(value);
  }
  const isExponential = op === "pow" || op === "shiftLeft" || op === "shiftRight";
  if (isExponential && (operands[1] > largestExponent || -operands[1] > largestExponent)) return undefined;
  if (op === "bitsAppend" && operands[1] > largestExponent) return undefined;
  return constant(applyPrimitive(op, operands));
}

export function foldOperation(operator: Operator, args: readonly Atom[]): Atom | undefined {
  switch (operator.kind) {
    case "block": {
      const fields: Data[] = [];
      for (const arg of args) {
        if (arg.kind !== "constant") return undefined;
        fields.push(arg.value);
      }
      return constant({ kind: "block", tag: operator.tag, fields });
    }
    case "field":
      return isBox(args[0]) ? args[0] : blockOf(args[0])?.fields[operator.index];
    case "primitive":
      return foldPrimitive(operator.op, args);
    default:
      return undefined;
  }
}

/** The index of the arm that a branch takes on these operands. */
export function foldBranch({ test, arms }: Branch, args: readonly Atom[]): number | undefined {
  const [first] = args;
  if (test.kind === "compare") {
    const [left, right] = [integerOf(first), integerOf(args[1])];
    if (left === undefined || right === undefined) return undefined;
    return applyComparison(test.op, left, right) ? 0 : 1;
  }
  if (first.kind === "constant") return caseOf(first.value, test.immediates, arms.length);
  const operator = first.kind === "variable" ? first.definition?.operator : undefined;
  if (operator?.kind !== "block" || test.immediates + operator.tag >= arms.length) return undefined;
  return test.immediates + operator.tag;
}
