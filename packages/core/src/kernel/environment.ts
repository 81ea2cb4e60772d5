import type { Constant, Declaration, Inductive } from "./declaration.ts";
import type { GlobalName } from "./term.ts";
import { UniverseGraph } from "./universes.ts";

export type Checkpoint = Readonly<{ declarations: number; universes: number }>;

/** The global declarations and universe constraints. It only stores: `declare.ts` checks. */
export class Environment {
  readonly universes = new UniverseGraph();
  /** Gathers the names that are looked up. */
  reads: Set<GlobalName> | undefined;
  readonly #declarations = new Map<GlobalName, Declaration>();
  readonly #positions = new Map<GlobalName, number>();
  readonly #trail: Readonly<{ added: Declaration; previous: Declaration | undefined }>[] = [];
  readonly #load: (name: GlobalName) => Declaration | undefined;

  /** `load` supplies checked library declarations when they are first needed. */
  constructor(load: (name: GlobalName) => Declaration | undefined = () => undefined) {
    this.#load = load;
  }

  find(name: GlobalName): Declaration | undefined {
    this.reads?.add(name);
    const known = this.#declarations.get(name);
    if (known) return known;
    const loaded = this.#load(name);
    if (loaded) this.#declarations.set(name, loaded);
    return loaded;
  }

  constant(name: GlobalName): Constant {
    const declaration = this.find(name);
    if (declaration?.kind !== "constant") throw new Error(`${name} is not a constant`);
    return declaration;
  }

  inductive(name: GlobalName): Inductive {
    const declaration = this.find(name);
    if (declaration?.kind !== "inductive") throw new Error(`${name} is not an inductive type`);
    return declaration;
  }

  /** The declaration that was added last. */
  get last(): Declaration | undefined {
    return this.#trail.at(-1)?.added;
  }

  /** Counts up as declarations are added; undefined for one that was loaded. */
  positionOf(name: GlobalName): number | undefined {
    return this.#positions.get(name);
  }

  /** Stores a declaration unchecked, in place of any of the same name, as closing a section or sealing needs. */
  add(declaration: Declaration): void {
    this.#positions.set(declaration.name, this.#trail.length);
    this.#trail.push({ added: declaration, previous: this.#declarations.get(declaration.name) });
    this.#declarations.set(declaration.name, declaration);
  }

  checkpoint(): Checkpoint {
    return { declarations: this.#trail.length, universes: this.universes.checkpoint() };
  }

  declarationsSince({ declarations }: Checkpoint): Declaration[] {
    return this.#trail.slice(declarations).map(({ added }) => added);
  }

  rollback({ declarations, universes }: Checkpoint): void {
    for (const { added, previous } of this.#trail.splice(declarations).reverse()) {
      if (previous) this.#declarations.set(added.name, previous);
      else this.#declarations.delete(added.name);
    }
    this.universes.rollback(universes);
  }
}
