(* Any two proofs of one proposition are equal. *)

Axiom proof_irrelevance : forall (P : Prop) (p1 p2 : P), p1 = p2.
