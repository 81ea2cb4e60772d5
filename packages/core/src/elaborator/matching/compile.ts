/**
 * From a matrix of patterns to nested kernel matches. Columns are split from left to right, exactly as Coq splits
 * them, since two matches are convertible only if their trees agree.
 *
 * A later column whose type mentions the split value or its indices is passed through the match as an argument, so
 * that each branch sees it at its refined type.
 */

import { CompileError } from "../../diagnostics/diagnostic.ts";
import type { Span } from "../../diagnostics/source.ts";
import { asInductive, type Instance, indexLocals } from "../../kernel/inductive-types.ts";
import { whnf } from "../../kernel/reduce.ts";
import { typeOf } from "../../kernel/retype.ts";
import { type Local, mkApp, mkLocal, mkMatch, type Term } from "../../kernel/term.ts";
import { mentionsLocal } from "../../kernel/traverse.ts";
import { refuse } from "../errors.ts";
import type { Elaboration } from "../inference/elaboration.ts";
import { unreachableName, unreachableType, unreachableValue } from "../inference/finish.ts";
import { copyLocals } from "../inference/fixpoints.ts";
import { forgetSubset, subsetName } from "../inference/subsets.ts";
import type { Scope } from "../unification/scope.ts";
import { type Path, refuseMissing, revealed } from "./missing.ts";
import { type Binding, bindFirst, fieldPatterns, type Outcome, partition, type Row } from "./rows.ts";
import {
  atActuals,
  type Column,
  coercePattern,
  inductiveOfPattern,
  instanceOfSubject,
  openConstructor,
  placeholdersOf,
  refuseDependentMatch,
} from "./subjects.ts";

export type Matrix = Readonly<{
  scope: Scope;
  columns: readonly Column[];
  rows: readonly Row[];
  /** The type of the result, in terms of the columns' placeholders if it `isDependent`. */
  goal: Term;
  isDependent: boolean;
}>;

type Problem = Matrix & Readonly<{ path: Path; isRefined: boolean }>;

/** The variables that splitting a column refines, and the later columns whose types mention them. */
type Refinement = Readonly<{ variables: readonly Local[]; positions: readonly number[]; dependents: readonly Local[] }>;

type Branch = Readonly<{ fields: readonly Local[]; dependents: readonly Local[]; body: Term }>;

const leafLimit = 200_000;

class Compiler {
  readonly #el: Elaboration;
  readonly #root: Matrix;
  readonly #span: Span;
  readonly missing: Path[] = [];
  readonly reached = new Set<Outcome>();
  readonly #shared = new Map<Outcome, Readonly<{ values: readonly Term[]; term: Term }>>();
  #leafCount = 0;

  constructor(el: Elaboration, root: Matrix, span: Span) {
    this.#el = el;
    this.#root = root;
    this.#span = span;
  }

  compile(start: Problem): Term {
    const el = this.#el;
    for (let problem = start; ; ) {
      const { scope, columns, rows, goal, isDependent } = problem;
      if (columns.length === 0 || (rows.length === 0 && problem.path)) return this.#leaf(problem);
      const [column, ...rest] = columns;
      const test = rows.find(({ patterns }) => patterns[0].kind !== "any")?.patterns[0];
      const name = test && inductiveOfPattern(test);
      if (test && name) {
        const subject = (name !== subsetName && forgetSubset(el, column)) || column;
        const instance = instanceOfSubject(el, scope, subject, name, test.span);
        if (subject === column) return this.#split(problem, column, instance);
        // What `Program` matches in a subset type is not the value that the goal speaks of.
        const witness = { ...subject, self: mkLocal("x", subject.type), indices: [] };
        return this.#split({ ...problem, goal: atActuals(el, goal, [column]) }, witness, instance);
      }
      const unlisted = rows.length === 0 ? asInductive(el.kernel, column.type) : undefined;
      if (unlisted) return this.#split(problem, column, unlisted);
      problem = {
        ...problem,
        columns: rest,
        rows: rows.map((row) => ({ ...row, patterns: row.patterns.slice(1), bindings: bindFirst(row, column.term) })),
        goal: isDependent ? atActuals(el, goal, [column]) : goal,
      };
    }
  }

  #refinement({ columns }: Problem, column: Column, { parameters, indices }: Instance): Refinement {
    const { metas } = this.#el;
    const variables: Local[] = [];
    const positions: number[] = [];
    for (const [position, each] of [...indices, column.term].entries()) {
      const variable = metas.head(each);
      if (variable.kind !== "local" || variable.value || variables.includes(variable)) continue;
      if (parameters.some((parameter) => metas.mentions(parameter, [variable]))) continue;
      variables.push(variable);
      positions.push(position);
    }
    const dependents: Local[] = [];
    for (const { term, type } of columns.slice(1)) {
      if (term.kind !== "local" || term.value || variables.includes(term) || dependents.includes(term)) continue;
      if (metas.mentions(type, [...variables, ...dependents])) dependents.push(term);
    }
    return { variables, positions, dependents };
  }

  /** The later columns where the split value's indices and the value itself are `values`. */
  #refine(
    { columns }: Problem,
    { variables, positions, dependents }: Refinement,
    values: readonly Term[],
  ): [Column[], Local[]] {
    const el = this.#el;
    const found = positions.map((position) => values[position]);
    const copies = copyLocals(el, dependents, variables, found);
    const isAffected = (local: Local): boolean => el.metas.mentions(local.type, variables);
    const later = columns.slice(1).map((column) => {
      const copy = column.term.kind === "local" ? copies[dependents.indexOf(column.term)] : undefined;
      if (copy) return { ...column, term: copy, type: copy.type };
      // As in Coq, `match l, f l with` goes on to match `f []`, which the guard condition can tell from `f l`.
      const isRestated =
        el.metas.mentions(column.term, variables) &&
        !el.metas.mentions(column.type, variables) &&
        !mentionsLocal(el.metas.zonk(column.term), isAffected);
      return isRestated ? { ...column, term: el.metas.substitute(column.term, variables, found) } : column;
    });
    return [later, copies];
  }

  #goalAt({ goal, isDependent }: Problem, column: Column, values: readonly Term[]): Term {
    if (!isDependent) return goal;
    const placeholders = placeholdersOf([column]);
    return this.#el.metas.substitute(goal, placeholders, values.slice(-placeholders.length));
  }

  #split(problem: Problem, given: Column, instance: Instance): Term {
    const el = this.#el;
    const { metas } = el;
    const { inductive } = instance;
    const coerced = problem.rows.map((row) => {
      const first = coercePattern(el, row.patterns[0], inductive.name, given.type);
      return first === row.patterns[0] ? row : { ...row, patterns: row.patterns.with(0, first) };
    });
    const column = this.#withIndices(problem, given, instance);
    const refinement = this.#refinement(problem, column, instance);
    const branches = partition(coerced, inductive.constructors.length).map((rows, index) =>
      this.#branch({ ...problem, rows }, column, instance, index, refinement),
    );
    const { indices, self } = indexLocals(el.kernel, inductive, instance.parameters);
    const [later, copies] = this.#refine(problem, refinement, [...indices, self]);
    const result = this.#goalAt(problem, column, [...indices, self]);
    const goal = problem.isDependent ? atActuals(el, result, later) : result;
    refuseDependentMatch(el, inductive, self, goal, this.#span);
    // Only what a branch or the goal uses is passed through.
    const kept: number[] = [];
    for (let at = copies.length - 1; at >= 0; at--) {
      const isUsed =
        [goal, ...kept.map((position) => copies[position].type)].some((type) => metas.mayMention(type, [copies[at]])) ||
        branches.some(({ body, dependents }) => metas.mayMention(body, [dependents[at]]));
      if (isUsed) kept.unshift(at);
    }
    const keep = (locals: readonly Local[]): Local[] => kept.map((at) => locals[at]);
    const motive = metas.lambdaOver([...indices, self], metas.piOver(keep(copies), goal));
    const closed = branches.map(({ fields, dependents, body }) =>
      metas.functionOver(problem.scope, [...fields, ...keep(dependents)], body),
    );
    return mkApp(mkMatch(inductive.name, motive, column.term, closed), keep(refinement.dependents));
  }

  /** A goal that depends on a field must depend on that field's indices too. */
  #withIndices({ goal, isDependent }: Problem, column: Column, { indices }: Instance): Column {
    if (!isDependent || column.indices.length === indices.length || !this.#el.metas.mentions(goal, [column.self]))
      return column;
    const asPlaceholder = (index: Term): Local =>
      index.kind === "local" ? index : mkLocal("_", typeOf(this.#el.kernel, index));
    return { ...column, indices: indices.map((index) => asPlaceholder(this.#el.metas.head(index))) };
  }

  #branch(problem: Problem, column: Column, instance: Instance, index: number, refinement: Refinement): Branch {
    const el = this.#el;
    const written = problem.rows.flatMap(({ patterns: [first] }) =>
      first.kind === "constructor" ? [first.fields] : [],
    );
    const { fieldCount } = instance.inductive.constructors[index];
    const { locals, indices, value } = openConstructor(el, instance, index, (position, ignoringLets) => {
      const namesOf = (fields: (typeof written)[number]) =>
        fields[fields.length === fieldCount ? (ignoringLets ?? -1) : position]?.names;
      const named = written.find((fields) => namesOf(fields)?.length);
      return named && namesOf(named)[0].name;
    });
    const [later, dependents] = this.#refine(problem, refinement, [...indices, value]);
    const isDefined = locals.map((local) => local.value !== undefined);
    const rows = problem.rows.map((row) => ({
      ...row,
      patterns: [...fieldPatterns(row.patterns[0], isDefined), ...row.patterns.slice(1)],
      bindings: bindFirst(row, column.term, value),
    }));
    for (const [at, dependent] of refinement.dependents.entries()) el.refined.set(dependent, dependents[at]);
    try {
      const body = this.compile({
        scope: problem.scope.pushAll([...locals, ...dependents]),
        columns: [...locals.map((local) => ({ term: local, type: local.type, self: local, indices: [] })), ...later],
        rows,
        goal: this.#goalAt(problem, column, [...indices, value]),
        isDependent: problem.isDependent,
        path: { column: problem.columns[0].self, value, before: problem.path },
        isRefined: problem.isRefined || dependents.length > 0,
      });
      return { fields: locals, dependents, body };
    } finally {
      for (const dependent of refinement.dependents) el.refined.delete(dependent);
    }
  }

  #leaf(problem: Problem): Term {
    const el = this.#el;
    if (this.#leafCount++ > leafLimit)
      refuse(this.#span, "too-many-patterns", `This match has more than ${leafLimit} cases`);
    const row = problem.rows.at(0);
    if (!row) return this.#absurd(problem);
    this.reached.add(row.outcome);
    const values = row.bindings.map(({ value, rebuilt }) => (value.kind === "local" ? value : (rebuilt ?? value)));
    if (!problem.isDependent) return this.#share(problem, row, values) ?? this.#build(problem, row, values);
    if (row.bindings.every(({ rebuilt }) => !rebuilt)) return this.#build(problem, row, values);
    // An alias is the variable itself if that will do; otherwise it is what the variable was found to be.
    const checkpoint = el.checkpoint();
    try {
      return this.#build(problem, row, values);
    } catch (error) {
      if (!(error instanceof CompileError) || el.retriesLeft-- <= 0) throw error;
      el.rollback(checkpoint);
      return this.#build(
        problem,
        row,
        row.bindings.map((binding) => this.#rebuild(problem.path, binding)),
      );
    }
  }

  #rebuild(path: Path, { value, rebuilt }: Binding): Term {
    for (let step = path; step; step = step.before)
      if (step.value === rebuilt) return revealed(this.#el, path, step.column, (part) => part);
    return value;
  }

  /** A catch-all branch that needs nothing from the splits is checked once, however many cases it catches. */
  #share(problem: Problem, row: Row, values: readonly Term[]): Term | undefined {
    const { scope } = this.#root;
    if (!row.isCopy || problem.isRefined || !values.every((value) => value.kind === "local" && scope.has(value)))
      return undefined;
    const known = this.#shared.get(row.outcome);
    if (known?.values.every((value, at) => value === values[at])) return known.term;
    const term = this.#build({ ...problem, scope }, row, values);
    this.#shared.set(row.outcome, { values, term });
    return term;
  }

  #build({ scope, goal }: Problem, { bindings, outcome }: Row, values: readonly Term[]): Term {
    const el = this.#el;
    const lets: Local[] = [];
    for (const [at, { variable }] of bindings.entries()) {
      const value = values[at];
      const local = value.kind === "local" ? value : mkLocal(variable.name, typeOf(el.kernel, value), value);
      if (local !== value) lets.push(local);
      el.assign(variable, local);
    }
    return el.metas.functionOver(scope, lets, outcome.build(scope.pushAll(lets), goal));
  }

  /** No row is left, which is right only if the goal says that this case cannot arise. */
  #absurd(problem: Problem): Term {
    const el = this.#el;
    const { scope, isDependent, path } = problem;
    const goal = isDependent ? atActuals(el, problem.goal, problem.columns) : problem.goal;
    const reduced = isDependent ? whnf(el.kernel, goal, { delta: (name) => name !== unreachableName }) : goal;
    const isUnreachable =
      reduced.kind === "meta"
        ? el.metas.hole(reduced).origin.kind === "unreachable"
        : reduced.kind === "constant" && reduced.name === unreachableName;
    if (isDependent && isUnreachable && el.fits(scope, unreachableType, reduced, this.#span)) return unreachableValue;
    this.missing.push(path);
    return el.hole(scope, goal, this.#span, { kind: "written" });
  }
}

/** Also gives the outcomes that some value leads to. */
export function compileMatrix(
  el: Elaboration,
  matrix: Matrix,
  span: Span,
): Readonly<{ term: Term; reached: ReadonlySet<Outcome> }> {
  const compiler = new Compiler(el, matrix, span);
  const term = compiler.compile({ ...matrix, path: undefined, isRefined: false });
  if (compiler.missing.length > 0) refuseMissing(el, matrix.columns, compiler.missing, span);
  return { term, reached: compiler.reached };
}
