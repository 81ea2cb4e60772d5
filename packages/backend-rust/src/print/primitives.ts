/** The runtime's function for each operation of the typed language. */
import { isArrayPrimitive, isFloatPrimitive, type Primitive } from "@bantam/core";
import { type Block, snakeCase } from "@bantam/core/typed";
import { listed } from "./text.ts";

const allocationFree: readonly Primitive[] = ["bitLength", "arrayGet", "arrayLength", "arrayDefault"];

function pathOf(op: Primitive, item: () => string): string {
  if (isFloatPrimitive(op)) return `float::${snakeCase(op.slice("float".length))}`;
  if (op === "arrayMake" || op === "arrayOfList") return `Array::<${item()}>::${snakeCase(op.slice("array".length))}`;
  if (isArrayPrimitive(op)) return `Array::${snakeCase(op.slice("array".length))}`;
  return `int::${op === "mod" ? "modulo" : snakeCase(op)}`;
}

/** `item` gives the type of the items of an array that is made. */
export function printPrimitive(op: Primitive, args: readonly Block[], item: () => string): Block {
  const allocates = !isFloatPrimitive(op) && !allocationFree.includes(op);
  return listed(`${pathOf(op, item)}(`, allocates ? [["self.arena"], ...args] : args, ")");
}
