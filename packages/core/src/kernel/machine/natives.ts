/** Constants that the machine computes directly when their arguments are literals. */
import { numberTypes } from "../../lambda-box/layout.ts";
import { type NativeValue, nativeEvaluator } from "../../natives/evaluate.ts";
import { floatName, intName, type NativeLiteral } from "../../natives/machine-numbers.ts";
import { NumberTooLargeError } from "../../natives/semantics.ts";
import { boolName, join } from "../literals.ts";
import {
  type GlobalName,
  mkApp,
  mkConstant,
  mkConstructor,
  mkFloat,
  mkInductive,
  mkInt,
  mkNumber,
  type Term,
} from "../term.ts";
import { Closure, isData, noArgs } from "./closure.ts";

export type Native = Readonly<{
  arity: number;
  /** The positions of the arguments that must be literals. */
  strict: readonly number[];
  /** Gives undefined to have the constant unfolded instead. */
  run: (args: readonly Closure[], spend: (steps: number) => void) => Closure | undefined;
}>;

const typeNamed = (name: GlobalName): Term => (name === intName || name === floatName ? mkConstant : mkInductive)(name);

function termOf(value: NativeValue): Term {
  if (value.kind === "number") return mkNumber(value.type, value.value);
  if (value.kind !== "construct") return value.kind === "int" ? mkInt(value.value) : mkFloat(value.value);
  const args = [...value.parameters.map(typeNamed), ...value.args.map(termOf)];
  return mkApp(mkConstructor(value.inductive, value.index), args);
}

const large = 1n << 1024n;

/** The size of a number in 64-bit words, if it is so large that working on it is more than a step. */
export function extraWords(term: Term): number {
  if (term.kind !== "number" || (term.value < large && term.value > -large)) return 0;
  return term.value.toString(16).length >> 4;
}

export function arithmeticNative(name: GlobalName): Native | undefined {
  const evaluator = nativeEvaluator(name);
  if (!evaluator) return undefined;
  const run: Native["run"] = (args, spend) => {
    const values: NativeLiteral[] = [];
    for (const { term } of args) {
      if (term.kind !== "number" && term.kind !== "int" && term.kind !== "float") return undefined;
      values.push(term);
    }
    try {
      const result = termOf(evaluator.run(values));
      spend(args.reduce((words, { term }) => words + extraWords(term), extraWords(result)));
      return new Closure(result);
    } catch (error) {
      if (error instanceof NumberTooLargeError) return undefined;
      throw error;
    }
  };
  const { arity } = evaluator;
  return { arity, strict: Array.from({ length: arity }, (_, position) => position), run };
}

/** A `bool` counts, since it is a digit of an `ascii`. */
const isLiteral = ({ term, isFinal }: Closure): boolean =>
  isFinal && (term.kind === "constructor" ? term.inductive === boolName : isData(term) || term.kind === "array");

/**
 * Turns the closures of `pending` into literals, folding `S (S 3)` into `5` in place. Gives the next closure that
 * must be evaluated for that, or else whether it worked.
 */
export function advanceOperands(pending: Closure[]): Closure | boolean {
  for (let operand = pending.at(-1); operand; operand = pending.at(-1)) {
    if (!operand.isFinal) return operand;
    const { term, args } = operand;
    if (isLiteral(operand)) {
      pending.pop();
      continue;
    }
    if (term.kind !== "constructor" || !numberTypes.has(term.inductive)) return false;
    const field = args.find((arg) => !isLiteral(arg));
    if (field) {
      pending.push(field);
      continue;
    }
    const literal = join(
      term.inductive,
      term.index,
      args.map((arg) => arg.term),
    );
    if (!literal) return false;
    operand.term = literal;
    operand.args = noArgs;
  }
  return true;
}
