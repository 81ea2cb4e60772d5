(* The transitive closure of a well-founded relation is well-founded. *)
Require Import Coq.Relations.Relation_Definitions Coq.Relations.Relation_Operators.

Lemma wf_clos_trans A (R : relation A) : well_founded R -> well_founded (clos_trans A R). Admitted.
