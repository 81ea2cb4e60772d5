(* A part of a well-founded relation is well-founded. *)
Require Import Coq.Relations.Relation_Definitions.

Lemma Acc_incl A (R1 R2 : A -> A -> Prop) : inclusion A R1 R2 -> forall z, Acc R2 z -> Acc R1 z. Admitted.
Lemma wf_incl A (R1 R2 : A -> A -> Prop) : inclusion A R1 R2 -> well_founded R2 -> well_founded R1. Admitted.
