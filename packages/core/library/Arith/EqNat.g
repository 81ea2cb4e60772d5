(* Equality on [nat], as a recursive proposition and under its older names. *)
Require Import Coq.Arith.PeanoNat.

Fixpoint eq_nat (n m : nat) {struct n} : Prop :=
  match n with
  | O => match m with O => True | S _ => False end
  | S p => match m with O => False | S q => eq_nat p q end
  end.

Fixpoint eq_nat_decide (n m : nat) {struct n} : {eq_nat n m} + {~ eq_nat n m} :=
  match n with
  | O => match m with O => left I | S _ => right (fun absurd : False => absurd) end
  | S p => match m with O => right (fun absurd : False => absurd) | S q => eq_nat_decide p q end
  end.

Lemma eq_nat_refl n : eq_nat n n. Admitted.
Lemma eq_nat_is_eq n m : eq_nat n m <-> n = m. Admitted.

Notation beq_nat := Nat.eqb (only parsing).
Notation beq_nat_true_iff := Nat.eqb_eq (only parsing).
Notation beq_nat_false_iff := Nat.eqb_neq (only parsing).
