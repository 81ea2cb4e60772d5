/**
 * The code that a value goes through on its way into the module or out of it. The host has seen to its shape. This
 * checks what its type promises besides, and wraps functions so that the same happens at each of their calls.
 */
import type { Eraser } from "../../erasure/eraser.ts";
import type { Local, Term } from "../../kernel/term.ts";
import type * as LB from "../../lambda-box/syntax.ts";
import { bind, variable } from "../../natives/builders.ts";
import { parameterNames } from "../names.ts";
import { type Binder, type FunctionView, type ProgramFacts, type View, Views } from "../views.ts";
import { apply, box, branch, Coder, ifDecidable, letIn, Undecidable } from "./code.ts";
import { crossData } from "./data.ts";
import { decide } from "./decide.ts";
import { type Direction, Needs } from "./needs.ts";
import { afterHelper, Boundary, type Site } from "./sites.ts";

/** Gets the value that has crossed, and is called once. */
type Next = (value: LB.Expr) => LB.Expr;

/** A variable, the value that it is made from, and where that value lies. */
export type Slot = Readonly<{ local: Local; value: LB.Expr; site: Site }>;

export class Crossing {
  readonly coder: Coder;
  readonly needs: Needs;
  readonly boundary = new Boundary();
  /** While this is set, what cannot be decided is assumed and listed here, and not thrown as `Undecidable`. */
  #assumed: Term[] | undefined;

  constructor(views: Views, eraser: Eraser) {
    this.coder = new Coder(views, eraser);
    this.needs = new Needs(views);
  }

  /** `value` must be a variable. */
  cross(direction: Direction, view: View, value: LB.Expr, site: Site, next: Next): LB.Expr {
    if (!this.needs.code(direction, view)) return next(value);
    switch (view.kind) {
      case "logical":
        return this.require(view.type, `requires ${this.coder.views.print(view.type)}`, site, () => next(box));
      case "inductive":
        return afterHelper(crossData(this, direction, view, value, site), site, next);
      case "function": {
        const type = this.coder.views.openFunction(view.type);
        const params = type.params.map(({ local }) => ({ name: local.name }));
        const args = params.map(variable);
        const body = direction === "in" ? this.#callOut(type, value, args, site.path) : this.callIn(type, value, args);
        return bind({ kind: "lambda", params, body }, next);
      }
      default:
        if (view.kind === "handle") this.#assume(view.type);
        return next(value);
    }
  }

  require(proposition: Term, complaint: string, site: Site, next: () => LB.Expr): LB.Expr {
    const holds = ifDecidable(() => decide(this.coder, proposition));
    if (holds) return branch(holds, next(), this.boundary.refuse(site, complaint));
    this.#assume(proposition);
    return next();
  }

  #assume(subject: Term): void {
    if (!this.#assumed) throw new Undecidable(subject);
    this.#assumed.push(subject);
  }

  /** Writes code that, if `isTrusted`, takes on trust what it cannot decide. */
  write(isTrusted: boolean, code: () => LB.Expr): Readonly<{ body: LB.Expr; assumed: readonly Term[] }> {
    this.#assumed = isTrusted ? [] : undefined;
    return { body: code(), assumed: this.#assumed ?? [] };
  }

  /** Each slot's variable is bound to the value on the module's side, since the later slots' types may mention it. */
  crossAll(direction: Direction, slots: readonly Slot[], next: (values: readonly LB.Expr[]) => LB.Expr): LB.Expr {
    const crossed: LB.Expr[] = [];
    const from = (at: number): LB.Expr => {
      if (at === slots.length) return next(crossed.slice());
      const { local, value, site } = slots[at];
      return this.cross(direction, this.coder.views.of(local.type), value, site, (result) => {
        crossed.push(result);
        return letIn(this.coder.binderOf(local), direction === "in" ? result : value, from(at + 1));
      });
    };
    return from(0);
  }

  /** The host calls `callee`, with one of `args` for each parameter. */
  callIn({ params, result }: FunctionView, callee: LB.Expr, args: readonly LB.Expr[]): LB.Expr {
    return this.crossAll("in", this.#slots(params, args, ""), (values) =>
      bind(apply(callee, values), (value) =>
        this.cross("out", this.coder.views.of(result), value, this.boundary.outermost(""), (crossed) => crossed),
      ),
    );
  }

  #callOut({ params, result }: FunctionView, reference: LB.Expr, args: readonly LB.Expr[], path: string): LB.Expr {
    return this.crossAll("out", this.#slots(params, args, path), (values) => {
      const passes = params.map(({ role }) => role === "value");
      const passed = values.filter((_, at) => passes[at]);
      return bind(
        this.boundary.foreign({ kind: "callback", arity: passed.length, passes }, [reference, ...passed]),
        (value) =>
          this.cross(
            "in",
            this.coder.views.of(result),
            value,
            this.boundary.outermost(`${path}(…)`),
            (crossed) => crossed,
          ),
      );
    });
  }

  #slots(params: readonly Binder[], args: readonly LB.Expr[], path: string): Slot[] {
    const shown = parameterNames(params.filter(({ role }) => role === "value").map(({ local }) => local.name));
    return params.map(({ local, role }, at) => ({
      local,
      value: args[at],
      site: this.boundary.outermost(role === "value" ? `${path}: argument ${shown.shift()}` : path),
    }));
  }
}

/** Views whose named types are handles just when no crossing can be written for them. */
export function viewsOf(program: ProgramFacts, eraser: Eraser): Views {
  const views: Views = new Views(program, (view) => {
    const trial = new Crossing(views, eraser);
    const site = trial.boundary.outermost("");
    const crosses = (direction: Direction): boolean =>
      ifDecidable(() => trial.cross(direction, view, box, site, (value) => value)) !== undefined;
    return crosses("in") && crosses("out");
  });
  return views;
}
