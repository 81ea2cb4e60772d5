import { checkProgram } from "@bantam/core";
import { describe, expect, it } from "vitest";

const errorsOf = (text) =>
  checkProgram({ path: "size.g", text }).diagnostics.filter(({ severity }) => severity === "error");
const repeat = (count, item, separator = " ") => Array.from({ length: count }, (_, at) => item(at)).join(separator);

describe("long and deep terms, on the default stack", () => {
  it("checks a list of 20,000 items whose type is found last", () => {
    const text = `Require Import List. Import ListNotations.
      Definition l : list (option nat) := [${repeat(20_000, () => "None", "; ")}].`;
    expect(errorsOf(text)).toEqual([]);
  });

  it("checks 1,000 constructors and a function of 200 arguments", () => {
    const text = `Inductive t := ${repeat(1000, (at) => `C${at}`, " | ")}.
      Definition code x := match x with ${repeat(1000, (at) => `C${at} => ${at}`, " | ")} end.
      Definition sum ${repeat(200, (at) => `x${at}`)} := ${repeat(200, (at) => `x${at}`, " + ")}.
      Check eq_refl : sum ${repeat(200, (at) => `(code C${at})`)} = 19900.`;
    expect(errorsOf(text)).toEqual([]);
  });

  // Past a small depth, binders are closed late, with the instance still unknown under them.
  it("keeps variables apart under nested binds, lets and matches", () => {
    const step = (at) => `bind (Some (x${at}, x0)) (fun '(a, b) => let c := a + b in let (x${at + 1}, _) := (c, b) in`;
    const text = `Class Bind (M : Type -> Type) := bind : forall {A B}, M A -> (A -> M B) -> M B.
      #[export] Instance bind_option : Bind option := fun _ _ m f => match m with Some x => f x | None => None end.
      Definition f (x0 : nat) := ${repeat(40, step)} Some x40 ${")".repeat(40)}.
      Check eq_refl : f 2 = Some 82.`;
    expect(errorsOf(text)).toEqual([]);
  });
});

describe("searches that would not end", () => {
  it("refuses an instance that needs ever larger instances", () => {
    const [error] = errorsOf(`Class C (A : Type) := { c : nat }.
      #[export] Instance grow A (_ : C (list A)) : C A := { c := 0 }.
      Definition n := @c nat _.`);
    expect(error.code).toBe("instance-search-limit");
  });

  it("refuses to guess what a tactic would have chosen", () => {
    const [error] = errorsOf(`Class C := c : nat.
      #[export] Instance fallback : C | 9 := 0.
      #[export] Hint Extern 1 C => exact 1 : typeclass_instances.
      Definition n := c.`);
    expect(error.code).toBe("unsupported");
  });

  it("reports a fault under many dependent matches, each of which has several return types to try", () => {
    const open = repeat(30, (at) => `match b${at} with false => any _ | true =>`);
    const [error] = errorsOf(`Axiom P : ${repeat(30, () => "bool ->")} Type. Axiom any : forall A : Type, A.
      Definition f ${repeat(30, (at) => `b${at}`)} : P ${repeat(30, (at) => `b${at}`)} := ${open} 0 ${"end ".repeat(30)}.`);
    expect(error.code).toBe("type-mismatch");
  });
});
