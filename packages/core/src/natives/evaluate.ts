/** Runs a native on literals, which spares the kernel from unfolding arithmetic one constructor at a time. */
import { numberTypes } from "../lambda-box/layout.ts";
import type { ErasedType, Expr, GlobalName, Local } from "../lambda-box/syntax.ts";
import { decodeFloat, decodeInt, encodeLiteral, floatName, intName, type NativeLiteral } from "./machine-numbers.ts";
import { isArrayPrimitive } from "./primitives.ts";
import { applyComparison, applyPrimitive } from "./semantics.ts";
import { nativeDefinition } from "./table.ts";

export type NativeValue =
  | NativeLiteral
  /** `parameters` are the inductive's own, each a type without parameters: `@pair Z Z` has two. */
  | Readonly<{
      kind: "construct";
      inductive: GlobalName;
      index: number;
      parameters: readonly GlobalName[];
      args: readonly NativeValue[];
    }>;

export type NativeEvaluator = Readonly<{
  arity: number;
  /** Throws `NumberTooLargeError` rather than build a huge result. */
  run: (args: readonly NativeLiteral[]) => NativeValue;
}>;

type Variables = Map<Local, bigint>;
type DataType = Extract<ErasedType, { kind: "data" }>;

const hasLiterals = (type: ErasedType): boolean =>
  type.kind === "data" && (numberTypes.has(type.name) || type.name === intName || type.name === floatName);

function decodeLiteral({ name }: DataType, value: bigint): NativeLiteral {
  const type = numberTypes.get(name);
  if (type !== undefined) return { kind: "number", type, value };
  return name === intName ? { kind: "int", value: decodeInt(value) } : { kind: "float", value: decodeFloat(value) };
}

/** The decisions are the only results that hold a proof. */
const isProofFree = (type: ErasedType): type is DataType =>
  type.kind === "data" && !type.name.startsWith("Coq.Init.Specif.");

/** Follows bindings and comparisons to the expression that gives the result. */
function chooseResult(start: Expr, variables: Variables): Expr {
  let expr = start;
  for (;;) {
    if (expr.kind === "let") {
      variables.set(expr.local, evaluateNumber(expr.value, variables));
      expr = expr.body;
    } else if (expr.kind === "compare") {
      const holds = applyComparison(
        expr.op,
        evaluateNumber(expr.left, variables),
        evaluateNumber(expr.right, variables),
      );
      expr = holds ? expr.ifTrue : expr.ifFalse;
    } else return expr;
  }
}

function evaluateNumber(start: Expr, variables: Variables): bigint {
  const expr = chooseResult(start, variables);
  if (expr.kind === "number" || expr.kind === "int" || expr.kind === "float") return encodeLiteral(expr);
  if (expr.kind === "primitive" && !isArrayPrimitive(expr.op))
    return applyPrimitive(
      expr.op,
      expr.args.map((arg) => evaluateNumber(arg, variables)),
    );
  const value = expr.kind === "local" ? variables.get(expr.local) : undefined;
  if (value === undefined) throw new Error(`A native gives "${expr.kind}" where a number is expected`);
  return value;
}

function evaluateAs(type: DataType, start: Expr, variables: Variables): NativeValue {
  if (hasLiterals(type)) return decodeLiteral(type, evaluateNumber(start, variables));
  const expr = chooseResult(start, variables);
  if (expr.kind !== "construct") throw new Error(`A native gives "${expr.kind}" where a ${type.name} is expected`);
  const parameters = type.args.filter(isProofFree);
  const args = expr.args.map((arg, index) => evaluateAs(parameters[index], arg, variables));
  return { ...expr, parameters: parameters.map(({ name }) => name), args };
}

function makeEvaluator(name: GlobalName): NativeEvaluator | undefined {
  const native = nativeDefinition(name);
  if (native === undefined) return undefined;
  const { params, result, body } = native;
  if (!params.every(hasLiterals) || !isProofFree(result)) return undefined;
  const run = (args: readonly NativeLiteral[]): NativeValue =>
    evaluateAs(result, body.body, new Map(body.params.map((local, index) => [local, encodeLiteral(args[index])])));
  return { arity: params.length, run };
}

const evaluators = new Map<GlobalName, NativeEvaluator | undefined>();

/** Exists for the natives that take only numbers and whose result holds no proof. The others must be unfolded. */
export function nativeEvaluator(name: GlobalName): NativeEvaluator | undefined {
  if (!name.startsWith("Coq.")) return undefined;
  if (!evaluators.has(name)) evaluators.set(name, makeEvaluator(name));
  return evaluators.get(name);
}
