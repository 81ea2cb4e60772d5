/**
 * Replaces a parameter that always receives the same constant, or else itself, by that constant.
 *
 *     f(n, l) = … f(n, t) … in f(10, a) … f(10, b)      becomes      f(n, l) = … f(10, t) …, where `n` is dead
 */
import { Sites } from "../analysis/sites.ts";
import { isSameAtom } from "../fold.ts";
import type { Atom, Program } from "../syntax.ts";
import { substitute } from "../traverse.ts";

export function propagateConstantParameters(program: Program): boolean {
  const values = new Map<Atom, Atom>();
  // Callers are mostly bound after their callees, so this order takes a constant down a whole chain of calls.
  for (const { code, entries } of new Sites(program).withKnownArguments().reverse()) {
    for (const [index, param] of code.params.entries()) {
      if (param.uses === 0) continue;
      const passed = entries.map(({ args }) => values.get(args[index]) ?? args[index]).filter((arg) => arg !== param);
      const first = passed.at(0);
      if (first?.kind === "constant" && passed.every((arg) => isSameAtom(arg, first))) values.set(param, first);
    }
  }
  if (values.size > 0) substitute(program, values);
  return values.size > 0;
}
