/** Monomorphic functions. */
import { lastComponent } from "@bantam/core";
import * as Typed from "@bantam/core/typed";
import { NameScope, type Procedure, snakeCase, type Type } from "@bantam/core/typed";
import type { Dialect } from "./dialects.ts";
import { FunctionPrinter } from "./function.ts";
import { declaredName, preludeOf } from "./prelude.ts";
import type { Provided } from "./provided.ts";
import { type LigoTypes, reserved } from "./types.ts";
import { wrapperLocals } from "./wrappers.ts";

/** Each procedure is written once for each type that it is used at, after those that it calls. */
export class Instances {
  readonly declarations: string[] = [];
  readonly scope: NameScope;
  readonly types: LigoTypes;
  readonly #procedures: Typed.Procedures;
  readonly #provided: ReadonlyMap<string, Provided>;
  readonly #dialect: Dialect;
  readonly #names = new Map<string, string>();
  readonly #stems = new Map<Procedure, string>();

  constructor(
    dialect: Dialect,
    types: LigoTypes,
    procedures: Typed.Procedures,
    reached: Iterable<Procedure>,
    provided: ReadonlyMap<string, Provided>,
  ) {
    this.#dialect = dialect;
    this.types = types;
    this.#procedures = procedures;
    this.#provided = provided;
    this.scope = new NameScope([...reserved, ...preludeOf(dialect).map(declaredName)]);
    for (const procedure of reached) {
      const { owner, innerName } = procedure;
      const base = owner.startsWith("Coq.") ? owner.split(".").slice(-2).join("_") : lastComponent(owner);
      const stem = snakeCase(innerName ? `${base}_${innerName}` : base);
      this.#stems.set(procedure, this.scope.claim(wrapperLocals.includes(stem) ? `${stem}_of` : stem));
    }
  }

  procedure(name: string): Procedure {
    return this.#procedures.get(name);
  }

  instance(procedure: Procedure, used: Type): string {
    const key = `${procedure.name} ${this.types.print(used)}`;
    const known = this.#names.get(key);
    if (known) return known;
    const stem = this.#stems.get(procedure) as string;
    // No local has two underscores together, so one that is in scope cannot hide a later instance.
    const name = [...this.#names.values()].includes(stem) ? `${stem}__${this.#names.size}` : stem;
    this.#names.set(key, name);
    const provided = this.#provided.get(procedure.name);
    const printer = new FunctionPrinter(this, procedure, Typed.instantiationOf(procedure, used));
    this.declarations.push(
      printer.print(name, provided && ((signature) => provided(signature, this.#dialect))).join("\n"),
    );
    return name;
  }
}
