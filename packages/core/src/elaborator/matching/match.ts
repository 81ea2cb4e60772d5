/** `match`: its subjects are typed, then its branches are checked against each likely return type until one works. */

import { CompileError } from "../../diagnostics/diagnostic.ts";
import { didYouMean } from "../../diagnostics/suggest.ts";
import { asInductive } from "../../kernel/inductive-types.ts";
import { blocker, whnfCore } from "../../kernel/reduce.ts";
import { headOf, mkApp, mkInductive, type Term } from "../../kernel/term.ts";
import { refuse, shortName } from "../errors.ts";
import { coerce, insisting } from "../inference/coercions.ts";
import type { Elaboration, Expected, Reason, Typed } from "../inference/elaboration.ts";
import { forgetSubset, subsetName } from "../inference/subsets.ts";
import { elaborate } from "../inference/terms.ts";
import type { Prepattern, Preterm, PretermOf, Subject } from "../preterm.ts";
import type { Scope } from "../unification/scope.ts";
import { compileMatrix } from "./compile.ts";
import { checkIndexPatterns, inferredMotives, type Motive, writtenMotive } from "./return-type.ts";
import { expandAlternatives, type Row } from "./rows.ts";
import {
  actualsOf,
  atActuals,
  type Column,
  columnFor,
  inductiveOfPattern,
  instanceOfSubject,
  refusePattern,
} from "./subjects.ts";

type Case = Readonly<{ patterns: readonly Prepattern[]; body: Preterm }>;

/** The type of a later value may compute only once the earlier ones are split, as `if b then nat else bool` does. */
function awaitsEarlier(el: Elaboration, { term, type }: Typed, earlier: readonly Column[]): boolean {
  const stuckOn = term.kind === "local" && earlier.length > 0 ? blocker(el.kernel, type) : undefined;
  return stuckOn?.kind === "local" && actualsOf(el, earlier).includes(stuckOn);
}

function elaborateSubject(
  el: Elaboration,
  scope: Scope,
  subject: Subject,
  patterns: readonly Prepattern[],
  earlier: readonly Column[],
): Column {
  const value = elaborate(el, scope, subject.value);
  if (!subject.in && awaitsEarlier(el, value, earlier)) return columnFor(el, value, subject.self?.name);
  const test = patterns.find(({ kind }) => kind !== "any");
  const name = subject.in?.inductive ?? (test && inductiveOfPattern(test));
  if (patterns.length === 0) insisting(el, () => asInductive(el.kernel, value.type));
  const matched = (name && name !== subsetName && forgetSubset(el, value)) || value;
  const instance = name && instanceOfSubject(el, scope, matched, name, (test ?? subject.value).span);
  if (instance && subject.in && instance.inductive.name !== name)
    refusePattern(el, name, matched.type, subject.value.span);
  // The equation that says what its type is may still be postponed.
  const type =
    instance && !asInductive(el.kernel, matched.type)
      ? mkApp(mkInductive(instance.inductive.name), [...instance.parameters, ...instance.indices])
      : matched.type;
  return columnFor(el, { term: matched.term, type }, subject.self?.name);
}

function constructorNames(el: Elaboration, cases: readonly Case[]): string[] {
  const types = new Set(
    cases.flatMap(({ patterns }) => patterns.flatMap((pattern) => inductiveOfPattern(pattern) ?? [])),
  );
  return [...types].flatMap((type) => el.globals.env.inductive(type).constructors.map(({ name }) => shortName(name)));
}

function compileCases(
  el: Elaboration,
  scope: Scope,
  source: PretermOf<"match">,
  columns: readonly Column[],
  cases: readonly Case[],
  motive: Motive,
  reason: Reason,
): Term {
  const isOpen = el.isBlocked(motive.goal);
  let isFirst = true;
  const rows = cases.map(({ patterns, body }): Row => {
    const build = (inner: Scope, type: Term): Term => {
      const expected: Expected = {
        type: motive.isDependent ? simplify(el, type) : type,
        reason: isOpen && !isFirst ? { kind: "other-branches" } : reason,
      };
      isFirst = false;
      return elaborate(el, inner, body, expected).term;
    };
    const span = { ...patterns[0].span, end: Math.max(patterns[0].span.end, patterns[patterns.length - 1].span.end) };
    return { patterns, bindings: [], outcome: { span, build }, isCopy: false };
  });
  const { term, reached } = compileMatrix(el, { scope, columns, rows, ...motive }, source.span);
  const unused = rows.find(({ outcome }) => !reached.has(outcome));
  if (unused) {
    const variable = rows
      .slice(0, rows.indexOf(unused))
      .flatMap(({ patterns }) => patterns)
      .find(({ kind, names }) => kind === "any" && /^[A-Z]/.test(names[0]?.name ?? ""));
    refuse(unused.outcome.span, "redundant-pattern", "This pattern can never match", {
      label: "the patterns before it cover all its cases",
      related: variable && [
        { span: variable.span, label: "this is no constructor, so it is a variable that matches anything" },
      ],
      hint: variable ? didYouMean(variable.names[0].name, constructorNames(el, cases)) : "Remove it, or move it up.",
    });
  }
  return term;
}

/** In a branch, the match that small inversion put in the goal has computed. */
function simplify(el: Elaboration, goal: Term): Term {
  if (headOf(goal).kind !== "match" && goal.kind !== "let") return goal;
  const reduced = whnfCore(el.kernel, goal);
  return headOf(reduced).kind === "match" ? goal : reduced;
}

export function elaborateMatch(
  el: Elaboration,
  scope: Scope,
  source: PretermOf<"match">,
  expected: Expected | undefined,
): Typed {
  const { span, subjects, returnType } = source;
  const cases = source.clauses.flatMap(({ alternatives, body }) =>
    alternatives.flatMap(expandAlternatives).map((patterns) => ({ patterns, body })),
  );
  const columns: Column[] = [];
  for (const [at, subject] of subjects.entries()) {
    const patterns = cases.map((each) => each.patterns[at]);
    columns.push(elaborateSubject(el, scope, subject, patterns, columns));
  }
  const site = { el, scope, columns, span };
  if (returnType && returnType.kind !== "hole") {
    const motive = writtenMotive(site, subjects, returnType);
    const type = simplify(el, atActuals(el, motive.goal, columns));
    // A return type with holes is best filled from the outside, before the branches commit it.
    if (expected && !motive.isDependent) el.fits(scope, type, expected.type, span);
    const term = compileCases(el, scope, source, columns, cases, motive, { kind: "annotation", span: returnType.span });
    return coerce(el, scope, { term, type }, expected, span);
  }
  checkIndexPatterns(site, subjects);
  const wanted: Expected = expected ?? { type: el.typeHole(scope, span), reason: { kind: "other-branches" } };
  const { type, reason } = wanted;
  const { retriesLeft } = el;
  let firstError: CompileError | undefined;
  for (const candidate of inferredMotives(site, type)) {
    if (firstError && el.retriesLeft-- <= 0) break;
    const checkpoint = el.checkpoint();
    try {
      const motive = candidate();
      const term = motive && compileCases(el, scope, source, columns, cases, motive, reason);
      // Only retries that lead nowhere count against the limit.
      if (term) el.retriesLeft = retriesLeft;
      if (term && motive.isGuess) {
        el.guess();
        const found = { term, type: simplify(el, atActuals(el, motive.goal, columns)) };
        if (el.postponed.length <= checkpoint.postponed.length) return coerce(el, scope, found, wanted, span);
      } else if (term && el.commitChoices(motive.choices ?? [])) return { term, type };
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      firstError ??= error;
    }
    el.rollback(checkpoint);
  }
  throw firstError;
}
