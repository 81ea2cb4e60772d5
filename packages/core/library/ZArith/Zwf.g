(* Well-founded orders on [Z]: descending to a floor, and ascending to a ceiling. *)
Require Import Coq.ZArith.BinInt.
Require Export Coq.Arith.Wf_nat.

Local Open Scope Z_scope.

Definition Zwf (c x y : Z) : Prop := c <= y /\ x < y.
Definition Zwf_up (c x y : Z) : Prop := y < x <= c.

Lemma Zwf_well_founded c : well_founded (Zwf c). Admitted.
Lemma Zwf_up_well_founded c : well_founded (Zwf_up c). Admitted.
