/** Erases types to those of ML: `forall A n, vector A n -> n > 0 -> A` becomes `□ -> nat -> vector a -> □ -> a`. */
import type { Context } from "../kernel/context.ts";
import { constructorFields } from "../kernel/inductive-types.ts";
import { whnf } from "../kernel/reduce.ts";
import { typeOf } from "../kernel/retype.ts";
import { openPi, type Telescope } from "../kernel/telescope.ts";
import { argsOf, type GlobalName, headOf, type Local, mkApp, mkConstant, type Term } from "../kernel/term.ts";
import type { ErasedType, Inductive } from "../lambda-box/syntax.ts";
import { classify, isLogical } from "./classify.ts";

export type TypeScheme = Readonly<{ typeVariables: readonly string[]; type: ErasedType }>;

const box: ErasedType = { kind: "box" };
const unknown: ErasedType = { kind: "unknown" };

const typesAmong = (cx: Context, locals: readonly Local[]): Local[] =>
  locals.filter(({ type }) => classify(cx, type) === "type");

/** How many parameters a type takes, if it is inductive or primitive. */
function parameterCountOf({ env }: Context, head: Term): number | undefined {
  if (head.kind === "inductive") return env.inductive(head.name).parameterCount;
  return head.kind === "constant" && env.constant(head.name).body.kind === "primitive" ? Infinity : undefined;
}

/** A computed type can be exponentially large. Past this many parts, the rest of one is unknown. */
const sizeLimit = 10_000;

/** `variables` are the locals that stand for type variables. Any other variable or stuck type is unknown. */
function eraseOpened(cx: Context, opened: Telescope, variables: readonly Term[]): ErasedType {
  let size = 0;

  const eraseArrows = ({ locals, body }: Telescope): ErasedType =>
    locals.map(({ type }) => erase(type)).reduceRight((to, from) => ({ kind: "arrow", from, to }), eraseResult(body));

  const erase = (type: Term): ErasedType => (isLogical(cx, type) ? box : eraseArrows(openPi(cx, type)));

  function eraseResult(type: Term): ErasedType {
    const result = whnf(cx, type);
    const head = headOf(result);
    if (variables.includes(head)) return { kind: "variable", index: variables.indexOf(head) };
    const parameterCount = parameterCountOf(cx, head);
    if (++size > sizeLimit || parameterCount === undefined || !("name" in head)) return unknown;
    const args = openPi(cx, typeOf(cx, head), parameterCount).locals.flatMap((parameter, at) => {
      if (classify(cx, parameter.type) !== "type") return [];
      // A family such as `fun n => vector A n` is erased as its members are.
      const family = argsOf(result)[at];
      return erase(mkApp(family, openPi(cx, typeOf(cx, family)).locals));
    });
    return { kind: "data", name: head.name, args };
  }

  return isLogical(cx, opened.body) ? box : eraseArrows(opened);
}

const eraseType = (cx: Context, type: Term, variables: readonly Term[]): ErasedType =>
  eraseOpened(cx, openPi(cx, type), variables);

/** The type parameters among a constant's own arguments become its variables. */
export function eraseScheme(cx: Context, type: Term): TypeScheme {
  const opened = openPi(cx, type);
  const variables = typesAmong(cx, opened.locals);
  return { typeVariables: variables.map(({ name }) => name), type: eraseOpened(cx, opened, variables) };
}

/** What a type synonym such as `Definition table A := list (nat * A)` stands for. */
export function eraseAlias(cx: Context, name: GlobalName): TypeScheme {
  const { locals } = openPi(cx, cx.env.constant(name).type);
  const variables = typesAmong(cx, locals);
  const type = eraseType(cx, mkApp(mkConstant(name), locals), variables);
  return { typeVariables: variables.map((local) => local.name), type };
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
