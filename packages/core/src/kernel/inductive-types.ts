/** The types that follow from an inductive declaration: of its instances, fields, branches and projections. */
import type { Context } from "./context.ts";
import type { Inductive } from "./declaration.ts";
import { whnf } from "./reduce.ts";
import { applyBeta, instantiatePi, piOver } from "./substitute.ts";
import { assumptionsOf, openPi, openPiWithLets } from "./telescope.ts";
import {
  argsOf,
  headOf,
  type Local,
  mkApp,
  mkConstructor,
  mkInductive,
  mkLocal,
  mkProjection,
  type Term,
} from "./term.ts";

export type Instance = Readonly<{ inductive: Inductive; parameters: readonly Term[]; indices: readonly Term[] }>;

/** Undefined unless the type reduces to an inductive type with all its arguments. */
export function asInductive(cx: Context, type: Term): Instance | undefined {
  const reduced = whnf(cx, type);
  const head = headOf(reduced);
  if (head.kind !== "inductive") return undefined;
  const inductive = cx.env.inductive(head.name);
  const { parameterCount, indexCount } = inductive;
  const args = argsOf(reduced);
  if (args.length !== parameterCount + indexCount) return undefined;
  return { inductive, parameters: args.slice(0, parameterCount), indices: args.slice(parameterCount) };
}

export type ConstructorFields = Readonly<{
  /** The fields, let-bound ones included. */
  locals: readonly Local[];
  /** Those that the constructor takes. */
  fields: readonly Local[];
  indices: readonly Term[];
  /** The constructor, applied to the parameters and the fields. */
  value: Term;
}>;

export function constructorFields(
  cx: Context,
  inductive: Inductive,
  index: number,
  parameters: readonly Term[],
): ConstructorFields {
  const { locals, body } = openPiWithLets(cx, instantiatePi(inductive.constructors[index].type, parameters));
  const fields = assumptionsOf(locals);
  const value = mkApp(mkConstructor(inductive.name, index), [...parameters, ...fields]);
  return { locals, fields, indices: argsOf(whnf(cx, body)).slice(parameters.length), value };
}

/** The variables that a motive binds. */
export function indexLocals(
  cx: Context,
  inductive: Inductive,
  parameters: readonly Term[],
): Readonly<{ indices: readonly Local[]; self: Local }> {
  const indices = openPi(cx, instantiatePi(inductive.type, parameters)).locals;
  return { indices, self: mkLocal("x", mkApp(mkInductive(inductive.name), [...parameters, ...indices])) };
}

/** `forall fields, motive indices (C parameters fields)`. */
export function branchType(
  cx: Context,
  inductive: Inductive,
  index: number,
  parameters: readonly Term[],
  motive: Term,
): Term {
  const { locals, indices, value } = constructorFields(cx, inductive, index, parameters);
  return piOver(locals, applyBeta(motive, [...indices, value]));
}

/** The type of a field of `record`, in which the earlier fields are projections too. */
export function projectionType(cx: Context, { inductive, parameters }: Instance, field: number, record: Term): Term {
  const earlier = Array.from({ length: field }, (_, at) => mkProjection(inductive.name, at, record));
  const rest = whnf(cx, instantiatePi(inductive.constructors[0].type, [...parameters, ...earlier]));
  if (rest.kind !== "pi") throw new Error(`${inductive.name} has no field ${field}`);
  return rest.type;
}
