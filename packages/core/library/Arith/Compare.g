(* More ways to compare. *)
Require Import Coq.Arith.Compare_dec.
Require Export Coq.Arith.Wf_nat Coq.Arith.Min Coq.Arith.Max.

Definition le_or_le_S := le_le_S_dec.
Definition Pcompare := gt_eq_gt_dec.
Definition lt_or_eq (n m : nat) : Set := {m > n} + {n = m}.

Lemma le_dec n m : {n <= m} + {m <= n}. Proof (le_ge_dec n m).
Lemma le_decide n m : n <= m -> lt_or_eq n m. Proof (le_lt_eq_dec n m).
