/**
 * Metavariables and their solutions.
 *
 * A metavariable may mention the locals of its scope. Its `instance` says what stands for the *last few* of them;
 * the others, its ambient scope, stand for themselves. So making one costs nothing however deep the scope is, and
 * most are solved before any binder around them is closed. The price: a local must be abstracted or replaced only
 * through this class, which first makes it explicit in the instances.
 */
import type { Span } from "../../diagnostics/source.ts";
import type { Context } from "../../kernel/context.ts";
import type { Environment } from "../../kernel/environment.ts";
import { typeOf } from "../../kernel/retype.ts";
import { applyBeta, instantiate } from "../../kernel/substitute.ts";
import {
  argsOf,
  hasLocal,
  hasLocalSince,
  hasMeta,
  headOf,
  type Local,
  type Meta,
  mkApp,
  mkBinder,
  mkBound,
  mkLet,
  mkMeta,
  oldestId,
  type Term,
} from "../../kernel/term.ts";
import { forEachSubterm, mentionsLocal } from "../../kernel/traverse.ts";
import type { HoleOrigin } from "../preterm.ts";
import { rewriter } from "./rewrite.ts";
import type { Scope } from "./scope.ts";

/** A hole with `choices` must become one of them; the first is preferred. */
export type Hole = Readonly<{ scope: Scope; type: Term; span: Span; origin: HoleOrigin; choices?: readonly Term[] }>;

/** `fun locals => body`, not yet closed. It is passed around as a solved metavariable. */
type OpenFunction = Readonly<{ locals: readonly Local[]; body: Term }>;

/** Closing a binder copies its body, so in a term deeper than this the binders wait, and are closed in one pass. */
const eagerDepth = 12;

export type MetasCheckpoint = Readonly<{ holes: number; trail: number }>;

export class Metas {
  readonly kernel: Context;
  readonly #holes: (Hole | OpenFunction)[] = [];
  readonly #solutions: (Term | undefined)[] = [];
  readonly #trail: Readonly<{ id: number; previous: Term | undefined }>[] = [];

  #isDeep = false;

  constructor(env: Environment) {
    this.kernel = { env, metas: this };
  }

  fresh(hole: Hole | OpenFunction): Meta {
    this.#solutions.push(undefined);
    return mkMeta(this.#holes.push(hole) - 1);
  }

  hole({ id }: Meta): Hole {
    const hole = this.#holes[id];
    if ("body" in hole) throw new Error("A function is not a hole");
    return hole;
  }

  isSolved({ id }: Meta): boolean {
    return this.#solutions[id] !== undefined || "body" in this.#holes[id];
  }

  #openFunction(term: Term): OpenFunction | undefined {
    const hole = term.kind === "meta" ? this.#holes[term.id] : undefined;
    return hole && "body" in hole ? hole : undefined;
  }

  /** `solution` is in terms of the hole's own scope. */
  define({ id }: Meta, solution: Term): void {
    this.#trail.push({ id, previous: this.#solutions[id] });
    this.#solutions[id] = solution;
  }

  /** Oldest first. */
  select(test: (hole: Hole, id: number) => boolean): Meta[] {
    const metas: Meta[] = [];
    for (const [id, hole] of this.#holes.entries()) if (!("body" in hole) && test(hole, id)) metas.push(mkMeta(id));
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

  /** The stored solution, past any metavariables that were solved by one another; these then point straight at it. */
  #endOfChain(meta: Meta): Term | undefined {
    const passed: Meta[] = [];
    let link = meta;
    let stored = this.#solutions[meta.id];
    while (stored?.kind === "meta" && stored.instance.length === 0 && this.#solutions[stored.id]) {
      passed.push(link);
      link = stored;
      stored = this.#solutions[link.id];
    }
    if (stored) for (const each of passed) this.define(each, stored);
    return stored;
  }

  solution(meta: Meta): Term | undefined {
    const stored = this.#endOfChain(meta);
    const open = this.#openFunction(meta);
    const solution = stored ? this.zonk(stored) : open && this.lambdaOver(open.locals, open.body);
    if (!solution) return undefined;
    if (solution !== stored) this.define(meta, solution);
    return this.atInstance(meta, solution);
  }

  type(meta: Meta): Term {
    if (this.#openFunction(meta)) return typeOf(this.kernel, this.head(meta));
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
      // A function that the user wrote stays applied as it was written.
      current = (this.#openFunction(head) ? mkApp : applyBeta)(solution, argsOf(current));
    }
  }

  /** Replaces every solved metavariable. */
  readonly zonk = (term: Term): Term => (hasMeta(term) ? this.#zonk(term) : term);

  readonly #zonk = rewriter(
    (term) => (hasMeta(term) ? this.head(term) : term),
    (term) => (hasMeta(term) ? undefined : term),
  );

  /** Turns `outermost` into indices, with binders for them unless they are to be "loose". It zonks on the way. */
  #close(outermost: readonly Local[], body: Term, kind: "lambda" | "pi" | "loose"): Term {
    let oldest = oldestId(outermost);
    const levels = new Map<Local, number>();
    const prepare = (term: Term): Term => {
      if (!hasMeta(term) || this.#openFunction(term)) return term;
      const resolved = this.head(term);
      return resolved.kind === "meta" ? this.widen(resolved, this.ambient(resolved).upTo(oldest - 1)) : resolved;
    };
    const visit = rewriter(prepare, (term, depth) => {
      if (!hasLocalSince(term, oldest) && !hasMeta(term)) return term;
      const level = term.kind === "local" ? levels.get(term) : undefined;
      if (level !== undefined) return mkBound(depth - 1 - level);
      const open = this.#openFunction(term);
      return open && bind(open.locals, open.body, "lambda", depth);
    });
    const bind = (locals: readonly Local[], inner: Term, binder: typeof kind, depth: number): Term => {
      // A function that waited may be older than the binders now being closed around it.
      oldest = Math.min(oldest, oldestId(locals));
      const parts = locals.map((local, at) => {
        const isWritten = binder !== "loose";
        const type = isWritten ? visit(local.type, depth + at) : local.type;
        const value = isWritten && local.value ? visit(local.value, depth + at) : undefined;
        levels.set(local, depth + at);
        return { name: local.name, type, value };
      });
      const closed = visit(inner, depth + locals.length);
      if (binder === "loose") return closed;
      return parts.reduceRight(
        (result, { name, type, value }) =>
          value ? mkLet(name, type, value, result) : mkBinder(binder, name, type, result),
        closed,
      );
    };
    return bind(outermost, body, kind, 0);
  }

  /** The term with loose indices for `locals`, of which the last is index 0. */
  abstract(term: Term, locals: readonly Local[]): Term {
    return hasLocal(term) || hasMeta(term) ? this.#close(locals, term, "loose") : term;
  }

  substitute(term: Term, locals: readonly Local[], values: readonly Term[]): Term {
    return locals.length === 0 ? term : instantiate(this.abstract(term, locals), values);
  }

  lambdaOver(locals: readonly Local[], body: Term): Term {
    return locals.length === 0 ? body : this.#close(locals, body, "lambda");
  }

  piOver(locals: readonly Local[], body: Term): Term {
    return locals.length === 0 ? body : this.#close(locals, body, "pi");
  }

  /** Like `lambdaOver`, for code that is unlikely to be looked at before the end. `scope` is outside the binders. */
  functionOver(scope: Scope, locals: readonly Local[], body: Term): Term {
    this.#isDeep ||= scope.depth >= eagerDepth;
    return locals.length > 0 && this.#isDeep ? this.fresh({ locals, body }) : this.lambdaOver(locals, body);
  }

  /** Whether one of `locals` occurs in the term as it stands. */
  mentions(term: Term, locals: readonly Local[]): boolean {
    return locals.length > 0 && mentionsLocal(this.zonk(term), (local) => locals.includes(local));
  }

  /** Whether one of `locals` occurs in the term, or could once its metavariables are solved. */
  mayMention(term: Term, locals: readonly Local[]): boolean {
    return this.abstract(term, locals).looseRange > 0;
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
