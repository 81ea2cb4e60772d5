/** Looking inside an inductive type at given parameters, as positivity and the guard condition both must. */
import type { Context } from "../context.ts";
import type { Inductive } from "../declaration.ts";
import { whnf } from "../reduce.ts";
import { instantiatePi } from "../substitute.ts";
import { openPi } from "../telescope.ts";
import { type Local, mkLambda, mkLocal, propTerm, type Term } from "../term.ts";
import { replace } from "../traverse.ts";

export type OpenConstructor = Readonly<{ fields: readonly Local[]; conclusion: Term }>;

export type NestedType = Readonly<{ standIn: Local; constructors: readonly OpenConstructor[] }>;

/**
 * The types of a block at the uniform parameters among `args`. In their fields a local stands for each type with
 * those parameters, so that in `list (list A)` the tail is told from the head. Only reduction may see the result:
 * the stand-ins have no real types.
 */
export function openNested(cx: Context, inductive: Inductive, args: readonly Term[]): NestedType[] {
  const { block, parameterCount, uniformParameterCount } = inductive;
  const uniform = args.slice(0, uniformParameterCount);
  const standIns = block.map((name) => mkLocal(name, propTerm));
  const ignoring = standIns.map((standIn) => uniform.reduce((body) => mkLambda("_", propTerm, body), standIn));
  const standInFor = (term: Term): Term | undefined =>
    term.kind === "inductive" ? (ignoring[block.indexOf(term.name)] ?? term) : undefined;
  return block.map((name, at) => ({
    standIn: standIns[at],
    constructors: cx.env.inductive(name).constructors.map(({ type }) => {
      const { locals, body } = openPi(cx, instantiatePi(replace(type, standInFor), uniform));
      return { fields: locals.slice(parameterCount - uniformParameterCount), conclusion: whnf(cx, body) };
    }),
  }));
}
