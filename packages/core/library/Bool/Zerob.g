(* The test for zero. *)

Definition zerob (n : nat) : bool := match n with O => true | S _ => false end.
