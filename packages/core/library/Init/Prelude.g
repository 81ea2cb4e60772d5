(* What every file starts with. *)
Require Export Coq.Init.Notations Coq.Init.Logic Coq.Init.Datatypes Coq.Init.Specif.
Require Coq.Init.Nat.
Require Export Coq.Init.Peano Coq.Init.Wf.

Number Notation nat Nat.of_num_uint Nat.to_num_hex_uint : hex_nat_scope.
Number Notation nat Nat.of_num_uint Nat.to_num_uint : nat_scope.
