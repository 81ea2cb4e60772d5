/** Programs whose checking would take hours, or all the memory there is. Each must be refused. */

const doubling = (write: (name: number, last: number) => string): string =>
  Array.from({ length: 40 }, (_, last) => write(last + 1, last)).join("\n");

export const runaways: Readonly<Record<string, string>> = {
  "a conversion": `Fixpoint ack (m : nat) : nat -> nat :=
      match m with O => S | S p => fix go n := match n with O => ack p 1 | S q => ack p (go q) end end.
    Definition claim : ack 5 5 = 0 := eq_refl.`,
  "a `Compute` of 2^40 nodes": `Inductive tree := Leaf | Node (left right : tree) (label : nat).
    Fixpoint grow (n k : nat) := match n with O => Leaf | S m => Node (grow m (k + 1)) (grow m (k + 2)) k end.
    Compute grow 40 0.`,
  "a `Compute` of 3^(10^12)": "Require Import ZArith. Compute (3 ^ 10 ^ 12)%Z.",
  "an instance search": `Class C (A : Type) := { c : nat }.
    #[export] Instance pairs {A} \`{C (A * A)} : C A := { c := 0 }.
    #[export] Instance lists {A} \`{C (list A)} : C A := { c := 0 }.
    Definition x := @c nat _.`,
  "a type that doubles": `Definition d0 := 0.\n${doubling((n, last) => `Definition d${n} := (d${last}, d${last}).`)}`,
  "a notation that doubles": `Notation n0 := (0 + 0).\n${doubling((n, last) => `Notation n${n} := (n${last} + n${last}).`)}`,
  "a module that doubles": `Module M0. Definition a := 0. End M0.
    ${doubling((n, last) => `Module M${n}. Module A := M${last}. Module B := M${last}. End M${n}.`)}`,
};

/** Each is past one limit on a program's size, and within the others. */
export const oversized = (): Readonly<Record<string, string>> => ({
  "20 million characters": `(* ${"text ".repeat(4_000_000)}*)`,
  "5 million tokens": `Check ${"0 + ".repeat(500)}0.\n`.repeat(5000),
  "300,000 definitions": Array.from({ length: 300_000 }, (_, at) => `Definition d${at} := 0.`).join("\n"),
});
