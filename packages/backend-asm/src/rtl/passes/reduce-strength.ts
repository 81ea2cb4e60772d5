/** Division by a constant becomes a multiplication by its reciprocal (Granlund and Montgomery), or a shift. */
import { Cminor } from "@bantam/clight";
import { expandInstructions, Writer } from "../build.ts";
import type { BinaryOp, Reg, RtlFunction, Type } from "../syntax.ts";

/** The least exponent whose power of two is at least `divisor`. */
const ceilingLog = (divisor: bigint): bigint => BigInt((divisor - 1n).toString(2).length);

class Reducer extends Writer {
  readonly #word: Type;

  constructor(definition: RtlFunction, word: Type) {
    super(definition.types);
    this.#word = word;
  }

  /** The high half of `x * factor`, shifted right. `factor` is positive, and has as many bits as `x`. */
  #highPart(x: Reg, factor: bigint, shift: bigint, isSigned: boolean): Reg {
    const shr = isSigned ? "shr" : "shru";
    if (this.types[x] === "i32" && this.#word === "i64") {
      const wide = this.compute(
        "i64",
        { kind: "unary", op: isSigned ? "extendSigned" : "extendUnsigned", from: "i32" },
        [x],
      );
      const high = this.binary(shr, this.binary("mul", wide, factor), 32n + shift);
      return this.compute("i32", { kind: "unary", op: "wrap", from: "i64" }, [high]);
    }
    // A signed multiplication takes the factor's top bit for a sign, and adding `x` makes up for that.
    const high = isSigned
      ? this.binary("add", this.binary("mulHigh", x, factor), x)
      : this.binary("mulHighu", x, factor);
    return shift === 0n ? high : this.binary(shr, high, shift);
  }

  #signedQuotient(x: Reg, divisor: bigint, bits: bigint): Reg {
    const log = ceilingLog(divisor);
    const sign = this.binary("shr", x, bits - 1n);
    if (divisor === 1n << log)
      return this.binary("shr", this.binary("add", this.binary("shru", sign, bits - log), x), log);
    return this.binary("sub", this.#highPart(x, (1n << (bits + log - 1n)) / divisor + 1n, log - 1n, true), sign);
  }

  #unsignedQuotient(x: Reg, divisor: bigint, bits: bigint): Reg {
    const log = ceilingLog(divisor);
    if (divisor === 1n << log) return this.binary("shru", x, log);
    const power = 1n << (bits + log - 1n);
    const reciprocal = power / divisor + 1n;
    if (reciprocal * divisor - power <= 1n << (log - 1n)) return this.#highPart(x, reciprocal, log - 1n, false);
    // The reciprocal needs one bit more than a word has, and that bit is added without overflow.
    const high = this.#highPart(x, (2n * power) / divisor + 1n - (1n << bits), 0n, false);
    return this.binary(
      "shru",
      this.binary("add", this.binary("shru", this.binary("sub", x, high), 1n), high),
      log - 1n,
    );
  }

  reduce(op: BinaryOp, x: Reg, constant: bigint): Reg | undefined {
    if (constant < 2n) return undefined;
    const exponent = Cminor.log2(constant);
    if (exponent !== undefined && op === "mul") return this.binary("shl", x, BigInt(exponent));
    if (exponent !== undefined && op === "remu") return this.binary("and", x, constant - 1n);
    if (!/^(div|rem)/.test(op)) return undefined;
    const bits = BigInt(Cminor.bitsOf(this.types[x]));
    const quotient = op.endsWith("u")
      ? this.#unsignedQuotient(x, constant, bits)
      : this.#signedQuotient(x, constant, bits);
    if (op.startsWith("div")) return quotient;
    return this.binary("sub", x, this.reduce("mul", quotient, constant) ?? this.binary("mul", quotient, constant));
  }
}

export function reduceStrength(definition: RtlFunction, word: Type): RtlFunction {
  const out = new Reducer(definition, word);
  return expandInstructions(definition, out, (instruction) => {
    if (instruction.kind === "compute" && instruction.operation.kind === "binary") {
      const { op, immediate } = instruction.operation;
      const result = immediate === undefined ? undefined : out.reduce(op, instruction.args[0], immediate);
      if (result !== undefined) return out.move(result, instruction.dest);
    }
    return out.add(instruction);
  });
}
