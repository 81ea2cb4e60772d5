/** Names for bound variables: the user's own, numbered when an enclosing binder has the same. */
import { hasLocal, type Local, type Term } from "../kernel/term.ts";
import { forEachSubterm } from "../kernel/traverse.ts";

/** Large terms share subterms, which are visited once. */
function localsOf(terms: readonly Term[]): Set<Local> {
  const locals = new Set<Local>();
  const seen = new Set<Term>();
  for (const term of terms) {
    forEachSubterm(term, (child) => {
      if (child.kind === "local") locals.add(child);
      if (!hasLocal(child) || seen.has(child)) return false;
      seen.add(child);
      return true;
    });
  }
  return locals;
}

export class Names {
  readonly #chosen = new Map<Local, string>();
  readonly #taken: Set<string>;

  /** The free variables of `term` keep their names. */
  constructor(term: Term) {
    this.#taken = new Set([...localsOf([term])].map(({ name }) => name));
  }

  of(local: Local): string {
    return this.#chosen.get(local) ?? local.name;
  }

  isTaken(name: string): boolean {
    return this.#taken.has(name);
  }

  /**
   * Names `locals` while `print` runs. One that `scope` does not use is `_` if it had no name, or if `dropsUnused`.
   */
  within<Result>(locals: readonly Local[], scope: readonly Term[], print: () => Result, dropsUnused = false): Result {
    const mayDrop = (local: Local): boolean => dropsUnused || local.name === "_";
    const used = locals.some(mayDrop) ? localsOf([...scope, ...locals.map(({ type }) => type)]) : undefined;
    const names = locals.map((local) => {
      const name = mayDrop(local) && !used?.has(local) ? "_" : this.#fresh(local.name === "_" ? "x" : local.name);
      this.#chosen.set(local, name);
      return name;
    });
    const result = print();
    for (const name of names) this.#taken.delete(name);
    return result;
  }

  /** Runs `print` as if `locals` were not bound yet, as they are not in their own types. */
  before<Result>(locals: readonly Local[], print: () => Result): Result {
    const names = locals.map((local) => this.of(local)).filter((name) => this.#taken.delete(name));
    const result = print();
    for (const name of names) this.#taken.add(name);
    return result;
  }

  #fresh(wanted: string): string {
    let name = wanted;
    const stem = wanted.replace(/\d+$/, "");
    for (
      let count = stem === wanted ? 0 : Number(wanted.slice(stem.length, stem.length + 9)) + 1;
      this.#taken.has(name);
      count++
    ) {
      name = stem + count;
    }
    this.#taken.add(name);
    return name;
  }
}
