/** Native definitions for `array`. Each takes the type of the elements first. */
import type { ErasedType } from "../../lambda-box/syntax.ts";
import { data, int, logical, primitive, type Recipe, type Recipes, recipe } from "../builders.ts";
import { type ArrayPrimitive, arrayName } from "../primitives.ts";
import { anything } from "./shared.ts";

const array = data(arrayName, anything);

const operation = (op: ArrayPrimitive, params: readonly ErasedType[], result: ErasedType): Recipe =>
  recipe([logical, ...params], result, (_type, ...operands) => primitive(op)(...operands));

export const arrayModule = (): Recipes => ({
  make: operation("arrayMake", [int, anything], array),
  get: operation("arrayGet", [array, int], anything),
  set: operation("arraySet", [array, int, anything], array),
  length: operation("arrayLength", [array], int),
  default: operation("arrayDefault", [array], anything),
  copy: operation("arrayCopy", [array], array),
});
