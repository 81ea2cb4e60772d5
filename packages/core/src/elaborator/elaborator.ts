/**
 * What commands call. A term goes through two stages: resolution (names, notations, implicit arguments) gives a
 * preterm, and inference gives a kernel term, which may have metavariables until `finish`.
 */
import type { Span } from "../diagnostics/source.ts";
import type { Context } from "../kernel/context.ts";
import { asInductive } from "../kernel/inductive-types.ts";
import { unfoldHead } from "../kernel/reduce.ts";
import { isArity, typeOf } from "../kernel/retype.ts";
import type { Level } from "../kernel/sort.ts";
import { headOf, type Local, mkFix, mkLocal, type Term } from "../kernel/term.ts";
import type * as Ast from "../syntax/ast.ts";
import { refuse } from "./errors.ts";
import type { Globals } from "./globals.ts";
import { Elaboration, type Expected } from "./inference/elaboration.ts";
import { type Admit, finish, settle } from "./inference/finish.ts";
import { closeGroup, elaborateBodies, elaborateHeader } from "./inference/fixpoints.ts";
import { elaborate, elaborateBinders, elaborateType } from "./inference/terms.ts";
import { freshVariable, type Prebinder, type Preterm } from "./preterm.ts";
import { flatten, leadingBinders, resolveBinders, type Telescope } from "./resolution/binders.ts";
import { resolveFieldValue, resolveRecord } from "./resolution/records.ts";
import { inScope, type Names, type Place, placeWith, Resolver } from "./resolution/resolver.ts";
import { resolveHeader, resolveTerm, resolveType } from "./resolution/terms.ts";
import { inferSignature, scopeOfType } from "./signatures.ts";
import { refreshSort } from "./unification/flexible.ts";
import { Scope } from "./unification/scope.ts";

/** The variables in sight. `telescope` remembers the patterns among them. */
export type LocalContext = Readonly<{ names: Names; scope: Scope; telescope?: Telescope }>;

/** One for each leading binder that is not a `let`. */
type Implicits = Readonly<{ implicits: Ast.Implicitness[] }>;

export type RecursiveDefinition = Readonly<{ name: Ast.Name; type: Term; term: Term }> & Implicits;

const implicitsOf = (binders: readonly Prebinder[]): Ast.Implicitness[] =>
  binders.filter(({ value }) => !value).map(({ implicitness }) => implicitness);

const declared = (type: Term): Expected => ({ type, reason: { kind: "declaration" } });

/** One for each command. Faults are thrown as `CompileError`s, or as `KernelError`s from reduction. */
export class Elaborator {
  readonly root: LocalContext = { names: undefined, scope: Scope.empty };
  readonly #resolver: Resolver;
  readonly #el: Elaboration;

  constructor(globals: Globals, { program = false }: Readonly<{ program?: boolean }> = {}) {
    this.#resolver = new Resolver(globals);
    this.#el = new Elaboration(globals, program);
  }

  /** For the kernel's reduction and retyping, on terms that are not finished. */
  get kernel(): Context {
    return this.#el.kernel;
  }

  /** The universe levels made so far. */
  get levels(): readonly Level[] {
    return this.#el.levels;
  }

  binders(
    cx: LocalContext,
    binders: readonly Ast.Binder[],
  ): Readonly<{ context: LocalContext; locals: Local[] }> & Implicits {
    const { bounds, place } = resolveBinders(this.#resolver, placeWith(cx.names), binders);
    const telescope = flatten(bounds, cx.telescope);
    const { scope, locals } = elaborateBinders(this.#el, cx.scope, telescope.binders);
    return { context: { names: place.names, scope, telescope }, locals, implicits: implicitsOf(telescope.binders) };
  }

  /** Brings a variable into sight, with the signature that a global of its type would have. */
  bind(
    cx: LocalContext,
    name: string,
    type: Term,
    { value, implicits = [] }: Readonly<{ value?: Term; implicits?: readonly Ast.Implicitness[] }> = {},
  ): Readonly<{ context: LocalContext; local: Local }> {
    const local = mkLocal(name, this.zonk(type), value);
    const variable = freshVariable(name);
    this.#el.assign(variable, local);
    const signature = inferSignature(this.#el.globals, local.type, implicits, this.kernel);
    const { names } = this.#resolver.bind(placeWith(cx.names), variable, signature);
    return { context: { ...cx, names, scope: cx.scope.push(local) }, local };
  }

  type(cx: LocalContext, source: Ast.Term): Readonly<{ term: Term }> & Implicits {
    const resolved = resolveType(this.#resolver, placeWith(cx.names), source);
    const { term } = elaborateType(this.#el, cx.scope, cx.telescope?.wrapType(resolved) ?? resolved);
    return { term, implicits: implicitsOf(leadingBinders(resolved)) };
  }

  term(cx: LocalContext, source: Ast.Term, expected?: Term): Readonly<{ term: Term; type: Term }> & Implicits {
    const resolved = resolveTerm(this.#resolver, this.#placeFor(cx.names, expected), source);
    const { term, type } = this.#infer(cx, resolved, expected);
    // The sort of a type may have been worked out before its implicit arguments were.
    const precise =
      !expected && resolved.kind !== "cast" && isArity(this.kernel, type) ? typeOf(this.kernel, this.zonk(term)) : type;
    const implicits = implicitsOf(leadingBinders(resolved));
    return { term, type: expected ?? refreshSort(this.#el, this.zonk(precise), true), implicits };
  }

  /** The body of `Instance … : classType := { fields }`. */
  fields(cx: LocalContext, fields: readonly Ast.FieldValue[], classType: Term, span: Span): Term {
    const { globals } = this.#el;
    const type = this.zonk(classType);
    const head = headOf(type);
    const method = head.kind === "constant" && globals.isClass(head.name) ? unfoldHead(this.kernel, type) : undefined;
    if (method) {
      if (fields.length > 1) refuse(fields[1].name.span, "not-a-field", "This class has only one method");
      const hole: Preterm = { kind: "hole", span, origin: { kind: "written" } };
      const value =
        fields.length === 0 ? hole : resolveFieldValue(this.#resolver, this.#placeFor(cx.names, method), fields[0]);
      return this.#infer(cx, value, method).term;
    }
    const instance = asInductive(this.kernel, type);
    const record = instance && globals.record(instance.inductive.name);
    if (!instance || !record)
      return refuse(span, "not-a-class", `\`${this.#el.show(type)}\` is not a class with fields`);
    const parameters = instance.parameters.map((term): Preterm => ({ kind: "term", span, term }));
    return this.#infer(cx, resolveRecord(this.#resolver, placeWith(cx.names), fields, span, record, parameters), type)
      .term;
  }

  /**
   * `onHeaders` may declare notations for the bodies. In a script, the functions have no implicit arguments.
   * Call the result after `finish`.
   */
  fixpoints(
    cx: LocalContext,
    functions: readonly Ast.RecursiveFunction[],
    { corecursive, inScript }: Readonly<{ corecursive: boolean; inScript: boolean }>,
    onHeaders?: (context: LocalContext) => void,
  ): () => RecursiveDefinition[] {
    const el = this.#el;
    const resolved = functions.map((source) => resolveHeader(this.#resolver, placeWith(cx.names), source));
    const headers = resolved.map(({ header }) => elaborateHeader(el, cx.scope, header));
    const implicits = headers.map(({ source }) =>
      implicitsOf([...source.binders, ...(source.type ? leadingBinders(source.type) : [])]),
    );
    const { names } = headers.reduce(
      (place, { source, type }, at) =>
        this.#resolver.bind(
          place,
          source.variable,
          inScript ? undefined : inferSignature(el.globals, this.zonk(type), implicits[at], this.kernel),
        ),
      placeWith(cx.names),
    );
    onHeaders?.({ ...cx, names });
    const bodies = resolved.map(({ resolveBody }, at) => resolveBody(this.#placeFor(names, headers[at].result)));
    const group = elaborateBodies(el, cx.scope, headers, bodies, corecursive);
    return () => {
      const fix = closeGroup(el, group);
      return functions.map(({ name }, at) => ({
        name,
        type: fix.functions[at].type,
        term: mkFix(fix.functions, at, fix.kind),
        implicits: implicits[at],
      }));
    };
  }

  freshType(cx: LocalContext, span: Span): Term {
    return this.#el.typeHole(cx.scope, span);
  }

  freshSort(): Term {
    return this.#el.freshSort();
  }

  unify(cx: LocalContext, left: Term, right: Term, span: Span): boolean {
    return this.#el.unify({ left, right, order: "equal", scope: cx.scope, span });
  }

  piOver(locals: readonly Local[], body: Term): Term {
    return this.#el.metas.piOver(locals, body);
  }

  lambdaOver(locals: readonly Local[], body: Term): Term {
    return this.#el.metas.lambdaOver(locals, body);
  }

  substitute(term: Term, locals: readonly Local[], values: readonly Term[]): Term {
    return this.#el.metas.substitute(term, locals, values);
  }

  /**
   * Solves what is left, or refuses. `admit` supplies the proofs that are left to Coq: those of `ltac:(…)`, and with
   * `holesAreGoals`, as under `Program` or `refine`, any that is missing.
   */
  finish(admit?: Admit, holesAreGoals = true): void {
    finish(this.#el, admit, holesAreGoals);
  }

  /** Like `finish`, but holes may stay empty, as in `Check nil`. */
  settle(): void {
    settle(this.#el);
  }

  zonk(term: Term): Term {
    return this.#el.metas.zonk(term);
  }

  #placeFor(names: Names, expected: Term | undefined): Place {
    return inScope(placeWith(names), expected && scopeOfType(this.#el.globals, expected, this.kernel));
  }

  #infer(cx: LocalContext, resolved: Preterm, expected: Term | undefined): Readonly<{ term: Term; type: Term }> {
    return elaborate(this.#el, cx.scope, cx.telescope?.wrapBody(resolved) ?? resolved, expected && declared(expected));
  }
}
