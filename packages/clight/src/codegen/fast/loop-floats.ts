/**
 * A float that a loop carries lives in a double. Its variable holds the value that the loop was entered with, or `stale`
 * once a turn has computed another, and it is boxed again on the way out. So a value that dependent types let in, and that is
 * no float, comes out as it was.
 */
import type { Closed } from "@bantam/core";
import * as C from "../../clight/build.ts";
import type { Expr, Stmt } from "../../clight/syntax.ts";
import type { FloatLoop } from "../analysis/loop-floats.ts";
import type { Join } from "../analysis/terms.ts";
import { bareFloat, boxWords, unbox } from "../floats.ts";
import { allocate } from "../helpers.ts";
import type { Scope } from "../scope.ts";
import { lowBit, parallelMove, variable, word } from "../words.ts";

/** No value is 0. */
const stale = word(0);

/** Every block has a word after its header. */
const contentOf = (value: Expr): Expr => C.conditional(lowBit(value), C.double(0), unbox(value));

export const unboxCarried = ({ carried }: FloatLoop): Stmt[] =>
  Array.from(carried, (id) => C.assign(bareFloat(id), contentOf(variable(id))));

export const boxCarried = ({ carried }: FloatLoop, { unit }: Scope): Stmt[] =>
  Array.from(carried, (id) =>
    C.ifElse(C.binary("==", variable(id), stale), allocate(unit, variable(id), boxWords(bareFloat(id)))),
  );

/** Assigns the parameters for the next turn. */
export function carry({ carried }: FloatLoop, { params }: Join, args: readonly Closed.Atom[], scope: Scope): Stmt[] {
  const isBare = (arg: Closed.Atom): boolean => arg.kind === "variable" && scope.plan.bareFloats.has(arg.variable);
  const words = args.map((arg) => (isBare(arg) ? stale : scope.unit.data.atom(arg)));
  const doubles = args.flatMap((arg, at) => {
    if (!carried.has(params[at])) return [];
    return arg.kind === "variable" && (isBare(arg) || carried.has(arg.variable))
      ? bareFloat(arg.variable)
      : contentOf(words[at]);
  });
  // The doubles go first, since they may be read through the words.
  const targets = params.filter((param) => carried.has(param)).map(bareFloat);
  return [...parallelMove(targets, doubles), ...parallelMove(params.map(variable), words)];
}
