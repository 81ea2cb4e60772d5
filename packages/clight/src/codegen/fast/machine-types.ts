/** Fast code for the operations on Coq's primitive types: `int`, `float` and `array`; and on packed bits. */
import { type Closed, decodeFloat, type FloatPrimitive, isFloatPrimitive, isIntPrimitive } from "@bantam/core";
import * as C from "../../clight/build.ts";
import type { Expr } from "../../clight/syntax.ts";
import { bareFloat, boxWords, floatOperation, unbox } from "../floats.ts";
import type { Scope } from "../scope.ts";
import { blockType, fieldOf, immediate, tag, valueType, variable } from "../words.ts";
import type { Path } from "./path.ts";
import { immediates, naturals, type Range } from "./ranges.ts";

type Operation = Extract<Closed.Operation, { kind: "primitive" }>;

function writeFloat(id: Closed.Variable, op: FloatPrimitive, args: Operation["args"], scope: Scope, path: Path): void {
  const { bareFloats } = scope.plan;
  const word = (atom: Closed.Atom): Expr => scope.unit.data.atom(atom);
  const double = (atom: Closed.Atom): Expr => {
    if (atom.kind === "variable" && (bareFloats.has(atom.variable) || path.floatLoop?.carried.has(atom.variable)))
      return bareFloat(atom.variable);
    const literal = atom.kind === "integer" ? decodeFloat(atom.value) : Number.NaN;
    return Number.isFinite(literal) ? C.double(literal) : unbox(word(atom));
  };
  const value = floatOperation(op, args, { double, word });
  if (value.type.kind !== "double") {
    path.emit([C.assign(variable(id), value)]);
    path.learn(id, immediates);
  } else if (bareFloats.has(id)) path.emit([C.assign(bareFloat(id), value)]);
  else path.allocate(variable(id), boxWords(value));
}

const store = C.temp("store", valueType);
const position = C.temp("position", C.u64);

/** Reads an array that is the root of its versions, as `runtime/array.c` lays it out. Any other must be rerooted. */
function writeRead(id: Closed.Variable, [array, index]: readonly Expr[], path: Path): void {
  path.giveUpIf(C.binary("!=", fieldOf(array, 1), immediate(-1)));
  path.emit([C.assign(store, fieldOf(array, 0))]);
  const words = C.cast(blockType, store);
  const length = C.cast(C.u64, C.binary("-", C.binary(">>", C.cast(C.u32, C.deref(words)), 3), 2));
  if (index === undefined) {
    path.emit([C.assign(variable(id), tag(C.cast(valueType, length)))]);
    return;
  }
  path.emit([C.assign(position, C.binary(">>", C.cast(C.u64, index), 1))]);
  const element = C.index(C.binary("+", words, 2), C.cast(C.usize, position));
  path.emit([C.assign(variable(id), C.conditional(C.binary("<", position, length), element, fieldOf(store, 0)))]);
}

const fieldWidths: Range = { low: 0n, high: 62n };

/**
 * Reads or counts a slice with a runtime function that is inlined. Gives false for a field that cannot fit an immediate,
 * and leaves one that turns out not to, to general code.
 */
function writeSlice(id: Closed.Variable, { op, args }: Operation, scope: Scope, path: Path): boolean {
  const numbers = args.slice(1);
  const isField = op === "bitsField";
  if (numbers.some((atom) => atom.kind !== "variable" && path.rangeOf(atom) === undefined)) return false;
  if (isField && (path.rangeOf(numbers[2])?.low ?? 0n) > fieldWidths.high) return false;
  for (const { atom } of path.requireSmall(numbers)) path.narrow(atom, naturals);
  if (isField) path.requireWithin(path.requireSmall(numbers)[2], fieldWidths);
  path.emit([
    scope.unit.call(variable(id), `bt_bits_small_${isField ? "field" : "count"}`, scope.unit.data.atoms(args)),
  ]);
  path.learn(id, naturals);
  return true;
}

/** Gives false, and emits nothing, for any other operation and for one that the runtime must allocate for. */
export function writeMachineOperation(id: Closed.Variable, { op, args }: Operation, scope: Scope, path: Path): boolean {
  if (isFloatPrimitive(op)) writeFloat(id, op, args, scope, path);
  else if (op === "arrayGet" || op === "arrayLength") writeRead(id, scope.unit.data.atoms(args), path);
  else if (op === "bitsField" || op === "bitsCount")
    return writeSlice(id, { kind: "primitive", op, args }, scope, path);
  else if (op === "bitsPrefetch") path.emit([scope.callPrimitive(variable(id), op, args)]);
  else if (isIntPrimitive(op) && op !== "intUnsigned") {
    // These runtime functions are a few instructions each, which are inlined.
    path.emit([scope.callPrimitive(variable(id), op, args)]);
    path.learn(id, immediates);
  } else return false;
  return true;
}
