/** Erases types to those of ML: `forall A n, vector A n -> n > 0 -> A` becomes `□ -> nat -> vector a -> □ -> a`. */
import type { Context } from "../kernel/context.ts";
import { constructorFields } from "../kernel/inductive-types.ts";
import { whnf } from "../kernel/reduce.ts";
import { typeOf } from "../kernel/retype.ts";
import { openPi } from "../kernel/telescope.ts";
import { argsOf, type GlobalName, headOf, type Local, mkApp, type Term } from "../kernel/term.ts";
import type { ErasedType, Inductive } from "../lambda-box/syntax.ts";
import { classify, isLogical } from "./classify.ts";

export type TypeScheme = Readonly<{ typeVariables: readonly string[]; type: ErasedType }>;

const unknown: ErasedType = { kind: "unknown" };

const typesAmong = (cx: Context, locals: readonly Local[]): Local[] =>
  locals.filter(({ type }) => classify(cx, type) === "type");

/** How many parameters a type takes, if it is inductive or primitive. */
function parameterCountOf({ env }: Context, head: Term): number | undefined {
  if (head.kind === "inductive") return env.inductive(head.name).parameterCount;
  return head.kind === "constant" && env.constant(head.name).body.kind === "primitive" ? Infinity : undefined;
}

const arrows = (cx: Context, locals: readonly Local[], result: Term, variables: readonly Term[]): ErasedType =>
  locals.reduceRight<ErasedType>(
    (to, { type }) => ({ kind: "arrow", from: eraseType(cx, type, variables), to }),
    eraseType(cx, result, variables),
  );

/** A family such as `fun n => vector A n` is erased as its members are. */
const eraseFamily = (cx: Context, family: Term, variables: readonly Term[]): ErasedType =>
  eraseType(cx, mkApp(family, openPi(cx, typeOf(cx, family)).locals), variables);

/** `variables` are the locals that stand for type variables. Any other variable or stuck type is unknown. */
export function eraseType(cx: Context, type: Term, variables: readonly Term[]): ErasedType {
  if (isLogical(cx, type)) return { kind: "box" };
  const { locals, body } = openPi(cx, type);
  if (locals.length > 0) return arrows(cx, locals, body, variables);
  const result = whnf(cx, body);
  const head = headOf(result);
  if (variables.includes(head)) return { kind: "variable", index: variables.indexOf(head) };
  const parameterCount = parameterCountOf(cx, head);
  if (parameterCount === undefined || (head.kind !== "inductive" && head.kind !== "constant")) return unknown;
  const args = openPi(cx, typeOf(cx, head), parameterCount).locals.flatMap((parameter, at) =>
    classify(cx, parameter.type) === "type" ? [eraseFamily(cx, argsOf(result)[at], variables)] : [],
  );
  return { kind: "data", name: head.name, args };
}

/** The type parameters among a constant's own arguments become its variables. */
export function eraseScheme(cx: Context, type: Term): TypeScheme {
  if (isLogical(cx, type)) return { typeVariables: [], type: { kind: "box" } };
  const { locals, body } = openPi(cx, type);
  const variables = typesAmong(cx, locals);
  return { typeVariables: variables.map(({ name }) => name), type: arrows(cx, locals, body, variables) };
}

export function eraseInductive(cx: Context, name: GlobalName): Inductive {
  const inductive = cx.env.inductive(name);
  const parameters = openPi(cx, inductive.type, inductive.parameterCount).locals;
  const variables = typesAmong(cx, parameters);
  return {
    name,
    typeVariables: variables.map((local) => local.name),
    constructors: inductive.constructors.map((entry, index) => ({
      name: entry.name.slice(entry.name.lastIndexOf(".") + 1),
      fields: constructorFields(cx, inductive, index, parameters).fields.map((field) => ({
        name: field.name === "_" ? undefined : field.name,
        type: eraseType(cx, field.type, variables),
      })),
    })),
    isRecord: inductive.record !== undefined,
    isCoinductive: inductive.recursion === "coinductive",
  };
}
