(* The factorial. *)

Fixpoint fact (n : nat) : nat := match n with O => 1 | S p => S p * fact p end.

Lemma lt_O_fact n : 0 < fact n. Admitted.
Lemma fact_neq_0 n : fact n <> 0. Admitted.
Lemma fact_le n m : n <= m -> fact n <= fact m. Admitted.
