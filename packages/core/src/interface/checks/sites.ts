/**
 * Where a check stands, and so what it does when it fails. Every call is pure and may be dropped, so a failure has to
 * be control flow: helpers return `inl value` or `inr (phrase, steps)`, and only a failing branch calls the host.
 */
import type { Expr } from "../../lambda-box/syntax.ts";
import { construct, expr, pair } from "../../natives/builders.ts";
import { names } from "../library-names.ts";
import type { Foreign } from "../types.ts";
import { cons, match, nil } from "./code.ts";

export type Site = Readonly<{
  /** The steps that are known at compile time, for the messages of a function that is wrapped here. */
  path: string;
  fail(phrase: Expr, steps: Expr): Expr;
}>;

/** The tables that the host needs beside the code. */
export class Boundary {
  readonly foreigns: Foreign[] = [];
  readonly #foreignIndices = new Map<string, number>();
  readonly #phrases = new Map<string, number>();

  get phrases(): readonly string[] {
    return [...this.#phrases.keys()];
  }

  foreign(foreign: Foreign, args: readonly Expr[]): Expr {
    const key = `${foreign.kind} ${foreign.kind === "import" ? foreign.axiom : foreign.kind === "callback" && foreign.passes}`;
    const index = this.#foreignIndices.get(key) ?? this.foreigns.push(foreign) - 1;
    this.#foreignIndices.set(key, index);
    return { kind: "foreign", index, args };
  }

  #phrase(text: string): bigint {
    const index = this.#phrases.get(text) ?? this.#phrases.size;
    this.#phrases.set(text, index);
    return BigInt(index);
  }

  refuse(site: Site, phrase: string): Expr {
    return site.fail(expr(this.#phrase(phrase)), nil);
  }

  /** In a function's own body. */
  outermost(path: string): Site {
    const site: Site = { path: "", fail: (phrase, steps) => this.foreign({ kind: "reject" }, [phrase, steps]) };
    return this.within(site, path);
  }

  /** `step` is a piece of a message, or computes the index of an item. */
  within(site: Site, step: string | Expr): Site {
    if (step === "") return site;
    return {
      path: site.path + (typeof step === "string" ? step : "[…]"),
      fail: (phrase, steps) =>
        site.fail(phrase, cons(typeof step === "string" ? expr(~this.#phrase(step)) : step, steps)),
    };
  }
}

export const inHelper = ({ path }: Site): Site => ({
  path,
  fail: (phrase, steps) => construct(names.sum, 1, pair(phrase, steps)),
});

export const succeed = (value: Expr): Expr => construct(names.sum, 0, value);

export const afterHelper = (outcome: Expr, site: Site, next: (value: Expr) => Expr): Expr =>
  match(
    names.sum,
    outcome,
    (value) => next(value),
    (fault) => match(names.prod, fault, (phrase, steps) => site.fail(phrase, steps)),
  );
