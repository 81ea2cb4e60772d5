/** A load and the one instruction that reads its value, as a single instruction with an operand in memory. */
import type { Line } from "../../linear/syntax.ts";
import { isCommutative } from "../../rtl/build.ts";
import type { BinaryOp } from "../../rtl/syntax.ts";
import type { Register } from "../machine.ts";
import { address, compareIntegers, type Memory, twoAddress } from "./operations.ts";
import { nameOf } from "./registers.ts";

const takesMemory = (op: BinaryOp, isFloat: boolean): boolean => isFloat || isCommutative(op) || op === "sub";

/** Gives nothing if the two must stay apart. Of a conditional jump it gives only the comparison. */
export function fuse(load: Line<Register>, reader: Line<Register>): readonly string[] | undefined {
  if (load.kind !== "compute" || load.operation.kind !== "load" || !load.operation.isOperand) return undefined;
  if (reader.kind === "label" || reader.args.filter((arg) => arg === load.dest).length !== 1) return undefined;
  const { chunk, mode } = load.operation;
  const memory: Memory = address(mode, load.args);
  const [first, second] = reader.args;
  const isFloat = load.dest.bank === "float";

  if (reader.kind === "jumpIf") {
    const { condition } = reader;
    const isPlain = !isFloat && !condition.op.endsWith("Overflows") && chunk === condition.type;
    return isPlain && second === load.dest ? compareIntegers(condition, first, memory) : undefined;
  }
  if (reader.kind !== "compute") return undefined;
  const { type, operation, dest } = reader;
  if (operation.kind === "unary" && operation.op === "extendSigned" && chunk === "i32")
    return [`movslq ${memory}, ${nameOf(dest)}`];
  if (operation.kind !== "binary" || !second || chunk !== type || !takesMemory(operation.op, isFloat)) return undefined;
  const other = second === load.dest ? first : isCommutative(operation.op) ? second : undefined;
  return other === dest ? twoAddress(operation.op, type, other, memory, dest) : undefined;
}
