/** Groups of recursive and corecursive functions. */
import { guardFault } from "../../kernel/guard/guard.ts";
import { asInductive } from "../../kernel/inductive-types.ts";
import { type Fix, type Local, mkFix, mkLocal, type Recursive, type Term } from "../../kernel/term.ts";
import { someSubterm } from "../../kernel/traverse.ts";
import { refuse } from "../errors.ts";
import type { Prefunction, Preterm, PretermOf } from "../preterm.ts";
import type { Scope } from "../unification/scope.ts";
import { coerce } from "./coercions.ts";
import type { Elaboration, Expected, Typed } from "./elaboration.ts";
import { elaborate, elaborateBinders, elaborateType } from "./terms.ts";

/** A function whose type is known. */
export type TypedHeader = Readonly<{
  source: Omit<Prefunction, "body">;
  parameters: readonly Local[];
  result: Term;
  type: Term;
}>;

/** A group whose structural arguments have yet to be chosen. */
export type Group = Readonly<{ headers: readonly TypedHeader[]; bodies: readonly Term[]; corecursive: boolean }>;

/** How many choices of structural arguments are tried for one group. */
const choiceLimit = 4096;

export function elaborateHeader(el: Elaboration, outer: Scope, source: TypedHeader["source"]): TypedHeader {
  const { scope, locals } = elaborateBinders(el, outer, source.binders);
  const result = source.type
    ? elaborateType(el, scope, source.type).term
    : el.typeHole(scope, source.span, { kind: "result", name: source.variable.name });
  return { source, parameters: locals, result, type: el.metas.piOver(locals, result) };
}

/** Fresh locals like `locals`, after `values` have been put for `replaced`. */
export function copyLocals(
  el: Elaboration,
  locals: readonly Local[],
  replaced: readonly Local[] = [],
  values: readonly Term[] = [],
): Local[] {
  const copies: Local[] = [];
  for (const { name, type, value } of locals) {
    const restate = (term: Term): Term =>
      el.metas.substitute(term, [...replaced, ...locals.slice(0, copies.length)], [...values, ...copies]);
    copies.push(mkLocal(name, restate(type), value && restate(value)));
  }
  return copies;
}

export function elaborateBodies(
  el: Elaboration,
  outer: Scope,
  headers: readonly TypedHeader[],
  bodies: readonly Preterm[],
  corecursive: boolean,
): Group {
  const functions = headers.map(({ source, type }) => mkLocal(source.variable.name, el.metas.zonk(type)));
  for (const [at, { source }] of headers.entries()) el.assign(source.variable, functions[at]);
  for (const local of functions) el.recursive.add(local);
  const scope = outer.pushAll(functions);
  const closed = headers.map(({ source, parameters, result }, at) => {
    const locals = copyLocals(el, parameters);
    for (const [position, { variable }] of source.binders.entries()) el.assign(variable, locals[position]);
    const reason = source.type
      ? ({ kind: "result", name: source.variable.name, span: source.type.span } as const)
      : ({ kind: "other-branches" } as const);
    const body = elaborate(el, scope.pushAll(locals), bodies[at], {
      type: el.metas.substitute(result, parameters, locals),
      reason,
    });
    return el.metas.abstract(el.metas.lambdaOver(locals, body.term), functions);
  });
  return { headers, bodies: closed, corecursive };
}

/** The positions that could be the structural one. */
function candidatesOf(el: Elaboration, { source, parameters }: TypedHeader): number[] {
  const binders = source.binders.filter(({ value }) => !value);
  if (source.decreasing) return [binders.findIndex(({ variable }) => variable.id === source.decreasing?.id)];
  if (binders.length === 0)
    refuse(source.span, "no-structural-argument", `\`${source.variable.name}\` has no parameter to recurse on`, {
      hint: "Write its parameters before the colon.",
    });
  const isInductive = ({ type }: Local): boolean =>
    el.isBlocked(type) || (asInductive(el.kernel, type)?.inductive.recursion ?? "coinductive") !== "coinductive";
  const candidates = parameters.filter(({ value }) => !value).flatMap((local, at) => (isInductive(local) ? [at] : []));
  return candidates.length > 0 ? candidates : [0];
}

function* combinations(choices: readonly (readonly number[])[]): Generator<number[]> {
  if (choices.length === 0) yield [];
  else for (const first of choices[0]) for (const rest of combinations(choices.slice(1))) yield [first, ...rest];
}

/** The first parameter that the body matches on, which is the one to blame when none will do. */
function likeliest(body: Term, candidates: readonly number[]): number {
  let found = candidates[0];
  someSubterm(body, (child, depth) => {
    const position =
      child.kind === "match" && child.scrutinee.kind === "bound" ? depth - 1 - child.scrutinee.index : -1;
    if (!candidates.includes(position)) return undefined;
    found = position;
    return true;
  });
  return found;
}

/** Chooses the structural arguments. If no choice is guarded, it is left to the kernel to say why. */
export function closeGroup(el: Elaboration, { headers, bodies, corecursive }: Group): Fix {
  const parts = headers.map(({ source, type }, at) => ({
    name: source.variable.name,
    type: el.metas.zonk(type),
    body: el.metas.zonk(bodies[at]),
  }));
  const build = (positions: readonly number[]): Fix =>
    mkFix(
      parts.map((part, at): Recursive => ({ ...part, decreasing: positions[at] ?? 0 })),
      0,
      corecursive ? "cofix" : "fix",
    );
  if (corecursive) return build([]);
  const choices = headers.map((header) => candidatesOf(el, header));
  let undecided: Fix | undefined;
  if (choices.some(({ length }) => length > 1)) {
    let tried = 0;
    for (const positions of combinations(choices)) {
      const fix = build(positions);
      const fault = guardFault(el.kernel, fix);
      if (!fault) return fix;
      if (fault.kind === "needs-skipped-proof") undecided ??= fix;
      if (++tried > choiceLimit) break;
    }
  }
  return undecided ?? build(choices.map((candidates, at) => likeliest(parts[at].body, candidates)));
}

export function elaborateFix(
  el: Elaboration,
  scope: Scope,
  source: PretermOf<"fix">,
  expected: Expected | undefined,
): Typed {
  const headers = source.functions.map((each) => elaborateHeader(el, scope, each));
  const { type } = headers[source.chosen];
  // If this fails, a coercion may still apply.
  if (expected) el.fits(scope, type, expected.type, source.span);
  const bodies = source.functions.map(({ body }) => body);
  const { functions, kind } = closeGroup(el, elaborateBodies(el, scope, headers, bodies, source.corecursive));
  return coerce(el, scope, { term: mkFix(functions, source.chosen, kind), type }, expected, source.span);
}
