/**
 * To solve `?m[sources] = t`, `t` is restated in the scope of `?m`: each source becomes the local that it stands for.
 * Other metavariables in `t` are pruned of what `?m` cannot see.
 */
import { sameTerm } from "../../kernel/equality.ts";
import { foldLiteral, isCompact } from "../../kernel/literals.ts";
import { whnf } from "../../kernel/reduce.ts";
import { hasLocal, hasMeta, headOf, type Local, type Meta, mkLocal, mkMeta, type Term } from "../../kernel/term.ts";
import { mapChildren } from "../../kernel/traverse.ts";
import type { Scope } from "./scope.ts";
import type { Unifier } from "./unifier.ts";

/** "stuck" may change once more is known, or with a guess. */
export type Failure = "stuck" | "impossible";

export type Renaming = Readonly<{
  /** The metavariable being solved, which must not occur. */
  solving: Meta;
  ambient: Scope;
  sources: readonly Term[];
  targets: readonly Local[];
  /** Where there is a choice, abstract as much as possible instead of giving up. */
  guess: boolean;
}>;

export function invert(unifier: Unifier, renaming: Renaming, term: Term): Term | Failure {
  const inversion = new Inversion(unifier, renaming);
  const result = inversion.visit(unifier.metas.zonk(term));
  return inversion.failure ?? result;
}

class Inversion {
  failure: Failure | undefined;
  readonly #unifier: Unifier;
  readonly #renaming: Renaming;
  readonly #variables = new Map<Local, Local>();
  /** Sources that could stand for two things: they are repeated, or are in the ambient scope too. */
  readonly #ambiguous = new Set<Local>();
  readonly #compounds: Readonly<{ source: Term; target: Local }>[] = [];

  constructor(unifier: Unifier, renaming: Renaming) {
    this.#unifier = unifier;
    this.#renaming = renaming;
    for (const [at, target] of renaming.targets.entries()) {
      const source = unifier.metas.zonk(renaming.sources[at]);
      if (source.kind !== "local") {
        if (!target.value) this.#compounds.unshift({ source: foldLiteral(source), target });
        continue;
      }
      const isKnown = this.#variables.has(source) || this.#isAmbient(source);
      if (target.value && (isKnown || !source.value)) continue;
      if (isKnown) this.#ambiguous.add(source);
      this.#variables.set(source, target);
    }
  }

  #isAmbient(local: Local): boolean {
    return this.#renaming.ambient.has(local);
  }

  #fail(failure: Failure, term: Term): Term {
    this.failure ??= failure;
    return term;
  }

  #takeFailure(): Failure | undefined {
    const { failure } = this;
    this.failure = undefined;
    return failure;
  }

  readonly visit = (term: Term): Term => {
    if (this.failure) return term;
    const compound = this.#compounds.find(({ source }) => sameTerm(source, foldLiteral(term)));
    if (compound && this.#renaming.guess) return compound.target;
    if (compound && (isCompact(term) || headOf(term).kind === "constructor")) return this.#fail("stuck", term);
    if (!hasLocal(term) && !hasMeta(term) && this.#compounds.length === 0) return term;
    if (term.kind === "local") return this.#local(term);
    if (term.kind === "meta") return this.#meta(term);
    const result = mapChildren(term, this.visit);
    return this.failure === "impossible" ? this.#afterReducing(term) : result;
  };

  /** What is in the way may vanish by reduction, now or once a metavariable at the head is solved. */
  #afterReducing(term: Term): Term {
    if (headOf(term).kind === "meta") this.failure = "stuck";
    if (this.failure === "stuck" || term.looseRange > 0) return term;
    const reduced = whnf(this.#unifier.kernel, term);
    if (sameTerm(reduced, term)) return term;
    this.failure = undefined;
    return this.visit(this.#unifier.metas.zonk(reduced));
  }

  #local(local: Local): Term {
    if (this.#ambiguous.has(local) && !this.#renaming.guess) return this.#fail("stuck", local);
    const target = this.#variables.get(local);
    if (target) return target;
    if (this.#isAmbient(local)) return local;
    if (local.value) return this.visit(this.#unifier.metas.zonk(local.value));
    const mayAppear = this.#compounds.some(({ source }) => hasLocal(source) || hasMeta(source));
    return this.#fail(mayAppear ? "stuck" : "impossible", local);
  }

  #meta(original: Meta): Term {
    const { metas } = this.#unifier;
    const { solving, ambient, guess } = this.#renaming;
    if (metas.isSolved(original)) return this.visit(metas.zonk(original));
    // At another instance, as in `?m[S k] = S ?m[k]`, it need not be circular.
    if (original.id === solving.id) return this.#fail(this.#compounds.length > 0 ? "stuck" : "impossible", original);
    let shared = metas.ambient(original);
    while (!ambient.extends(shared)) shared = shared.parent;
    if (!guess && [...this.#ambiguous].some((local) => shared.has(local))) return this.#fail("stuck", original);
    const meta = metas.widen(original, shared);
    const entries = meta.instance.map((entry) => this.#entry(entry));
    if (this.failure) return original;
    return entries.every((entry) => entry !== undefined) ? mkMeta(meta.id, entries) : this.#prune(meta, entries);
  }

  /** Undefined for an entry of an instance that must go. */
  #entry(entry: Term): Term | undefined {
    if (this.failure) return undefined;
    if (entry.kind === "local")
      return this.#variables.has(entry) || this.#isAmbient(entry) ? this.#local(entry) : undefined;
    const inverted = this.visit(entry);
    return this.#takeFailure() ? undefined : inverted;
  }

  /** Solves `meta` by a new metavariable, whose scope has only the locals for which there are `entries`. */
  #prune(meta: Meta, entries: readonly (Term | undefined)[]): Term {
    const { metas } = this.#unifier;
    const hole = metas.hole(meta);
    if (hole.choices) return this.#fail("stuck", meta);
    const ambient = metas.ambient(meta);
    const sources: Local[] = [];
    const targets: Local[] = [];
    const instance: Term[] = [];
    const restate = (term: Term): Term | Failure =>
      invert(this.#unifier, { solving: meta, ambient, sources, targets, guess: true }, term);
    for (const [at, local] of hole.scope.since(ambient).entries()) {
      const entry = entries[at];
      const type = entry && !local.value ? restate(local.type) : "impossible";
      if (!entry || typeof type === "string") continue;
      sources.push(local);
      targets.push(mkLocal(local.name, type));
      instance.push(entry);
    }
    const type = restate(hole.type);
    if (typeof type === "string") return this.#fail("stuck", meta);
    const pruned = metas.fresh({ ...hole, scope: ambient.pushAll(targets), type });
    metas.define(meta, mkMeta(pruned.id, sources));
    return mkMeta(pruned.id, instance);
  }
}
