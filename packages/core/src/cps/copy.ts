/** Copies code under fresh names. */
import * as build from "./build.ts";
import type { Atom, Fn, Name, Place, Target, Term, Variable } from "./syntax.ts";

/** How to read the names that the copied code does not bind. */
export type Outside = Readonly<{ atom(atom: Atom): Atom; target(target: Target): Target }>;

const unchanged: Outside = { atom: (atom) => atom, target: (target) => target };

/** Leaves the counts of uses to its caller. */
export class Copier {
  /** What each name stands for in the copy. Entries made beforehand act as a substitution. */
  readonly atoms = new Map<Atom, Atom>();
  readonly targets = new Map<Target, Target>();
  readonly #outside: Outside;
  readonly #onCopy: ((original: Name | Term, copy: Name | Term) => void) | undefined;
  readonly #pending: Place[] = [];

  constructor(outside = unchanged, onCopy?: (original: Name | Term, copy: Name | Term) => void) {
    this.#outside = outside;
    this.#onCopy = onCopy;
  }

  term(original: Term): Term {
    const root = this.#later(build.place(), original);
    this.#finish();
    return root.body;
  }

  /** Recursive calls in the copy still go to the original. */
  function(original: Fn): Fn {
    const copy = this.#function(original);
    this.#finish();
    return copy;
  }

  variables(originals: readonly Variable[]): Variable[] {
    return originals.map((original) => this.#variable(original));
  }

  #finish(): void {
    for (let place = this.#pending.pop(); place !== undefined; place = this.#pending.pop()) {
      const original = place.body;
      place.body = this.#node(original);
      this.#onCopy?.(original, place.body);
    }
  }

  /** The place holds the original until its turn comes. */
  #later<Holder extends Place>(place: Holder, original: Term): Holder {
    place.body = original;
    this.#pending.push(place);
    return place;
  }

  #variable(original: Variable): Variable {
    const copy = build.variable(original.name);
    this.atoms.set(original, copy);
    this.#onCopy?.(original, copy);
    return copy;
  }

  #function(original: Fn): Fn {
    const copy = build.fn(original.name, this.variables(original.params));
    copy.isLoopBreaker = original.isLoopBreaker;
    copy.result.arity = original.result.arity;
    this.targets.set(original.result, copy.result);
    this.#onCopy?.(original, copy);
    this.#onCopy?.(original.result, copy.result);
    return this.#later(copy, original.body);
  }

  #atom(original: Atom): Atom {
    if (original.kind === "constant") return original;
    const atom = this.#outside.atom(original);
    return this.atoms.get(atom) ?? atom;
  }

  #atoms(originals: readonly Atom[]): Atom[] {
    return originals.map((original) => this.#atom(original));
  }

  #target(original: Target): Target {
    const target = this.#outside.target(original);
    return this.targets.get(target) ?? target;
  }

  #node(term: Term): Term {
    switch (term.kind) {
      case "let":
        return this.#later(build.bind(this.#variable(term.variable), term.operator, this.#atoms(term.args)), term.body);
      case "letFunctions": {
        const functions = term.functions.map((original) => {
          const copy = this.#function(original);
          this.atoms.set(original, copy);
          return copy;
        });
        return this.#later(build.letFunctions(functions), term.body);
      }
      case "letContinuation": {
        const original = term.continuation;
        const copy = this.#later(build.continuation(this.variables(original.params)), original.body);
        copy.isLoop = original.isLoop;
        this.targets.set(original, copy);
        this.#onCopy?.(original, copy);
        return this.#later(build.letContinuation(copy), term.body);
      }
      case "call": {
        const { callee } = term;
        const isBuiltin = callee.kind === "foreign" || callee.kind === "force";
        return build.call(isBuiltin ? callee : this.#atom(callee), this.#atoms(term.args), this.#target(term.to));
      }
      case "jump":
        return build.jump(this.#target(term.to), this.#atoms(term.args));
      case "branch": {
        const arms = term.arms.map((arm) => this.#later(build.place(), arm.body));
        return build.branch(term.test, this.#atoms(term.args), arms);
      }
      case "store":
        return this.#later(build.store(term.index, this.#atoms(term.args)), term.body);
      case "absurd":
        return build.absurd();
    }
  }
}
