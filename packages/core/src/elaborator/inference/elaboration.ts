/** The state of type inference for one command. */
import type { Span } from "../../diagnostics/source.ts";
import { levelSort } from "../../kernel/sort.ts";
import { type Local, type Meta, mkSort, type Term } from "../../kernel/term.ts";
import type { Globals } from "../globals.ts";
import type { HoleOrigin, PretermOf, Variable } from "../preterm.ts";
import type { Scope } from "../unification/scope.ts";
import { Unifier } from "../unification/unifier.ts";

export type Typed = Readonly<{ term: Term; type: Term }>;

/** Why a type is expected. */
export type Reason =
  /** `position` counts the written arguments, from 1. */
  | Readonly<{ kind: "argument"; call: PretermOf<"app">; callee: Typed; position: number }>
  | Readonly<{ kind: "annotation"; span: Span }>
  | Readonly<{ kind: "result"; name: string; span: Span }>
  | Readonly<{ kind: "declaration" | "other-branches" | "element" | "pattern" }>;

export type Expected = Readonly<{ type: Term; reason: Reason }>;

export class Elaboration extends Unifier {
  /** Whether `Program` is on: subset types convert freely, and leave proofs to be done. */
  readonly program: boolean;
  /** Inside a branch, the variables whose types the match refined, with the locals that stand for them there. */
  readonly refined = new Map<Local, Local>();
  /** The locals that stand for recursive functions in their own bodies. */
  readonly recursive = new Set<Local>();
  /** How many times a failed match may still be tried with another return type. */
  retriesLeft = 200;
  readonly #values = new Map<number, Term>();

  constructor(globals: Globals, program: boolean) {
    super(globals);
    this.program = program;
  }

  assign(variable: Variable, value: Term): void {
    this.#values.set(variable.id, value);
  }

  valueOfVariable({ id, name }: Variable): Term {
    let value = this.#values.get(id);
    if (!value) throw new Error(`The variable ${name} is not bound`);
    for (let next: Term | undefined = value; next; next = next.kind === "local" ? this.refined.get(next) : undefined)
      value = next;
    return value;
  }

  hole(scope: Scope, type: Term, span: Span, origin: HoleOrigin): Meta {
    return this.metas.fresh({ scope, type, span, origin });
  }

  typeHole(scope: Scope, span: Span, origin: HoleOrigin = { kind: "type" }): Meta {
    return this.hole(scope, mkSort(levelSort(this.globals.env.universes.fresh())), span, origin);
  }

  /** Unifies, allowing `actual` to be a subtype. */
  fits(scope: Scope, actual: Term, expected: Term, span: Span): boolean {
    return this.unify({ left: actual, right: expected, order: "below", scope, span });
  }

  show(term: Term): string {
    return this.globals.print(this.metas.zonk(term));
  }
}
