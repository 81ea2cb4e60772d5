/** The library constants that run natively: the one table that the kernel, the optimiser and the tests all read. */
import type { ErasedType, Expr, GlobalName } from "../lambda-box/syntax.ts";
import { expr, ifEqual, N, positive, type Recipe, type Recipes, variable } from "./builders.ts";
import { arrayModule } from "./definitions/array.ts";
import { primFloatModule } from "./definitions/float.ts";
import { intConversions, primInt63Module } from "./definitions/int.ts";
import { decider } from "./definitions/shared.ts";
import { zDeciders, zModule } from "./definitions/signed.ts";
import { asciiModule, natDeciders, natModule, nModule, positiveModule } from "./definitions/unsigned.ts";

/** `body` is a closed lambda that takes all of the constant's arguments, logical ones included, and uses no global. */
export type Native = Readonly<{
  params: readonly ErasedType[];
  result: ErasedType;
  body: Extract<Expr, { kind: "lambda" }>;
}>;

/** Each group of recipes with the modules that hold it: Coq includes each module of definitions in a second one. */
const groups = (): readonly (readonly [Recipes, ...string[]])[] => [
  [natModule(), "Init.Nat", "Arith.PeanoNat.Nat"],
  [natDeciders(), "Arith"],
  [positiveModule(), "PArith.BinPosDef.Pos", "PArith.BinPos.Pos"],
  [{ eq_dec: decider(positive, ifEqual) }, "PArith.BinPos.Pos"],
  [nModule(), "NArith.BinNatDef.N", "NArith.BinNat.N"],
  [{ eq_dec: decider(N, ifEqual) }, "NArith.BinNat.N"],
  [zModule(), "ZArith.BinIntDef.Z", "ZArith.BinInt.Z"],
  [zDeciders(), "ZArith"],
  [asciiModule(), "Strings.Ascii"],
  [primInt63Module(), "Numbers.Cyclic.Int63.PrimInt63"],
  [intConversions(), "Numbers.Cyclic.Int63"],
  [primFloatModule(), "Floats.PrimFloat"],
  [arrayModule(), "Array.PArray"],
];

let recipesByName: Map<GlobalName, Recipe> | undefined;

function recipes(): ReadonlyMap<GlobalName, Recipe> {
  recipesByName ??= new Map(
    groups().flatMap(([group, ...modules]) =>
      modules.flatMap((module) => Object.entries(group).map(([name, recipe]) => [`Coq.${module}.${name}`, recipe])),
    ),
  );
  return recipesByName;
}

export const isNative = (name: GlobalName): boolean => recipes().has(name);

export const nativeNames = (): readonly GlobalName[] => [...recipes().keys()];

/** Each call makes fresh variables, so the result can be put into a program as it is. */
export function nativeDefinition(name: GlobalName): Native | undefined {
  const recipe = recipes().get(name);
  if (recipe === undefined) return undefined;
  const params = recipe.params.map((_, index) => ({ name: `x${index}` }));
  const body = expr(recipe.body(...params.map(variable)));
  return { params: recipe.params, result: recipe.result, body: { kind: "lambda", params, body } };
}
