(* Facts about [>], which Coq 8.16 deprecates. *)
Require Export Coq.Arith.PeanoNat.
