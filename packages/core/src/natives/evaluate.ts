/** Runs a native on literals, which spares the kernel from unfolding arithmetic one constructor at a time. */
import { numberTypes } from "../lambda-box/layout.ts";
import type { ErasedType, Expr, GlobalName, Local, NumberType } from "../lambda-box/syntax.ts";
import { applyComparison, applyPrimitive } from "./semantics.ts";
import { nativeDefinition } from "./table.ts";

export type NativeValue =
  | Readonly<{ kind: "number"; type: NumberType; value: bigint }>
  /** `parameters` are the inductive's own, each a type without parameters: `@pair Z Z` has two. */
  | Readonly<{
      kind: "construct";
      inductive: GlobalName;
      index: number;
      parameters: readonly GlobalName[];
      args: readonly NativeValue[];
    }>;

export type NativeEvaluator = Readonly<{
  params: readonly NumberType[];
  /** Throws `NumberTooLargeError` rather than build a huge result. */
  run: (args: readonly bigint[]) => NativeValue;
}>;

type Variables = Map<Local, bigint>;
type DataType = Extract<ErasedType, { kind: "data" }>;

const numberTypeOf = (type: ErasedType): NumberType | undefined =>
  type.kind === "data" ? numberTypes.get(type.name) : undefined;

const proofFreeTypes: ReadonlySet<GlobalName> = new Set([
  ...numberTypes.keys(),
  "Coq.Init.Datatypes.bool",
  "Coq.Init.Datatypes.comparison",
  "Coq.Init.Datatypes.prod",
]);

const isProofFree = (type: ErasedType): type is DataType => type.kind === "data" && proofFreeTypes.has(type.name);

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
  if (expr.kind === "number") return expr.value;
  if (expr.kind === "primitive")
    return applyPrimitive(
      expr.op,
      expr.args.map((arg) => evaluateNumber(arg, variables)),
    );
  const value = expr.kind === "local" ? variables.get(expr.local) : undefined;
  if (value === undefined) throw new Error(`A native gives "${expr.kind}" where a number is expected`);
  return value;
}

function evaluateAs(type: DataType, start: Expr, variables: Variables): NativeValue {
  const numberType = numberTypeOf(type);
  if (numberType !== undefined) return { kind: "number", type: numberType, value: evaluateNumber(start, variables) };
  const expr = chooseResult(start, variables);
  if (expr.kind !== "construct") throw new Error(`A native gives "${expr.kind}" where a ${type.name} is expected`);
  const parameters = type.args.filter(isProofFree);
  const args = expr.args.map((arg, index) => evaluateAs(parameters[index], arg, variables));
  return { ...expr, parameters: parameters.map(({ name }) => name), args };
}

function makeEvaluator(name: GlobalName): NativeEvaluator | undefined {
  const native = nativeDefinition(name);
  if (native === undefined) return undefined;
  const { result, body } = native;
  const params = native.params.flatMap((type) => numberTypeOf(type) ?? []);
  if (params.length < native.params.length || !isProofFree(result)) return undefined;
  return {
    params,
    run: (args) => evaluateAs(result, body.body, new Map(body.params.map((local, index) => [local, args[index]]))),
  };
}

const evaluators = new Map<GlobalName, NativeEvaluator | undefined>();

/** Exists for the natives that take only numbers and whose result holds no proof. The others must be unfolded. */
export function nativeEvaluator(name: GlobalName): NativeEvaluator | undefined {
  if (!name.startsWith("Coq.")) return undefined;
  if (!evaluators.has(name)) evaluators.set(name, makeEvaluator(name));
  return evaluators.get(name);
}
