import { checkProgram } from "@bantam/core";
import { describe, expect, it } from "vitest";

const codesOf = (text) =>
  checkProgram({ path: "P.g", text })
    .diagnostics.filter(({ severity }) => severity === "error")
    .map(({ code }) => code);

const family = "Definition F (b : bool) : Type. Proof. destruct b; [exact (nat -> nat) | exact nat]. END.";
const domain = `Inductive dom : nat -> Prop := Zero : dom 0 | Next n : dom n -> dom (S n).
  Lemma before n : dom (S n) -> dom n. Proof. intro H; inversion H; assumption. END.`;

describe.each([
  ["a conversion", `${family} Definition x : F false := 3.`, "type-mismatch"],
  ["an application", `${family} Definition x (f : F true) := f 3.`, "not-a-function"],
  ["a match", `${family} Definition x (n : F false) := match n with O => 0 | S k => k end.`, "pattern-mismatch"],
  [
    "a corecursion",
    `CoInductive stream := More (tail : stream). Definition more (s : stream) : stream. Proof. constructor; assumption. END.
     CoFixpoint all : stream := more all.`,
    "misplaced-recursive-call",
  ],
  [
    "a recursion",
    `${domain} Fixpoint f n (H : dom n) : nat := match n return dom n -> nat with O => fun _ => 0 | S k => fun G => f (k + 0) (before (k + 0) (eq_rect _ dom G _ (plus_n_O (S k)))) end H.`,
    "unguarded-recursion",
  ],
])("%s that stops at a skipped script", (_, source, code) => {
  it("is left to Coq after Defined", () => {
    expect(codesOf(source.replace("END", "Defined"))).toEqual(["unsupported"]);
  });

  it("is wrong after Qed", () => {
    expect(codesOf(source.replace("END", "Qed"))).toEqual([code]);
  });
});

it.each([
  ["", "universe-inconsistency"],
  ["Polymorphic", "unsupported"],
  ["#[universes(polymorphic)]", "unsupported"],
  ["Set Universe Polymorphism.", "unsupported"],
])("applying the identity to itself after %j gives %s", (prefix, code) => {
  expect(codesOf(`${prefix} Definition same (A : Type) (a : A) := a. Definition self := same _ same.`)).toEqual([code]);
});
