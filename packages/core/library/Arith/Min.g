(* The minimum, under the names that Coq 8.16 still has but deprecates. *)
Require Import Coq.Arith.PeanoNat.

Notation min := Nat.min (only parsing).
Notation min_dec := Nat.min_dec (only parsing).
Notation min_comm := Nat.min_comm (only parsing).
Notation le_min_l := Nat.le_min_l (only parsing).
Notation le_min_r := Nat.le_min_r (only parsing).
Notation min_glb := Nat.min_glb (only parsing).
