/** Expressions, with the parentheses that C needs and those that its compilers warn about. */
import { isTest } from "../build.ts";
import { builtinPrefix } from "../builtins.ts";
import { binaryPrecedence } from "../lexicon.ts";
import type { BinaryOp, Expr, Type } from "../syntax.ts";
import { i8, isNarrow, sameType } from "../types.ts";
import { printType } from "./types.ts";

/** These continue `binaryPrecedence`. */
const Level = { conditional: 0, prefix: 11, postfix: 12 } as const;

type Printed = readonly [text: string, level: number];

export const tableName = `${builtinPrefix}table`;

const fitsInt = (value: bigint): boolean => value > -(2n ** 31n) && value < 2n ** 31n;

function digits(value: bigint): string {
  if (value < 0n) return `-${digits(-value)}`;
  return fitsInt(value) ? String(value) : `0x${value.toString(16)}`;
}

function printInteger(type: Type, value: bigint): Printed {
  if (type.kind !== "int" || type.width === "pointer" || isNarrow(type)) {
    return [
      `(${printType(type)})${value < 0n && !fitsInt(value) ? `-${digits(-value)}ULL` : digits(value)}`,
      Level.prefix,
    ];
  }
  const suffix = `${type.signed ? "" : "U"}${type.width === 64 ? "LL" : ""}`;
  // The least number is not the negation of one of its type.
  if (value === -(2n ** BigInt(type.width - 1))) return [`(${digits(value + 1n)}${suffix} - 1)`, Level.postfix];
  return [digits(value) + suffix, value < 0n ? Level.prefix : Level.postfix];
}

function printFloat(type: Type, value: number): Printed {
  const suffix = type.kind === "float" ? "f" : "";
  if (!Number.isFinite(value)) return [`(${Math.sign(value) || 0}.0${suffix} / 0.0${suffix})`, Level.postfix];
  const text = Object.is(value, -0) ? "-0" : String(value);
  return [(/[.e]/.test(text) ? text : `${text}.0`) + suffix, Level.prefix];
}

/** Mixtures that are legal without parentheses, but that people misread. */
function isConfusing(outer: BinaryOp, inner: Expr): boolean {
  if (inner.kind === "unary") return inner.op === "!" && outer !== "&&" && outer !== "||";
  if (inner.kind !== "binary") return false;
  if (outer === "&&" || outer === "||")
    return inner.op !== outer && binaryPrecedence[inner.op] < binaryPrecedence["=="];
  return isTest(outer) ? isTest(inner.op) : inner.op !== outer && binaryPrecedence[outer] < binaryPrecedence["+"];
}

export class ExpressionPrinter {
  readonly #readonly: ReadonlySet<string>;
  readonly #nameOf: (variable: Expr & { kind: "temp" | "local" }) => string;

  /** `readonly` names the globals that are declared `const`. */
  constructor(readonly: ReadonlySet<string>, nameOf: (variable: Expr & { kind: "temp" | "local" }) => string) {
    this.#readonly = readonly;
    this.#nameOf = nameOf;
  }

  print(expr: Expr, atLeast: number = Level.conditional): string {
    const [text, level] = this.#node(expr);
    return level < atLeast ? `(${text})` : text;
  }

  /** Where C converts to the expression's type anyway, a small integer needs no suffix. */
  converted(expr: Expr, atLeast?: number): string {
    return expr.kind === "int" && expr.type.kind === "int" && fitsInt(expr.value)
      ? String(expr.value)
      : this.print(expr, atLeast);
  }

  /** Compilers take a product, a shift or an address that is tested for a mistake. */
  test(expr: Expr, atLeast: number = Level.conditional): string {
    const isPlain = expr.kind === "binary" ? isTest(expr.op) || expr.op === "&" : expr.kind !== "conditional";
    if (isPlain) return this.print(expr, atLeast);
    return `(${this.print(expr, Level.prefix)} != 0)`;
  }

  #node(expr: Expr): Printed {
    switch (expr.kind) {
      case "temp":
      case "local":
        return [this.#nameOf(expr), Level.postfix];
      case "global":
        return [expr.name, Level.postfix];
      case "int":
        return printInteger(expr.type, expr.value);
      case "double":
        return printFloat(expr.type, expr.value);
      case "sizeof":
        return [`sizeof(${printType(expr.of)})`, Level.prefix];
      case "deref": {
        const { pointer } = expr;
        if (pointer.kind !== "binary" || pointer.op !== "+")
          return [`*${this.print(pointer, Level.prefix)}`, Level.prefix];
        return [`${this.print(pointer.left, Level.postfix)}[${this.converted(pointer.right)}]`, Level.postfix];
      }
      case "field": {
        const owner =
          expr.of.kind === "deref"
            ? `${this.print(expr.of.pointer, Level.postfix)}->`
            : `${this.print(expr.of, Level.postfix)}.`;
        return [owner + expr.name, Level.postfix];
      }
      case "address":
        return this.#isReadonly(expr.of)
          ? [`(${printType(expr.type)})${this.#address(expr.of)[0]}`, Level.prefix]
          : this.#address(expr.of);
      case "unary": {
        const operand =
          expr.op === "!" ? this.test(expr.operand, Level.prefix) : this.print(expr.operand, Level.prefix);
        return [operand.startsWith("-") ? `${expr.op}(${operand})` : expr.op + operand, Level.prefix];
      }
      case "binary":
        return this.#binary(expr);
      case "conditional":
        return [
          `${this.test(expr.test, 1)} ? ${this.print(expr.ifTrue, 1)} : ${this.print(expr.ifFalse)}`,
          Level.conditional,
        ];
      case "cast": {
        const { type, operand } = expr;
        // Whether `char` has a sign is up to the platform.
        const sign = sameType(operand.type, i8) ? "(signed char)" : "";
        const text = operand.kind === "address" ? this.#address(operand.of)[0] : this.print(operand, Level.prefix);
        return [`(${printType(type)})${sign}${text}`, Level.prefix];
      }
      case "builtin": {
        const args = expr.args.map((arg) => this.print(arg)).join(", ");
        return [
          expr.name === "table_entry" ? `${tableName}[${args}]` : `${builtinPrefix}${expr.name}(${args})`,
          Level.postfix,
        ];
      }
    }
  }

  #isReadonly(place: Expr): boolean {
    return place.kind === "field"
      ? this.#isReadonly(place.of)
      : place.kind === "global" && this.#readonly.has(place.name);
  }

  #address(place: Expr): Printed {
    const decays = place.type.kind === "array" || place.type.kind === "function";
    return decays ? this.#node(place) : [`&${this.print(place, Level.prefix)}`, Level.prefix];
  }

  #binary({ op, left, right }: Expr & { kind: "binary" }): Printed {
    const level = binaryPrecedence[op];
    const leftLevel = isConfusing(op, left) ? Level.postfix : level;
    const rightLevel = isConfusing(op, right) ? Level.postfix : level + 1;
    if (op === "&&" || op === "||")
      return [`${this.test(left, leftLevel)} ${op} ${this.test(right, rightLevel)}`, level];
    return [`${this.print(left, leftLevel)} ${op} ${this.converted(right, rightLevel)}`, level];
  }
}
