(* Products of well-founded relations are well-founded. *)
Require Import Coq.Relations.Relation_Operators.

Lemma wf_lexprod A B leA leB : well_founded leA -> (forall x, well_founded (leB x)) -> well_founded (lexprod A B leA leB). Admitted.
Lemma wf_slexprod A B leA leB : well_founded leA -> well_founded leB -> well_founded (slexprod A B leA leB). Admitted.
Lemma wf_symprod A B leA leB : well_founded leA -> well_founded leB -> well_founded (symprod A B leA leB). Admitted.
