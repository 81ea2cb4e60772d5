/** Builds the structural test of equality for a simple inductive type, as `Scheme Equality` defines it. */
import type { Context } from "../../kernel/context.ts";
import { convertible } from "../../kernel/conversion.ts";
import { asInductive, constructorFields, type Instance } from "../../kernel/inductive-types.ts";
import { boolName, mkBool } from "../../kernel/literals.ts";
import { isProposition } from "../../kernel/retype.ts";
import { abstract, applyBeta, lambdaOver, mkArrow } from "../../kernel/substitute.ts";
import {
  type Local,
  mkApp,
  mkConstant,
  mkFix,
  mkInductive,
  mkLambda,
  mkLocal,
  mkMatch,
  type Term,
} from "../../kernel/term.ts";
import { mentionsLocal } from "../../kernel/traverse.ts";

export const boolType: Term = mkInductive(boolName);

export const testType = (type: Term): Term => mkArrow(type, mkArrow(type, boolType));

/** A function of type `type -> type -> bool` that decides Leibniz equality. */
export type Test = Readonly<{ type: Term; test: Term }>;

/** Library types whose own test is much faster than walking their constructors. */
const libraryTests: ReadonlyMap<string, string> = new Map([
  ["Coq.Init.Datatypes.nat", "Coq.Init.Nat.eqb"],
  ["Coq.Numbers.BinNums.positive", "Coq.PArith.BinPosDef.Pos.eqb"],
  ["Coq.Numbers.BinNums.N", "Coq.NArith.BinNatDef.N.eqb"],
  ["Coq.Numbers.BinNums.Z", "Coq.ZArith.BinIntDef.Z.eqb"],
  ["Coq.Strings.Ascii.ascii", "Coq.Strings.Ascii.eqb"],
]);

const andb = mkConstant("Coq.Init.Datatypes.andb");

function compareFields(
  cx: Context,
  left: readonly Local[],
  right: readonly Local[],
  known: readonly Test[],
): Term | undefined {
  let result: Term | undefined;
  for (let at = left.length - 1; at >= 0; at--) {
    const { type } = left[at];
    const test = mentionsLocal(type, (local) => left.includes(local)) ? undefined : equalityTest(cx, type, known);
    if (!test) return undefined;
    const same = test.kind === "lambda" ? applyBeta(test, [left[at], right[at]]) : mkApp(test, [left[at], right[at]]);
    result = result ? mkApp(andb, [same, result]) : same;
  }
  return result ?? mkBool(true);
}

function structuralTest(
  cx: Context,
  type: Term,
  { inductive, parameters }: Instance,
  known: readonly Test[],
): Term | undefined {
  const self = mkLocal("same", testType(type));
  const [left, right] = [mkLocal("X", type), mkLocal("Y", type)];
  const motive = mkLambda("_", type, boolType);
  const fieldsOf = (index: number): readonly Local[] => constructorFields(cx, inductive, index, parameters).fields;
  const different = inductive.constructors.map((_, index) => lambdaOver(fieldsOf(index), mkBool(false)));
  const branches: Term[] = [];
  for (let index = 0; index < different.length; index++) {
    const [mine, theirs] = [fieldsOf(index), fieldsOf(index)];
    const same = compareFields(cx, mine, theirs, [{ type, test: self }, ...known]);
    if (!same) return undefined;
    branches.push(
      lambdaOver(mine, mkMatch(inductive.name, motive, right, different.with(index, lambdaOver(theirs, same)))),
    );
  }
  const body = lambdaOver([left, right], mkMatch(inductive.name, motive, left, branches));
  if (!mentionsLocal(body, (local) => local === self)) return body;
  return mkFix([{ name: self.name, type: self.type, body: abstract(body, [self]), decreasing: 0 }], 0);
}

/** Gives undefined if the type holds a function, a proof, an index or an abstract type for which no test is `known`. */
export function equalityTest(cx: Context, type: Term, known: readonly Test[]): Term | undefined {
  const given = known.find((each) => convertible(cx, each.type, type));
  if (given) return given.test;
  const instance = isProposition(cx, type) ? undefined : asInductive(cx, type);
  if (!instance) return undefined;
  const { name, indexCount, recursion, parameterCount, uniformParameterCount } = instance.inductive;
  const libraryTest = libraryTests.get(name);
  if (libraryTest && cx.env.find(libraryTest)) return mkConstant(libraryTest);
  const isSimple = indexCount === 0 && recursion !== "coinductive" && uniformParameterCount === parameterCount;
  return isSimple ? structuralTest(cx, type, instance, known) : undefined;
}
