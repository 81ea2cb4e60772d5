/** The types of the primitives that survive lowering. */
import { names } from "../../interface/library-names.ts";
import { floatName, intName } from "../../natives/machine-numbers.ts";
import {
  arrayName,
  isArrayPrimitive,
  isFloatPrimitive,
  type Primitive,
  primitiveArity,
} from "../../natives/primitives.ts";
import { numberName } from "../syntax.ts";
import { applied, type Open } from "./unify.ts";

/** The types of the operands, and then of the result. */
export function primitiveTypes(op: Primitive, fresh: () => Open): Open[] {
  const number = (): Open => applied(numberName, fresh());
  if (isArrayPrimitive(op)) {
    const item = fresh();
    const [array, index] = [applied(arrayName, item), applied(numberName, applied(intName))];
    return {
      arrayMake: [index, item, array],
      arrayOfList: [item, applied(names.list, item), array],
      arrayGet: [array, index, item],
      arraySet: [array, index, item, array],
      arrayLength: [array, index],
      arrayDefault: [array, item],
      arrayCopy: [array, array],
    }[op];
  }
  const length = primitiveArity[op] + 1;
  if (!isFloatPrimitive(op)) return Array.from({ length }, number);
  const float = applied(floatName);
  if (op === "floatOfInt" || op === "floatOfMagnitude") return [number(), float];
  if (op === "floatMagnitude") return [float, number()];
  const isTest = op === "floatEqual" || op === "floatLess" || op === "floatLessOrEqual";
  return isTest ? [float, float, number()] : Array.from({ length }, () => float);
}
