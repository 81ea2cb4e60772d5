/** Division by a constant becomes a multiplication by its reciprocal (Granlund and Montgomery), or a shift. */
import { Cminor } from "@bantam/clight";
import { expandInstructions, Writer } from "../build.ts";
import type { BinaryOp, Reg, RtlFunction } from "../syntax.ts";

/** The least exponent whose power of two is at least `divisor`. */
const ceilingLog = (divisor: bigint): bigint => BigInt((divisor - 1n).toString(2).length);

function signedQuotient(out: Writer, x: Reg, divisor: bigint, bits: bigint): Reg {
  const log = ceilingLog(divisor);
  const sign = out.binary("shr", x, bits - 1n);
  if (divisor === 1n << log) return out.binary("shr", out.binary("add", out.binary("shru", sign, bits - log), x), log);
  const high = out.binary("mulHigh", x, (1n << (bits + log - 1n)) / divisor + 1n);
  return out.binary("sub", out.binary("shr", out.binary("add", high, x), log - 1n), sign);
}

function unsignedQuotient(out: Writer, x: Reg, divisor: bigint, bits: bigint): Reg {
  const log = ceilingLog(divisor);
  if (divisor === 1n << log) return out.binary("shru", x, log);
  const power = 1n << (bits + log - 1n);
  const reciprocal = power / divisor + 1n;
  if (reciprocal * divisor - power <= 1n << (log - 1n))
    return out.binary("shru", out.binary("mulHighu", x, reciprocal), log - 1n);
  // The reciprocal needs one bit more than a word has, and that bit is added without overflow.
  const high = out.binary("mulHighu", x, (2n * power) / divisor + 1n);
  return out.binary("shru", out.binary("add", out.binary("shru", out.binary("sub", x, high), 1n), high), log - 1n);
}

function reduce(out: Writer, op: BinaryOp, x: Reg, constant: bigint): Reg | undefined {
  if (constant < 2n) return undefined;
  const exponent = Cminor.log2(constant);
  if (exponent !== undefined && op === "mul") return out.binary("shl", x, BigInt(exponent));
  if (exponent !== undefined && op === "remu") return out.binary("and", x, constant - 1n);
  const divide =
    op === "div" || op === "rem" ? signedQuotient : op === "divu" || op === "remu" ? unsignedQuotient : undefined;
  if (!divide) return undefined;
  const quotient = divide(out, x, constant, BigInt(Cminor.bitsOf(out.types[x])));
  if (op === "div" || op === "divu") return quotient;
  return out.binary("sub", x, reduce(out, "mul", quotient, constant) ?? out.binary("mul", quotient, constant));
}

export function reduceStrength(definition: RtlFunction): RtlFunction {
  const out = new Writer(definition.types);
  return expandInstructions(definition, out, (instruction) => {
    if (instruction.kind === "compute" && instruction.operation.kind === "binary") {
      const { op, immediate } = instruction.operation;
      const result = immediate === undefined ? undefined : reduce(out, op, instruction.args[0], immediate);
      if (result !== undefined) return out.move(result, instruction.dest);
    }
    return out.add(instruction);
  });
}
