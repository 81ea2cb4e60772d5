/** The rows of a pattern matrix, and how they divide among the constructors of its first column. */
import type { Span } from "../../diagnostics/source.ts";
import { compactType, isCompact, spell } from "../../kernel/literals.ts";
import type { Term } from "../../kernel/term.ts";
import { refuse } from "../errors.ts";
import type { Prepattern, Variable } from "../preterm.ts";
import { wildcard } from "../resolution/patterns.ts";
import type { Scope } from "../unification/scope.ts";

/** What a row leads to, once its variables are assigned. */
export type Outcome = Readonly<{ span: Span; build: (scope: Scope, goal: Term) => Term }>;

/** `rebuilt` is the same value as the constructor that it was found to be. */
export type Binding = Readonly<{ variable: Variable; value: Term; rebuilt?: Term }>;

export type Row = Readonly<{
  patterns: readonly Prepattern[];
  bindings: readonly Binding[];
  outcome: Outcome;
  /** Whether a wildcard of this row has been spread over several constructors. */
  isCopy: boolean;
}>;

const rowLimit = 100_000;

function expandPattern(pattern: Prepattern): Prepattern[] {
  if (pattern.kind === "constructor")
    return expandAlternatives(pattern.fields).map((fields) => ({ ...pattern, fields }));
  if (pattern.kind !== "or") return [pattern];
  return pattern.alternatives
    .flatMap(expandPattern)
    .map((each) => ({ ...each, names: [...each.names, ...pattern.names] }));
}

/** Multiplies out the or-patterns. */
export function expandAlternatives(patterns: readonly Prepattern[]): Prepattern[][] {
  let rows: Prepattern[][] = [[]];
  for (const pattern of patterns) {
    const choices = expandPattern(pattern);
    if (rows.length * choices.length > rowLimit)
      refuse(pattern.span, "too-many-patterns", `These or-patterns stand for more than ${rowLimit} cases`);
    if (choices.length === 1) for (const row of rows) row.push(choices[0]);
    else rows = rows.flatMap((row) => choices.map((choice) => [...row, choice]));
  }
  return rows;
}

/** A literal shows its outermost constructor. */
export function spellOut(pattern: Prepattern): Prepattern {
  if (pattern.kind !== "literal") return pattern;
  const { span, names, literal } = pattern;
  const { index, fields } = spell(literal);
  const asPattern = (field: Term): Prepattern => {
    if (isCompact(field)) return { kind: "literal", span, names: [], literal: field };
    if (field.kind !== "constructor") throw new Error("A literal is made of literals and constants");
    return { kind: "constructor", span, names: [], inductive: field.inductive, index: field.index, fields: [] };
  };
  return { kind: "constructor", span, names, inductive: compactType(literal), index, fields: fields.map(asPattern) };
}

/** For each constructor, the rows that can match it, in order. */
export function partition(rows: readonly Row[], constructorCount: number): Row[][] {
  const groups = Array.from({ length: constructorCount }, (): Row[] => []);
  for (const row of rows) {
    const first = spellOut(row.patterns[0]);
    if (first.kind === "constructor") groups[first.index].push({ ...row, patterns: row.patterns.with(0, first) });
    else for (const group of groups) group.push(constructorCount > 1 && !row.isCopy ? { ...row, isCopy: true } : row);
  }
  return groups;
}

export function bindFirst({ patterns, bindings }: Row, value: Term, rebuilt?: Term): readonly Binding[] {
  const { names } = patterns[0];
  return names.length === 0 ? bindings : [...bindings, ...names.map((variable) => ({ variable, value, rebuilt }))];
}

/** One pattern for each field. `isDefined` tells the let-bound ones, which a pattern may leave out. */
export function fieldPatterns(pattern: Prepattern, isDefined: readonly boolean[]): readonly Prepattern[] {
  if (pattern.kind !== "constructor") return isDefined.map(() => wildcard(pattern.span));
  if (pattern.fields.length === isDefined.length) return pattern.fields;
  let next = 0;
  return isDefined.map((defined) => (defined ? wildcard(pattern.span) : pattern.fields[next++]));
}
