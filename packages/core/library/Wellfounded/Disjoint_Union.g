(* The sum of well-founded relations is well-founded. *)
Require Import Coq.Relations.Relation_Operators.

Lemma wf_disjoint_sum A B leA leB : well_founded leA -> well_founded leB -> well_founded (le_AsB A B leA leB). Admitted.
