/**
 * The return type of a match, as a function of what is matched. Where an index is made of constructors, that function
 * itself matches on the index ("small inversion"), and gives a trivial type to the branches that cannot be reached.
 */

import type { Span } from "../../diagnostics/source.ts";
import { sameTerm } from "../../kernel/equality.ts";
import { asInductive } from "../../kernel/inductive-types.ts";
import { isCompact } from "../../kernel/literals.ts";
import { blocker, whnf } from "../../kernel/reduce.ts";
import { isProposition, typeOf } from "../../kernel/retype.ts";
import { argsOf, headOf, type Local, type Meta, mkLocal, propTerm, type Term } from "../../kernel/term.ts";
import { replace } from "../../kernel/traverse.ts";
import { refuse } from "../errors.ts";
import type { Elaboration } from "../inference/elaboration.ts";
import { itHasType } from "../inference/mismatch.ts";
import { freshVariable, type Prepattern, type Preterm, type Subject, type Variable } from "../preterm.ts";
import { wildcard } from "../resolution/patterns.ts";
import type { Scope } from "../unification/scope.ts";
import { compileMatrix } from "./compile.ts";
import { isWellTyped } from "./recheck.ts";
import { expandAlternatives, type Outcome, type Row, spellOut } from "./rows.ts";
import { actualsOf, type Column, elaborateReturnType, placeholdersOf } from "./subjects.ts";

/** `choices` are the holes of the goal that stand for either a matched value or its placeholder. */
export type Motive = Readonly<{
  goal: Term;
  isDependent: boolean;
  choices?: readonly Meta[];
  /** Whether the goal has yet to be related to the expected type. */
  isGuess?: boolean;
}>;

type Site = Readonly<{ el: Elaboration; scope: Scope; columns: readonly Column[]; span: Span }>;

const isVariablePattern = ({ kind }: Prepattern): boolean => kind === "any";

/** `match placeholders with patterns => body | _ => unreachable end`. */
function matchOnIndices(
  { el, scope, columns, span }: Site,
  patterns: readonly Prepattern[],
  sort: Term,
  body: Outcome["build"],
): Term {
  const placeholders = placeholdersOf(columns);
  const row = (each: readonly Prepattern[], build: Outcome["build"]): Row => ({
    patterns: each,
    bindings: [],
    outcome: { span, build },
    isCopy: false,
  });
  const rows = expandAlternatives(patterns).map((each) => row(each, body));
  if (!patterns.every(isVariablePattern)) {
    let unreachable: Term | undefined;
    rows.push(
      row(
        patterns.map(() => wildcard(span)),
        () => (unreachable ??= el.hole(scope, sort, span, { kind: "unreachable" })),
      ),
    );
  }
  const asColumn = (local: Local): Column => ({
    term: local,
    type: local.type,
    self: mkLocal(local.name, local.type),
    indices: [],
  });
  const matrix = {
    scope: scope.pushAll(placeholders),
    columns: placeholders.map(asColumn),
    rows,
    goal: sort,
    isDependent: false,
  };
  return compileMatrix(el, matrix, span).term;
}

const named = (span: Span, variable: Variable | undefined): Prepattern => ({
  kind: "any",
  span,
  names: variable ? [variable] : [],
});

export function writtenMotive(site: Site, subjects: readonly Subject[], source: Preterm): Motive {
  const { el, columns, span } = site;
  const patterns = subjects.flatMap((subject, at) => [
    ...(subject.in?.indices ?? columns[at].indices.map(() => wildcard(span))),
    named(span, subject.self),
  ]);
  const sort = el.typeHole(site.scope, span);
  const goal = matchOnIndices(site, patterns, sort, (scope) => {
    const { term, type } = elaborateReturnType(el, scope, source);
    el.fits(scope, type, sort, span);
    return term;
  });
  return { goal, isDependent: el.metas.mayMention(goal, placeholdersOf(columns)) };
}

/** A part of what is matched that the expected type may mention. */
type Part = Readonly<{ term: Term; variable: Variable }>;

/** The constructors that an index is made of, with a variable for each of the other parts. */
function reveal(el: Elaboration, index: Term, span: Span, parts: Part[]): Prepattern {
  const reduced = whnf(el.kernel, index);
  if (isCompact(reduced)) return { kind: "literal", span, names: [], literal: reduced };
  const head = headOf(reduced);
  if (head.kind === "constructor") {
    const { parameterCount, constructors } = el.globals.env.inductive(head.inductive);
    const args = argsOf(reduced).slice(parameterCount);
    if (args.length === constructors[head.index].fieldCount)
      return {
        kind: "constructor",
        span,
        names: [],
        inductive: head.inductive,
        index: head.index,
        fields: args.map((arg) => reveal(el, arg, span, parts)),
      };
  }
  return asPart(el, index, span, parts);
}

function areDisjoint(left: Prepattern, right: Prepattern): boolean {
  if (left.kind === "literal" && right.kind === "literal") return !sameTerm(left.literal, right.literal);
  if (left.kind === "any" || right.kind === "any") return false;
  const [first, second] = [left, right].map(spellOut);
  if (first.kind !== "constructor" || second.kind !== "constructor") return false;
  return (
    first.index !== second.index ||
    first.fields.some((field, at) => second.fields[at] && areDisjoint(field, second.fields[at]))
  );
}

/** Without a `return`, the patterns after `in` have no other effect, but they must still fit. */
export function checkIndexPatterns({ el, columns, span }: Site, subjects: readonly Subject[]): void {
  for (const [at, subject] of subjects.entries()) {
    const actuals = subject.in ? actualsOf(el, [columns[at]]) : [];
    const misfit = subject.in?.indices.find((pattern, index) =>
      areDisjoint(pattern, reveal(el, actuals[index], span, [])),
    );
    if (misfit)
      refuse(misfit.span, "pattern-mismatch", "This index is not that of the value that is matched", {
        notes: itHasType(el, columns[at].type),
      });
  }
}

function asPart(el: Elaboration, term: Term, span: Span, parts: Part[]): Prepattern {
  const variable = freshVariable(term.kind === "local" ? term.name : "x");
  parts.push({ term: el.metas.zonk(term), variable });
  return named(span, variable);
}

function replaceTerms(type: Term, terms: readonly Term[], valueAt: (position: number) => Term): Term {
  return replace(type, (child) => {
    const position = child.looseRange > 0 ? -1 : terms.findIndex((term) => sameTerm(term, child));
    return position < 0 ? undefined : valueAt(position);
  });
}

/** Coq abstracts what is not a variable only by way of an unknown, on which the type then cannot compute. */
function computesOn(el: Elaboration, type: Term, part: Term): boolean {
  const standIn = mkLocal("_", propTerm);
  return (
    blocker(
      el.kernel,
      replaceTerms(type, [part], () => standIn),
    ) === standIn && type !== part
  );
}

/** The sort that the types of all the branches can be put in. */
function commonSort({ el, columns }: Site, expected: Term): Term {
  const buildsProof = el.isBlocked(expected)
    ? columns.some(({ type }) => asInductive(el.kernel, type)?.inductive.eliminatesAnywhere === false)
    : isProposition(el.kernel, expected);
  return buildsProof ? propTerm : el.freshSort();
}

/**
 * The return types to try for a match that has none, as in Coq: one that depends on as much as it can, one that
 * depends only on variables, the expected type as it is, and one whose branches decide for each occurrence.
 * Each is built on demand, and is undefined if ill-typed.
 */
export function inferredMotives(site: Site, given: Term): (() => Motive | undefined)[] {
  const { el, scope, columns, span } = site;
  const expected = el.metas.zonk(given);
  const parts: Part[] = [];
  const patterns = columns.flatMap((column) => [
    ...actualsOf(el, [column])
      .slice(0, -1)
      .map((index) => reveal(el, index, span, parts)),
    asPart(el, column.term, span, parts),
  ]);
  const placeholders = placeholdersOf(columns);
  const checked = (goal: Term, inner: Scope): Term | undefined =>
    isWellTyped(el, inner, goal, span) ? goal : undefined;
  const invert =
    (type: Term, abstracted: readonly Part[], isOptional = false) =>
    (): Motive | undefined => {
      let isSound = true;
      const choices: Meta[] = [];
      const terms = abstracted.map(({ term }) => term);
      const sort = patterns.every(isVariablePattern) ? propTerm : commonSort(site, expected);
      const goal = matchOnIndices(site, patterns, sort, (inner) => {
        const body = replaceTerms(type, terms, (at) => {
          const variable = el.valueOfVariable(abstracted[at].variable);
          const variableType = typeOf(el.kernel, variable);
          if (!isOptional || !sameTerm(el.metas.zonk(variableType), el.metas.zonk(typeOf(el.kernel, terms[at]))))
            return variable;
          const others = abstracted
            .filter(({ term }) => sameTerm(term, terms[at]))
            .map((part) => el.valueOfVariable(part.variable));
          const choice = el.metas.fresh({
            scope: inner,
            type: variableType,
            span,
            origin: { kind: "type" },
            choices: [...others, terms[at]],
          });
          choices.push(choice);
          return choice;
        });
        isSound &&= body === type || checked(body, inner) !== undefined;
        return body;
      });
      return isSound ? { goal, isDependent: true, choices } : undefined;
    };
  const occurs = (term: Term): boolean => replaceTerms(expected, [term], () => propTerm) !== expected;
  const occurring = parts.filter(
    ({ term }) => term.kind !== "meta" && occurs(term) && (isVariable(el, term) || !computesOn(el, expected, term)),
  );
  const needsInversion = !patterns.every(isVariablePattern);
  const actuals = actualsOf(el, columns).map(el.metas.zonk);
  const variables = actuals.flatMap((actual, at) => (isVariable(el, actual) && occurs(actual) ? [at] : []));
  const overVariables = (): Motive | undefined => {
    const body = replaceTerms(
      expected,
      variables.map((at) => actuals[at]),
      (at) => placeholders[variables[at]],
    );
    const goal = checked(body, scope.pushAll(placeholders));
    return goal && { goal, isDependent: true };
  };
  const candidates: (() => Motive | undefined)[] = [];
  if (occurring.length > 0) candidates.push(invert(expected, occurring));
  if (needsInversion) candidates.push(invert(expected, []));
  if (variables.length > 0 && (needsInversion || variables.length < occurring.length)) candidates.push(overVariables);
  candidates.push(() => ({ goal: expected, isDependent: false }));
  if (occurring.length > 0) candidates.push(invert(expected, occurring, true));
  // An unknown type may turn out to depend on what is matched.
  if (expected.kind === "meta") {
    candidates.push(() => {
      const goal = matchOnIndices(site, patterns, commonSort(site, expected), (inner) => el.typeHole(inner, span));
      return { goal, isDependent: true, isGuess: true };
    });
  }
  return candidates;
}

const isVariable = (el: Elaboration, term: Term): boolean =>
  term.kind === "local" || (term.kind === "constant" && el.globals.env.constant(term.name).body.kind === "axiom");
