(* Powers, as if by squaring. *)
Require Import Coq.ZArith.BinInt.

Definition Zpower_alt : Z -> Z -> Z := Z.pow.
Notation "x ^^ y" := (Zpower_alt x y) (at level 30, right associativity) : Z_scope.
