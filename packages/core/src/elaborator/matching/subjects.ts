/** The values that a match examines, and the variables by which its return type may depend on them. */

import type { Span } from "../../diagnostics/source.ts";
import type { Inductive } from "../../kernel/declaration.ts";
import { asInductive, type Instance, indexLocals } from "../../kernel/inductive-types.ts";
import { compactType } from "../../kernel/literals.ts";
import { whnf } from "../../kernel/reduce.ts";
import { sortOf } from "../../kernel/retype.ts";
import { refuseIfSkippedIn } from "../../kernel/skipped.ts";
import { isPropSort, isSetSort, levelSort, maxSort, propSort, type Sort } from "../../kernel/sort.ts";
import { applyBeta, instantiate, instantiatePi } from "../../kernel/substitute.ts";
import { openLambda } from "../../kernel/telescope.ts";
import {
  argsOf,
  type GlobalName,
  headOf,
  type Local,
  mkApp,
  mkConstructor,
  mkInductive,
  mkLocal,
  mkSort,
  type Term,
} from "../../kernel/term.ts";
import { mentionsLocal, replace } from "../../kernel/traverse.ts";
import { indent, refuse, shortName } from "../errors.ts";
import { findPath, insisting } from "../inference/coercions.ts";
import type { Elaboration, Typed } from "../inference/elaboration.ts";
import { elaborate, elaborateType } from "../inference/terms.ts";
import type { Prepattern, Preterm } from "../preterm.ts";
import { wildcard } from "../resolution/patterns.ts";
import type { Scope } from "../unification/scope.ts";

/** In the goal, `self` and `indices` stand for the value and for the indices of its type. */
export type Column = Typed & Readonly<{ self: Local; indices: readonly Local[] }>;

export function inductiveOfPattern(pattern: Prepattern): GlobalName | undefined {
  if (pattern.kind === "constructor") return pattern.inductive;
  return pattern.kind === "literal" ? compactType(pattern.literal) : undefined;
}

export function refusePattern(el: Elaboration, name: GlobalName, type: Term, span: Span): never {
  refuseIfSkippedIn(el.kernel, type);
  return refuse(span, "pattern-mismatch", `This pattern is for a value of type \`${shortName(name)}\``, {
    notes: [`But what is matched has type\n${indent(el.show(type))}`],
  });
}

/** A pattern for another type is wrapped in the constructors that are declared as coercions from that type. */
export function coercePattern(el: Elaboration, pattern: Prepattern, target: GlobalName, type: Term): Prepattern {
  const source = inductiveOfPattern(pattern);
  if (!source || source === target) return pattern;
  const { span } = pattern;
  const path = findPath(el.globals, source, target) ?? refusePattern(el, source, type, span);
  return path.reduce((inner: Prepattern, { term }): Prepattern => {
    if (term.kind !== "constructor") return refusePattern(el, source, type, span);
    const { inductive, index } = term;
    const { fieldCount } = el.globals.env.inductive(inductive).constructors[index];
    const fields = [...Array.from({ length: fieldCount - 1 }, () => wildcard(span)), inner];
    return { kind: "constructor", span, names: [], inductive, index, fields };
  }, pattern);
}

/** The inductive type of a value. If it is not known yet, it is `name`, which the pattern at `span` asks for. */
export function instanceOfSubject(el: Elaboration, scope: Scope, value: Typed, name: GlobalName, span: Span): Instance {
  const known = asInductive(el.kernel, value.type);
  if (known) return known;
  const inductive = el.globals.env.inductive(name);
  const args: Term[] = [];
  for (
    let rest = whnf(el.kernel, inductive.type);
    rest.kind === "pi";
    rest = whnf(el.kernel, instantiatePi(rest, args.slice(-1)))
  )
    args.push(el.hole(scope, rest.type, span, { kind: "argument", name: rest.name, callee: shortName(name) }));
  const type = mkApp(mkInductive(name), args);
  if (!insisting(el, () => el.fits(scope, value.type, type, span) || undefined))
    refusePattern(el, name, value.type, span);
  const solved = args.map(el.metas.zonk);
  const { parameterCount } = inductive;
  return { inductive, parameters: solved.slice(0, parameterCount), indices: solved.slice(parameterCount) };
}

export function columnFor(el: Elaboration, { term, type }: Typed, name = "x"): Column {
  const instance = asInductive(el.kernel, type);
  if (!instance || instance.indices.length === 0) return { term, type, self: mkLocal(name, type), indices: [] };
  const { indices, self } = indexLocals(el.kernel, instance.inductive, instance.parameters);
  return { term, type, self: mkLocal(name, self.type), indices };
}

export const placeholdersOf = (columns: readonly Column[]): Local[] =>
  columns.flatMap(({ indices, self }) => [...indices, self]);

/** What the placeholders stand for, in the same order. */
export const actualsOf = (el: Elaboration, columns: readonly Column[]): Term[] =>
  columns.flatMap(({ term, type, indices }) => [
    ...((indices.length > 0 && asInductive(el.kernel, type)?.indices) || []),
    term,
  ]);

/** A goal at the values that are in fact matched. */
export const atActuals = (el: Elaboration, goal: Term, columns: readonly Column[]): Term =>
  el.metas.substitute(goal, placeholdersOf(columns), actualsOf(el, columns));

/** Such a match is run by projections, and a recursive record has no η-rule to show that those give it back. */
export function refuseDependentMatch(el: Elaboration, inductive: Inductive, self: Local, goal: Term, span: Span): void {
  if (inductive.record !== "primitive" || inductive.recursion === "variant") return;
  if (mentionsLocal(el.metas.zonk(goal), (local) => local === self))
    refuse(span, "dependent-match", `A match on \`${shortName(inductive.name)}\` cannot have a dependent return type`, {
      notes: ["It is a recursive record with primitive projections."],
    });
}

/** The largest sort among the results of a match that computes a type. */
function resultSort(el: Elaboration, type: Term): Sort {
  const { body } = openLambda(el.kernel, type);
  const head = headOf(body);
  if (head.kind !== "match") return sortOf(el.kernel, body);
  return head.branches.reduce((sort, branch) => maxSort(sort, resultSort(el, branch)), propSort);
}

/**
 * A return type that is itself a match may have its branches in different sorts, and lives in the largest, or higher
 * if it must equal a match that does.
 */
export function elaborateReturnType(el: Elaboration, scope: Scope, source: Preterm): Typed {
  if (source.kind !== "match" && source.kind !== "destructure") return elaborateType(el, scope, source);
  const large = el.freshSort();
  const term = el.metas.zonk(elaborate(el, scope, source, { type: large, reason: { kind: "declaration" } }).term);
  const sort = resultSort(el, term);
  const small = isSetSort(sort) ? levelSort(el.globals.env.universes.freshFlexible()) : sort;
  const type = isPropSort(sort) || isSetSort(sort) ? mkSort(small) : large;
  return { term: replace(term, (part) => (part === large ? type : undefined)), type };
}

/** The fields of a constructor, let-bound ones included, and the indices that it gives. */
export function openConstructor(
  el: Elaboration,
  { inductive, parameters }: Instance,
  index: number,
  nameAt: (position: number, ignoringLets: number | undefined) => string | undefined,
): Readonly<{ locals: Local[]; indices: readonly Term[]; value: Term }> {
  const locals: Local[] = [];
  const fields: Local[] = [];
  let rest = instantiatePi(inductive.constructors[index].type, parameters);
  for (; rest.kind === "pi" || rest.kind === "let"; rest = rest.body) {
    const value = rest.kind === "let" ? instantiate(rest.value, locals) : undefined;
    const name = nameAt(locals.length, value ? undefined : fields.length) ?? rest.name;
    const local = mkLocal(name, el.metas.zonk(betaHead(instantiate(rest.type, locals))), value);
    locals.push(local);
    if (!value) fields.push(local);
  }
  const indices =
    inductive.indexCount === 0 ? [] : argsOf(whnf(el.kernel, instantiate(rest, locals))).slice(parameters.length);
  return { locals, indices, value: mkApp(mkConstructor(inductive.name, index), [...parameters, ...fields]) };
}

/** The `P x` of `exist` reads better once `P` is applied. */
const betaHead = (type: Term): Term => (headOf(type).kind === "lambda" ? applyBeta(headOf(type), argsOf(type)) : type);
