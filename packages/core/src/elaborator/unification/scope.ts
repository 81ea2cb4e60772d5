import type { Local } from "../../kernel/term.ts";

/**
 * The locals that a term may mention, as a persistent stack. They must be pushed in the order of their creation:
 * with ids sorted and skew-binary skip links, membership takes logarithmic time.
 */
export class Scope {
  static readonly empty = new Scope();

  readonly local: Local | undefined;
  readonly parent: Scope;
  readonly depth: number;
  readonly #skip: Scope;

  private constructor(parent?: Scope, local?: Local) {
    this.local = local;
    this.parent = parent ?? this;
    this.depth = parent ? parent.depth + 1 : 0;
    if (!parent) this.#skip = this;
    else {
      const far = parent.#skip;
      this.#skip = parent.depth - far.depth === far.depth - far.#skip.depth ? far.#skip : parent;
    }
  }

  get #newestId(): number {
    return this.local?.id ?? -1;
  }

  push(local: Local): Scope {
    if (local.id <= this.#newestId) throw new Error(`The local ${local.name} is older than its scope`);
    return new Scope(this, local);
  }

  pushAll(locals: readonly Local[]): Scope {
    return locals.reduce((scope: Scope, local) => scope.push(local), this);
  }

  /** The part whose locals have ids of at most `id`. */
  upTo(id: number): Scope {
    let scope: Scope = this;
    while (scope.local && scope.#newestId > id) scope = scope.#skip.#newestId > id ? scope.#skip : scope.parent;
    return scope;
  }

  has(local: Local): boolean {
    return this.upTo(local.id).local === local;
  }

  extends(prefix: Scope): boolean {
    return this.upTo(prefix.#newestId) === prefix;
  }

  pop(count: number): Scope {
    let scope: Scope = this;
    for (let popped = 0; popped < count; popped++) scope = scope.parent;
    return scope;
  }

  /** The locals that were pushed onto `prefix`, oldest first. */
  since(prefix: Scope): Local[] {
    const locals: Local[] = [];
    for (let scope: Scope = this; scope !== prefix && scope.local; scope = scope.parent) locals.push(scope.local);
    return locals.reverse();
  }
}
