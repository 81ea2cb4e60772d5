/** The primitives, as calls of the runtime modules. */
import type { Comparison, Primitive } from "@bantam/core";
import { call, type Form, operation } from "./forms.ts";

const toInt = (number: Form): Form => call("Number.toInt", [number]);
const fromInt = (int: Form): Form => call("Number.literal", [int]);
const toLimbs = (number: Form): Form => call("Number.toLimbs", [number]);
const test = (operator: string, args: readonly Form[]): Form =>
  fromInt(call("Floats.test", [operation(operator, args)]));

const others: Readonly<Partial<Record<Primitive, (...args: Form[]) => Form>>> = {
  floatAdd: (...args) => operation("+", args),
  floatSub: (...args) => operation("-", args),
  floatMul: (...args) => operation("*", args),
  floatDiv: (...args) => operation("/", args),
  floatNegate: (x) => call("Basics.negate", [x]),
  floatAbs: (x) => call("Floats.absolute", [x]),
  floatSqrt: (x) => call("Basics.sqrt", [x]),
  floatEqual: (...args) => test("==", args),
  floatLess: (...args) => test("<", args),
  floatLessOrEqual: (...args) => test("<=", args),
  floatOfInt: (x) => call("Floats.fromLimbs", [toLimbs(x)]),
  floatMagnitude: (x) => call("Number.fromLimbs False", [call("Floats.magnitude", [x])]),
  floatOfMagnitude: (x) => call("Floats.fromMagnitude", [toLimbs(x)]),
  arrayMake: (length, item) => call("PArray.make", [toInt(length), item]),
  arrayOfList: (...args) => call("PArray.ofList", args),
  arrayGet: (array, index) => call("PArray.get", [array, toInt(index)]),
  arraySet: (array, index, item) => call("PArray.set", [array, toInt(index), item]),
  arrayLength: (array) => fromInt(call("PArray.length", [array])),
  arrayDefault: (array) => call("PArray.default", [array]),
  arrayCopy: (array) => array,
};

const intOperators: Readonly<Partial<Record<Primitive | Comparison, string>>> = {
  add: "+",
  sub: "-",
  mul: "*",
  equal: "==",
  less: "<",
  lessOrEqual: "<=",
};

export function printPrimitive(op: Primitive | Comparison, args: readonly Form[], usesInt: boolean): Form {
  const operator = usesInt ? intOperators[op] : undefined;
  if (operator) return operation(operator, args);
  return others[op as Primitive]?.(...args) ?? call(`Number.${op}`, args);
}
