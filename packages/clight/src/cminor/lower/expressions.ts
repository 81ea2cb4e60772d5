/** Resolves C's overloading: each operator becomes a machine operation, and each place an address. */
import type { Layout } from "../../clight/layout.ts";
import type * as Clight from "../../clight/syntax.ts";
import { isFloating, isNarrow } from "../../clight/types.ts";
import { access, binary, conditional, float, int, load, log2, not, unary } from "../build.ts";
import { isInteger, typeOfChunk } from "../operators.ts";
import type { BinaryOp, Chunk, Expr, IntType, ValueType, Variable } from "../syntax.ts";

/** The signed and the unsigned form of each operator. */
const machineOps: Readonly<Record<Clight.ArithmeticOp | Clight.ComparisonOp, readonly [BinaryOp, BinaryOp]>> = {
  "+": ["add", "add"],
  "-": ["sub", "sub"],
  "*": ["mul", "mul"],
  "/": ["div", "divu"],
  "%": ["rem", "remu"],
  "&": ["and", "and"],
  "|": ["or", "or"],
  "^": ["xor", "xor"],
  "<<": ["shl", "shl"],
  ">>": ["shr", "shru"],
  "==": ["eq", "eq"],
  "!=": ["ne", "ne"],
  "<": ["lt", "ltu"],
  "<=": ["le", "leu"],
  ">": ["gt", "gtu"],
  ">=": ["ge", "geu"],
};

const isUnsigned = (type: Clight.Type): boolean => type.kind === "pointer" || (type.kind === "int" && !type.signed);

function resize(value: Expr, to: ValueType, unsigned: boolean): Expr {
  if (value.type === to) return value;
  return unary(to === "i32" ? "wrap" : unsigned ? "extendUnsigned" : "extendSigned", to, value);
}

function narrow(value: Expr, { width, signed }: Clight.IntType): Expr {
  if (signed) return unary(width === 8 ? "signExtend8" : "signExtend16", "i32", value);
  return binary("and", value, int("i32", width === 8 ? 0xff : 0xffff));
}

const isNotZero = (value: Expr): Expr => binary("ne", value, int(value.type, 0));

export class ExpressionLowering {
  readonly layout: Layout;
  readonly addressType: IntType;
  readonly variables = new Map<string, Variable>();
  readonly frameOffsets = new Map<string, number>();

  constructor(layout: Layout) {
    this.layout = layout;
    this.addressType = layout.target.pointerBytes === 4 ? "i32" : "i64";
  }

  chunkOf(type: Clight.Type): Chunk {
    if (isFloating(type)) return type.kind === "float" ? "f32" : "f64";
    if (type.kind !== "int" || type.width === "pointer") return this.addressType;
    if (type.width === 64) return "i64";
    if (type.width === 32) return "i32";
    return `${type.signed ? "i" : "u"}${type.width}`;
  }

  typeOf(type: Clight.Type): ValueType {
    return typeOfChunk(this.chunkOf(type));
  }

  variable({ name, type }: Clight.Temp): Variable {
    let variable = this.variables.get(name);
    if (!variable) {
      variable = { kind: "variable", type: this.typeOf(type), index: this.variables.size };
      this.variables.set(name, variable);
    }
    return variable;
  }

  address(place: Clight.Place): Expr {
    const type = this.addressType;
    switch (place.kind) {
      case "global":
        return { kind: "symbol", type, name: place.name, offset: 0 };
      case "deref":
        return this.value(place.pointer);
      case "field":
        return binary("add", this.address(place.of), int(type, this.layout.offsetOf(place.of.type, place.name)));
      case "local":
      case "temp": {
        const offset = this.frameOffsets.get(place.name);
        if (offset === undefined) throw new Error(`${place.name} has no address`);
        return { kind: "frame", type, offset };
      }
    }
  }

  /** An `i32` that is 0 exactly when `expr` is. */
  test(expr: Clight.Expr): Expr {
    return isNotZero(this.value(expr));
  }

  value(expr: Clight.Expr): Expr {
    switch (expr.kind) {
      case "temp":
        return this.variable(expr);
      case "local":
      case "global":
      case "deref":
      case "field":
        return load(access(this.chunkOf(expr.type), this.address(expr), 0));
      case "int":
        return int(this.typeOf(expr.type), expr.value);
      case "double":
        return float(this.typeOf(expr.type), expr.value);
      case "sizeof":
        return int(this.addressType, this.layout.sizeOf(expr.of));
      case "address":
        return this.address(expr.of);
      case "unary":
        return this.#unary(expr.op, this.value(expr.operand));
      case "binary":
        return this.#binary(expr.op, expr.left, expr.right);
      case "conditional":
        return conditional(this.test(expr.test), this.value(expr.ifTrue), this.value(expr.ifFalse));
      case "cast":
        return this.#cast(expr.type, expr.operand.type, this.value(expr.operand));
      case "builtin":
        return this.#builtin(
          expr.name,
          expr.args.map((arg) => this.value(arg)),
        );
    }
  }

  #unary(op: Clight.UnaryOp, operand: Expr): Expr {
    const { type } = operand;
    if (op === "!") return not(operand);
    if (op === "~") return binary("xor", operand, int(type, -1));
    return isInteger(type) ? binary("sub", int(type, 0), operand) : unary("negate", type, operand);
  }

  #binary(op: Clight.BinaryOp, left: Clight.Expr, right: Clight.Expr): Expr {
    if (op === "&&") return conditional(this.test(left), this.test(right), int("i32", 0));
    if (op === "||") return conditional(this.test(left), int("i32", 1), this.test(right));
    const machineOp = machineOps[op][Number(isUnsigned(left.type))];
    const first = this.value(left);
    const second = resize(this.value(right), first.type, isUnsigned(right.type));
    if (left.type.kind !== "pointer" || (op !== "+" && op !== "-")) return binary(machineOp, first, second);

    const size = BigInt(this.layout.sizeOf(left.type.to));
    if (right.type.kind !== "pointer") return binary(machineOp, first, binary("mul", second, int(first.type, size)));
    // The distance is a multiple of the size, so a shift divides it exactly.
    const exponent = log2(size);
    return binary(
      exponent === undefined ? "div" : "shr",
      binary("sub", first, second),
      int(first.type, exponent ?? size),
    );
  }

  #cast(to: Clight.Type, from: Clight.Type, value: Expr): Expr {
    const type = this.typeOf(to);
    if (isFloating(to)) {
      if (isFloating(from)) return type === value.type ? value : unary("floatOfFloat", type, value);
      return unary(isUnsigned(from) ? "floatOfUnsigned" : "floatOfSigned", type, value);
    }
    if (isFloating(from))
      return unary(isUnsigned(to) && !isNarrow(to) ? "unsignedOfFloat" : "signedOfFloat", type, value);
    const resized = resize(value, type, isUnsigned(from));
    return to.kind === "int" && isNarrow(to) ? narrow(resized, to) : resized;
  }

  #builtin(name: Clight.Builtin, [first, second]: readonly Expr[]): Expr {
    const count = (op: "clz" | "ctz" | "popcount"): Expr => resize(unary(op, first.type, first), "i32", true);
    switch (name) {
      case "likely":
      case "unlikely":
        return isNotZero(first);
      case "clz32":
      case "clz64":
        return count("clz");
      case "ctz32":
      case "ctz64":
        return count("ctz");
      case "popcount32":
      case "popcount64":
        return count("popcount");
      case "add_overflows":
        return binary("addOverflows", first, second);
      case "sub_overflows":
        return binary("subOverflows", first, second);
      case "mul_overflows":
        return binary("mulOverflows", first, second);
      case "mul_high":
        return binary("mulHighu", first, second);
      case "sqrt":
        return unary("sqrt", "f64", first);
      case "fabs":
        return unary("abs", "f64", first);
      case "double_to_bits":
        return unary("reinterpret", "i64", first);
      case "bits_to_double":
        return unary("reinterpret", "f64", first);
      case "table_entry":
        return unary("tableEntry", this.addressType, first);
    }
  }
}
