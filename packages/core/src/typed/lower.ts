/**
 * Spells out what typed targets lack. Numbers are built and matched by arithmetic, `int` is an exact number below 2^63,
 * a suspension is a function of `unit`, and constructors lose their logical fields.
 */
import { box, branch, letIn } from "../interface/checks/code.ts";
import { isSubsetType, names } from "../interface/library-names.ts";
import { numberTypes } from "../lambda-box/layout.ts";
import type { Branch, Expr, NumberType } from "../lambda-box/syntax.ts";
import * as Code from "../natives/builders.ts";
import { add, and, bind, expr, ifEqual, ifLess, mul, primitive, shiftRight, sub } from "../natives/builders.ts";
import { type IntPrimitive, isIntPrimitive } from "../natives/primitives.ts";
import type { DataTypes } from "./data-types.ts";
import { apply, mapSubterms } from "./rewrite.ts";
import { unitValue } from "./syntax.ts";

/** The same number, as one of another kind. */
export const cast = (number: Expr): Expr => add(number, 0n);

const wrap = (number: Expr): Expr => and(number, (1n << 63n) - 1n);

const intOperations: Readonly<Record<IntPrimitive, (x: Expr, y: Expr) => Expr>> = {
  intOfInteger: wrap,
  intUnsigned: cast,
  intSigned: (x) => bind(x, (bits) => ifLess(bits, 1n << 62n, cast(bits), sub(bits, 1n << 63n))),
  intAdd: (x, y) => wrap(add(x, y)),
  intSub: (x, y) => wrap(sub(x, y)),
  intMul: (x, y) => wrap(mul(x, y)),
  intMulHigh: (x, y) => shiftRight(mul(x, y), 63n),
  intDiv: primitive("quot"),
  intMod: primitive("rem"),
  intAnd: and,
  intOr: primitive("or"),
  intXor: Code.xor,
  intShiftLeft: (x, y) => bind(y, (count) => ifLess(count, 63n, wrap(Code.shiftLeft(x, count)), 0n)),
  intShiftRight: shiftRight,
};

function buildNumber(type: NumberType, index: number, args: readonly Expr[]): Expr {
  const [first] = args;
  switch (type) {
    case "nat":
      return index === 0 ? expr(0n) : add(first, 1n);
    case "positive":
      if (index === 2) return expr(1n);
      return index === 0 ? add(mul(first, 2n), 1n) : mul(first, 2n);
    case "N":
    case "Z":
      if (index === 0) return expr(0n);
      return index === 1 ? cast(first) : sub(0n, first);
    case "ascii":
      return args.map((bit, at) => branch(bit, expr(1n << BigInt(at)), expr(0n))).reduce((sum, bit) => add(sum, bit));
  }
}

function matchNumber(type: NumberType, number: Expr, branches: readonly Branch[]): Expr {
  const enter = (index: number, ...values: Expr[]): Expr =>
    branches[index].fields.reduceRight((body, field, at) => letIn(field, values[at], body), branches[index].body);
  switch (type) {
    case "nat":
      return ifEqual(number, 0n, enter(0), enter(1, sub(number, 1n)));
    case "positive": {
      const half = shiftRight(number, 1n);
      return ifEqual(number, 1n, enter(2), ifEqual(and(number, 1n), 1n, enter(0, half), enter(1, half)));
    }
    case "N":
      return ifEqual(number, 0n, enter(0), enter(1, cast(number)));
    case "Z":
      return ifEqual(number, 0n, enter(0), ifLess(0n, number, enter(1, cast(number)), enter(2, sub(0n, number))));
    case "ascii":
      return enter(
        0,
        ...branches[0].fields.map((_, at) => ifEqual(and(number, 1n << BigInt(at)), 0n, Code.no, Code.yes)),
      );
  }
}

const retarget = (inductive: string): string => (inductive === names.sumbool ? names.bool : inductive);

function lowerNode(node: Expr, dataTypes: DataTypes): Expr {
  switch (node.kind) {
    case "int":
      return expr(node.value);
    case "primitive":
      return isIntPrimitive(node.op) ? intOperations[node.op](node.args[0], node.args[1]) : node;
    case "force":
      return apply(node.suspension, [unitValue]);
    case "delay": {
      const suspension = { params: [{ name: "_" }], body: node.body };
      if (!node.self) return { kind: "lambda", ...suspension };
      return { kind: "fix", functions: [{ local: node.self, ...suspension }], body: Code.variable(node.self) };
    }
    case "construct": {
      const { inductive, index, args } = node;
      const number = numberTypes.get(inductive);
      if (number) return buildNumber(number, index, args);
      if (isSubsetType(inductive)) return args[0];
      const kept = dataTypes.keptFields(inductive, index);
      return { ...node, inductive: retarget(inductive), args: args.filter((_, at) => kept[at]) };
    }
    case "match": {
      const { inductive, on } = node;
      const number = numberTypes.get(inductive);
      if (number) return bind(on, (subject) => matchNumber(number, subject, node.branches));
      const branches = node.branches.map(({ fields, body }, index): Branch => {
        const kept = dataTypes.keptFields(inductive, index);
        const dropped = fields.filter((_, at) => !kept[at]);
        return {
          fields: fields.filter((_, at) => kept[at]),
          body: dropped.reduce((rest, field) => letIn(field, box, rest), body),
        };
      });
      if (isSubsetType(inductive)) return letIn(branches[0].fields[0], on, branches[0].body);
      return { ...node, inductive: retarget(inductive), branches };
    }
    default:
      return node;
  }
}

export function lower(root: Expr, dataTypes: DataTypes): Expr {
  const visit = (node: Expr): Expr => lowerNode(mapSubterms(node, visit), dataTypes);
  return visit(root);
}
