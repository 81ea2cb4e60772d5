/** What writing a check in λ□T takes: variables for the kernel's, local helpers, and a few data structures. */
import type { Eraser } from "../../erasure/eraser.ts";
import { sameTerm } from "../../kernel/equality.ts";
import { hasLocal, type Local, type Term } from "../../kernel/term.ts";
import { forEachSubterm } from "../../kernel/traverse.ts";
import type * as LB from "../../lambda-box/syntax.ts";
import { construct, variable } from "../../natives/builders.ts";
import { names } from "../library-names.ts";
import type { Views } from "../views.ts";

/** `subject` is a proposition that cannot be decided, or a type whose values cannot be told from others. */
export class Undecidable extends Error {
  readonly subject: Term;

  constructor(subject: Term) {
    super("undecidable");
    this.subject = subject;
  }
}

/** Undefined if the attempt meets something undecidable. */
export function ifDecidable<Result>(attempt: () => Result): Result | undefined {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof Undecidable) return undefined;
    throw error;
  }
}

type Helper = Readonly<{ job: string; terms: readonly Term[]; local: LB.Local }>;

/** A type or a predicate that recurs at ever new type arguments would need helpers without end. */
const mostNestedHelpers = 10;

export class Coder {
  readonly views: Views;
  readonly #eraser: Eraser;
  readonly #variables = new Map<Local, LB.Local>();
  /** Those whose bodies are being written, which are therefore in scope. */
  readonly #helpers: Helper[] = [];

  constructor(views: Views, eraser: Eraser) {
    this.views = views;
    this.#eraser = eraser;
  }

  /** The variable that stands for `local` in erased terms. The caller binds it. */
  binderOf(local: Local): LB.Local {
    const binder = this.#variables.get(local) ?? { name: local.name };
    this.#variables.set(local, binder);
    return binder;
  }

  erase(term: Term): LB.Expr {
    const variables = new Map<Local, LB.Local>();
    forEachSubterm(term, (part) => {
      if (part.kind === "local" && !part.value) variables.set(part, this.binderOf(part));
      return hasLocal(part);
    });
    return this.#eraser.term(term, variables);
  }

  inductive(name: LB.GlobalName): LB.Inductive {
    return this.#eraser.inductive(name);
  }

  /** Calls the helper that does `job` for `terms`, defining it here unless this is one of its recursive calls. */
  call(
    { job, terms, subject }: Readonly<{ job: string; terms: readonly Term[]; subject: Term }>,
    args: readonly LB.Expr[],
    define: () => Readonly<{ params: readonly LB.Local[]; body: LB.Expr }>,
  ): LB.Expr {
    const alike = this.#helpers.filter((helper) => helper.job === job && helper.terms.length === terms.length);
    const running = alike.find((helper) => helper.terms.every((term, at) => sameTerm(term, terms[at])));
    if (running) return apply(variable(running.local), args);
    if (alike.length >= mostNestedHelpers) throw new Undecidable(subject);
    const local = { name: "check" };
    this.#helpers.push({ job, terms, local });
    try {
      return { kind: "fix", functions: [{ local, ...define() }], body: apply(variable(local), args) };
    } finally {
      this.#helpers.pop();
    }
  }
}

export const box: LB.Expr = { kind: "box" };

export const apply = (callee: LB.Expr, args: readonly LB.Expr[]): LB.Expr =>
  args.length === 0 ? callee : { kind: "apply", callee, args };

export const letIn = (local: LB.Local, value: LB.Expr, body: LB.Expr): LB.Expr => ({ kind: "let", local, value, body });

type Code = (...variables: LB.Expr[]) => LB.Expr;

/** Fresh variables, as many as `code` takes. */
function bindersFor(code: Code): Readonly<{ locals: readonly LB.Local[]; body: LB.Expr }> {
  const locals = Array.from({ length: code.length }, () => ({ name: "x" }));
  return { locals, body: code(...locals.map(variable)) };
}

/** Each branch must take all its constructor's fields. */
export function match(inductive: LB.GlobalName, on: LB.Expr, ...branches: Code[]): LB.Expr {
  return {
    kind: "match",
    inductive,
    on,
    branches: branches.map(bindersFor).map(({ locals, body }) => ({ fields: locals, body })),
  };
}

/** `code` gets the function itself, and then its parameters. */
export function recursive(code: Code, use: (self: LB.Expr) => LB.Expr): LB.Expr {
  const {
    locals: [local, ...params],
    body,
  } = bindersFor(code);
  return { kind: "fix", functions: [{ local, params, body }], body: use(variable(local)) };
}

export const branch = (test: LB.Expr, ifTrue: LB.Expr, ifFalse: LB.Expr): LB.Expr =>
  match(
    names.bool,
    test,
    () => ifTrue,
    () => ifFalse,
  );

export const nil: LB.Expr = construct(names.list, 0);
export const cons = (head: LB.Expr, tail: LB.Expr): LB.Expr => construct(names.list, 1, head, tail);
