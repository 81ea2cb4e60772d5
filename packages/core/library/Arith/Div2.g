(* Halving and doubling, under the names that Coq 8.16 still has but deprecates. *)
Require Import Coq.Arith.PeanoNat.

Notation div2 := Nat.div2 (only parsing).
Notation double := Nat.double (only parsing).
Notation lt_div2 := Nat.lt_div2 (only parsing).
