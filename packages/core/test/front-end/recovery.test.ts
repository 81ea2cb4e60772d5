import { describe, expect, it } from "vitest";
import { check, faultsOf } from "./check.ts";

/** The lines that end in `(* ! *)` are the faulty ones. No other line may be blamed. */
function expectBlame(source) {
  const marked = source.split("\n").flatMap((line, at) => (line.endsWith("(* ! *)") ? [at + 1] : []));
  expect(faultsOf(check(source)).map((fault) => Number(fault.match(/:(\d+)/)[1]))).toEqual(marked);
}

describe("independent errors are all reported, and their echoes are not", () => {
  it.each(
    Object.entries({
      definitions: `
        Definition a : nat := true. (* ! *)
        Definition b := a + 1.
        Lemma about_b : b = b. Proof. reflexivity. Qed.
        Definition c := missing. (* ! *)`,
      "an inductive type": `
        Inductive t := A (x : nowhere) | B. (* ! *)
        Definition f x := match x with A _ => 0 | B => 1 end.
        Check t_rect.
        Check (S true). (* ! *)`,
      "a record that does not parse": `
        Record r := { x : nat, y : nat }. (* ! *)
        Definition origin := {| x := 0; y := 0 |}.
        Definition first p := x p.
        Check elsewhere. (* ! *)`,
      "a notation": `
        Notation "a +++ b" := (nowhere a b) (at level 50). (* ! *)
        Definition d := 1 +++ 2.
        Check elsewhere. (* ! *)`,
      "a fixpoint with its notation": `
        Reserved Notation "a +++ b" (at level 50).
        Fixpoint f (a b : nat) : nat := a +++ b where "a +++ b" := (f a b). (* ! *)
        Definition d := 1 +++ 2.`,
      "a section variable": `
        Section S.
        Variable v : nowhere. (* ! *)
        Definition d := v.
        End S.
        Definition v := 1.
        Check d.`,
      "a library": `
        From Coq Require Import Lisst. (* ! *)
        Import ListNotations.
        Definition l := map S [1].
        Definition n : nat := true. (* ! *)`,
      "a module's header": `
        Module M <: Nowhere. (* ! *)
        Definition x : nat := true. (* ! *)
        End M.
        Check M.x.`,
      "a module's signature": `
        Module Type T. Parameter x : nat. End T.
        Module M <: T. Definition x := true.
        End M. (* ! *)
        Module F (X : T). Definition y := X.x. End F.
        Module N := F M.
        Check N.y.
        Check elsewhere. (* ! *)`,
      "a field that a signature asks for": `
        Module Type T. Parameter x : nat. End T.
        Module M <: T.
        Definition x : nat := true. (* ! *)
        End M.`,
      "a misspelt End": `
        Section Numbers. Variable n : nat. Definition d := n.
        End Number. (* ! *)
        Check (d 1).`,
      "a block that never ends": `
        Module M. (* ! *)
        Definition x := 1.`,
      "an instance": `
        Class C := c : nat.
        #[export] Instance i : C := true. (* ! *)
        Definition d : nat := c.`,
    }),
  )("after %s", (_, source) => expectBlame(source));

  it("stops after twenty", () => {
    expect(check("Check nowhere.\n".repeat(100)).diagnostics).toHaveLength(20);
  });
});

describe("a part of Coq's library that Bantam lacks", () => {
  const reals = "Require Import Reals. Lemma square (x : R) : (0 <= x * x)%R. Proof. apply Rle_0_sqr. Qed.\n";

  it("leaves the statements that need it to Coq", () => {
    const program = check(`${reals} Corollary again : square = square. Admitted. Definition n := 1.`);
    expect(faultsOf(program)).toEqual([]);
    expect(program.assumptions.map(({ kind }) => kind)).toEqual(["unchecked", "admitted"]);
  });

  it.each([
    ["a name", "Definition p := PI."],
    ["such a lemma", "Definition p := square."],
    ["a numeral, which must not be read as a `nat`", "Open Scope R_scope. Definition half := 1."],
    ["a numeral, in a scope that such a library opens", "Require Import Qcanon. Definition one := 1."],
    ["an operator", "Open Scope R_scope. Definition twice x := x + x."],
  ])("is unsupported where a program uses %s", (_, source) => {
    expect(faultsOf(check(reals + source))).toEqual(["Main.g:2 unsupported"]);
  });

  it("does not excuse a wrong example", () => {
    expect(faultsOf(check(`${reals} Example wrong : 1 = 2 := eq_refl.`))).toEqual(["Main.g:2 unsupported"]);
  });
});

it("suggests `Proof using` when the guess at a proof's section variables fails", () => {
  const source = (using) => `Require Import Lia.
    Section S. Variable n : nat. Hypothesis big : n > 1.
    Lemma nonzero : n <> 0. Proof ${using}. lia. Qed.
    Definition packed := exist (fun m => m <> 0) n nonzero.
    End S.
    Definition two := packed 2 (le_n 2).`;
  expect(check(source("")).diagnostics).toMatchObject([
    { code: "unsupported", hint: expect.stringContaining("Proof using") },
  ]);
  expect(check(source("using big")).diagnostics).toEqual([]);
});

it.each([
  "Unset Guard Checking.",
  "#[bypass_check(guard)] Fixpoint f (n : nat) : nat := f n.",
  "Private Inductive t := A.",
  "Polymorphic Definition same (A : Type) (a : A) := a. Definition twice := same _ same.",
  "Program Fixpoint f (n : nat) {measure n} : nat := 0.",
  "Module Type S. End S. Module Type F (X : S). End F. Module G (H : F). End G. Module K (X : S). End K. Module L := G K.",
  "From mathcomp Require Import ssrnat.",
])("points to the Coq front end for %s", (source) => {
  expect(check(source).diagnostics).toMatchObject([
    { code: "unsupported", hint: expect.stringContaining("--frontend coq") },
  ]);
});
