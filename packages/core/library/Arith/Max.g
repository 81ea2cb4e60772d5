(* The maximum, under the names that Coq 8.16 still has but deprecates. *)
Require Import Coq.Arith.PeanoNat.

Notation max := Nat.max (only parsing).
Notation max_dec := Nat.max_dec (only parsing).
Notation max_comm := Nat.max_comm (only parsing).
Notation le_max_l := Nat.le_max_l (only parsing).
Notation le_max_r := Nat.le_max_r (only parsing).
Notation max_lub := Nat.max_lub (only parsing).
