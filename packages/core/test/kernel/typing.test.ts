import { describe, expect, it } from "vitest";
import { checkTerm, declareConstant } from "../../dist/kernel/declare.js";
import { normalise } from "../../dist/kernel/reduce.js";
import { mkBound, mkConstructor, mkLet, mkLocal, mkMeta, mkNumber, mkProjection } from "../../dist/kernel/term.js";
import {
  app,
  arrow,
  bool,
  constant,
  define,
  fix,
  forall,
  fun,
  match,
  matchNat,
  nat,
  number,
  prop,
  set,
  setUp,
  successor,
  verdict,
  yes,
  zero,
} from "./terms.ts";

const toNat = fun(nat, () => nat);
const predecessor = fun(nat, (n) => n);
const natToNat = arrow(nat, nat);

describe("the typing rules", () => {
  it.each([
    ["an argument of the wrong type", app(successor, yes), "mismatch"],
    ["a wrong argument deep in a spine", app(successor, app(successor, app(successor, yes))), "mismatch"],
    [
      "a function with the wrong domain",
      app(
        fun(natToNat, () => zero),
        fun(bool, () => zero),
      ),
      "mismatch",
    ],
    [
      "a contravariant domain",
      app(
        fun(arrow(prop, nat), () => zero),
        fun(set, () => zero),
      ),
      "mismatch",
    ],
    ["an argument too many", app(successor, zero, zero), "not-a-function"],
    ["a binder whose type is a number", fun(zero, (x) => x), "not-a-type"],
    ["a product that ends in a number", arrow(nat, zero), "not-a-type"],
    ["an unused let of the wrong type", define(nat, yes, () => zero), "mismatch"],
    [
      "Set in Set",
      app(
        fun(set, () => zero),
        set,
      ),
      "universe-inconsistency",
    ],
    ["a match on another type", match(nat.name, toNat, yes, [zero, predecessor]), "wrong-inductive"],
    [
      "a motive over another type",
      match(
        nat.name,
        fun(bool, () => nat),
        zero,
        [zero, predecessor],
      ),
      "bad-motive",
    ],
    ["a motive that gives no type", match(nat.name, predecessor, zero, [zero, predecessor]), "bad-motive"],
    ["a wrong first branch", match(nat.name, toNat, zero, [yes, predecessor]), "mismatch"],
    ["a last branch without its field", match(nat.name, toNat, zero, [zero, zero]), "mismatch"],
    ["a missing branch", match(nat.name, toNat, zero, [zero]), "malformed"],
    ["a fixpoint whose body has another type", fix(natToNat, () => fun(nat, () => yes)), "mismatch"],
    ["a fixpoint that loops", fix(natToNat, (f) => fun(nat, (n) => app(f, n))), "not-smaller"],
    ["a fixpoint that is its own body", fix(natToNat, (f) => f), "no-structural-argument"],
    ["a projection from a type that has none", mkProjection(nat.name, 0, zero), "malformed"],
    ["a constructor out of range", mkConstructor(nat.name, 2), "malformed"],
    ["a negative nat", number(-1), "malformed"],
    ["a literal of a type that is not loaded", mkNumber("Z", 1n), "unknown-global"],
    ["an unknown constant", constant("nowhere"), "unknown-global"],
    ["a loose index", mkBound(0), "malformed"],
    ["a free variable", mkLocal("x", nat), "malformed"],
    ["a metavariable", mkMeta(0), "malformed"],
  ])("refuse %s", (_, term, fault) => {
    expect(verdict(() => checkTerm(setUp().env, term))).toBe(fault);
  });

  it("let a type see the value of a let, and not the argument of a function", () => {
    const { env } = setUp();
    const body = (type) =>
      app(
        fun(type, (x) => x),
        zero,
      );
    expect(verdict(() => checkTerm(env, define(set, nat, body)))).toBe("accepted");
    expect(verdict(() => checkTerm(env, app(fun(set, body), nat)))).toBe("mismatch");
  });

  it("check long spines on the default stack", () => {
    let [tower, chain] = [zero, mkBound(0)];
    for (let count = 0; count < 100_000; count++) {
      tower = app(successor, tower);
      chain = mkLet("x", nat, app(successor, mkBound(0)), chain);
    }
    const { env, declare } = setUp();
    expect(normalise({ env }, declare("tower", nat, tower))).toEqual(number(100_000));
    expect(normalise({ env }, declare("chain", nat, mkLet("x", nat, zero, chain)))).toEqual(number(100_000));
  });
});

describe("declarations", () => {
  it("cannot take a name twice", () => {
    const { declare } = setUp();
    declare("x", nat, zero);
    expect(verdict(() => declare("x", nat, zero))).toBe("already-declared");
  });

  it("leave no universe constraint behind when they are refused", () => {
    const { type, declare } = setUp();
    const [lower, upper] = [type(), type()];
    expect(
      verdict(() =>
        declare(
          "bad",
          nat,
          define(upper, lower, () => yes),
        ),
      ),
    ).toBe("mismatch");
    expect(verdict(() => declare("reversed", lower, upper))).toBe("accepted");
  });

  it("cannot match on a type while it is being defined", () => {
    const { inductive } = setUp();
    const absurd = (self) =>
      forall(self, (x) =>
        arrow(
          match(
            "T",
            fun(self, () => set),
            x,
            [],
          ),
          self,
        ),
      );
    expect(verdict(() => inductive("T", set, (self) => [absurd(self)]))).toBe("wrong-inductive");
  });

  it("must repeat the parameters in each constructor", () => {
    const { inductive } = setUp();
    const declareIt = () =>
      inductive("T", arrow(nat, set), (self) => [arrow(bool, app(self, zero))], { parameterCount: 1 });
    expect(verdict(declareIt)).toBe("malformed");
  });

  it("are not template polymorphic in a level that a field mentions", () => {
    const { env, type, inductive } = setUp();
    const sort = type();
    const options = { parameterCount: 1, templateCandidates: [sort.sort[0].level] };
    inductive("Plain", arrow(sort, sort), (self) => [forall(sort, (A) => arrow(A, app(self, A)))], options);
    const lifted = app(
      fun(sort, (X) => X),
      nat,
    );
    inductive("Lifted", arrow(sort, sort), (self) => [forall(sort, (A) => arrow(lifted, app(self, A)))], options);
    expect(env.inductive("Plain").template).toEqual(options.templateCandidates);
    expect(env.inductive("Lifted").template).toBeUndefined();
  });
});

describe("conversion", () => {
  /** Declares `P right` by an axiom of type `P left`. */
  function convert({ declare }, left, right) {
    const P = declare("P", arrow(nat, prop));
    const proof = declare("proof", app(P, left));
    return verdict(() => declare("converted", app(P, right), proof));
  }

  it.each([
    ["a definition", { kind: "transparent", term: zero }, "accepted"],
    ["an opaque term", { kind: "opaque", term: zero }, "mismatch"],
    ["a script ended by Qed", { kind: "skipped", transparent: false }, "mismatch"],
    ["a script ended by Defined", { kind: "skipped", transparent: true }, "needs-skipped-proof"],
  ])("meets %s", (_, body, expected) => {
    const world = setUp();
    declareConstant(world.env, { name: "c", type: nat, body });
    expect(convert(world, constant("c"), zero)).toBe(expected);
  });

  it("gives up on a computation that would take years", () => {
    const world = setUp();
    const step = (f) =>
      fun(nat, (n) =>
        matchNat(
          () => natToNat,
          n,
          predecessor,
          (k) =>
            fun(nat, (x) =>
              matchNat(
                () => nat,
                app(f, k, x),
                app(f, k, x),
                (y) => y,
              ),
            ),
        ),
      );
    const burn = world.declare("burn", arrow(nat, natToNat), fix(arrow(nat, natToNat), step));
    expect(convert(world, app(burn, number(8), zero), zero)).toBe("accepted");
    expect(verdict(() => normalise({ env: world.env }, app(burn, number(80), zero)))).toBe("too-much-computation");
  });
});
