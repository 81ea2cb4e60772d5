/**
 * Metavariables and their solutions.
 *
 * A metavariable may mention the locals of its scope. Its `instance` says what stands for the *last few* of them;
 * the others, its ambient scope, stand for themselves. So making one costs nothing however deep the scope is, and
 * most are solved before any binder around them is closed. The price: a local must be abstracted or replaced only
 * through this class, which first makes it explicit in the instances.
 */
import type { Span } from "../../diagnostics/source.ts";
import { applyBeta, lambdaOver, piOver, replaceLocals } from "../../kernel/substitute.ts";
import { argsOf, hasLocal, hasMeta, headOf, type Local, type Meta, mkMeta, type Term } from "../../kernel/term.ts";
import { forEachSubterm, mapChildren, mentionsLocal } from "../../kernel/traverse.ts";
import type { HoleOrigin } from "../preterm.ts";
import type { Scope } from "./scope.ts";

/** A hole with `choices` must become one of them; the first is preferred. */
export type Hole = Readonly<{ scope: Scope; type: Term; span: Span; origin: HoleOrigin; choices?: readonly Term[] }>;

export type MetasCheckpoint = Readonly<{ holes: number; trail: number }>;

const oldestId = (locals: readonly Local[]): number =>
  locals.reduce((oldest, { id }) => Math.min(oldest, id), Number.POSITIVE_INFINITY);

export class Metas {
  readonly #holes: Hole[] = [];
  readonly #solutions: (Term | undefined)[] = [];
  readonly #trail: Readonly<{ id: number; previous: Term | undefined }>[] = [];

  fresh(hole: Hole): Meta {
    this.#solutions.push(undefined);
    return mkMeta(this.#holes.push(hole) - 1);
  }

  hole({ id }: Meta): Hole {
    return this.#holes[id];
  }

  isSolved({ id }: Meta): boolean {
    return this.#solutions[id] !== undefined;
  }

  /** `solution` is in terms of the hole's own scope. */
  define({ id }: Meta, solution: Term): void {
    this.#trail.push({ id, previous: this.#solutions[id] });
    this.#solutions[id] = solution;
  }

  /** Oldest first. */
  select(test: (hole: Hole, id: number) => boolean): Meta[] {
    const metas: Meta[] = [];
    for (let id = 0; id < this.#holes.length; id++) if (test(this.#holes[id], id)) metas.push(mkMeta(id));
    return metas;
  }

  unsolved(): Meta[] {
    return this.select((_, id) => !this.#solutions[id]);
  }

  checkpoint(): MetasCheckpoint {
    return { holes: this.#holes.length, trail: this.#trail.length };
  }

  rollback({ holes, trail }: MetasCheckpoint): void {
    for (const { id, previous } of this.#trail.splice(trail).reverse()) this.#solutions[id] = previous;
    this.#holes.length = holes;
    this.#solutions.length = holes;
  }

  /** The part of its scope that the instance does not cover. */
  ambient(meta: Meta): Scope {
    return this.hole(meta).scope.pop(meta.instance.length);
  }

  /** The same metavariable, with an instance that covers all but `prefix`, a part of its ambient scope. */
  widen(meta: Meta, prefix: Scope): Meta {
    const added = this.ambient(meta).since(prefix);
    return added.length === 0 ? meta : mkMeta(meta.id, [...added, ...meta.instance]);
  }

  solution(meta: Meta): Term | undefined {
    const stored = this.#solutions[meta.id];
    if (!stored) return undefined;
    const solution = this.zonk(stored);
    if (solution !== stored) this.define(meta, solution);
    return this.atInstance(meta, solution);
  }

  type(meta: Meta): Term {
    return this.atInstance(meta, this.hole(meta).type);
  }

  /** A term of the hole's scope, as this occurrence sees it. */
  atInstance(meta: Meta, term: Term): Term {
    if (meta.instance.length === 0) return term;
    return this.substitute(term, this.hole(meta).scope.since(this.ambient(meta)), meta.instance);
  }

  /** Replaces a solved metavariable at the head. */
  head(term: Term): Term {
    for (let current = term; ; ) {
      const head = headOf(current);
      const solution = head.kind === "meta" ? this.solution(head) : undefined;
      if (!solution) return current;
      current = head === current ? solution : applyBeta(solution, argsOf(current));
    }
  }

  /** Replaces every solved metavariable. */
  readonly zonk = (term: Term): Term => {
    if (!hasMeta(term)) return term;
    const resolved = this.head(term);
    return hasMeta(resolved) ? mapChildren(resolved, this.zonk) : resolved;
  };

  /** Zonks, and makes explicit every dependency on `locals`. */
  expose(term: Term, locals: readonly Local[]): Term {
    return hasMeta(term) ? this.#exposeFrom(oldestId(locals))(term) : term;
  }

  #exposeFrom(id: number): (term: Term) => Term {
    const visit = (term: Term): Term => {
      if (!hasMeta(term)) return term;
      const result = mapChildren(term, visit);
      return result.kind === "meta" ? this.widen(result, this.ambient(result).upTo(id - 1)) : result;
    };
    return (term) => visit(this.zonk(term));
  }

  substitute(term: Term, locals: readonly Local[], values: readonly Term[]): Term {
    if (locals.length === 0) return term;
    const exposed = this.expose(term, locals);
    return hasLocal(exposed) ? replaceLocals(exposed, locals, values) : exposed;
  }

  lambdaOver(locals: readonly Local[], body: Term): Term {
    return locals.length === 0 ? body : lambdaOver(locals, body, this.#exposeFrom(oldestId(locals)));
  }

  piOver(locals: readonly Local[], body: Term): Term {
    return locals.length === 0 ? body : piOver(locals, body, this.#exposeFrom(oldestId(locals)));
  }

  /** Whether one of `locals` occurs in the term as it stands. */
  mentions(term: Term, locals: readonly Local[]): boolean {
    return locals.length > 0 && mentionsLocal(this.zonk(term), (local) => locals.includes(local));
  }

  /** Whether one of `locals` occurs in the term, or could once its metavariables are solved. */
  mayMention(term: Term, locals: readonly Local[]): boolean {
    return this.mentions(this.expose(term, locals), locals);
  }

  /** The unsolved metavariables of a term, with repeats. */
  within(term: Term): Meta[] {
    const found: Meta[] = [];
    forEachSubterm(this.zonk(term), (child) => {
      if (child.kind === "meta") found.push(child);
      return hasMeta(child);
    });
    return found;
  }
}
