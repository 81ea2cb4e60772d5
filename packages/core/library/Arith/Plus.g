(* Facts about addition, under the names that Coq 8.16 still has but deprecates. *)
Require Import Coq.Arith.PeanoNat.

Notation plus_comm := Nat.add_comm (only parsing).
Notation plus_assoc := Nat.add_assoc (only parsing).
Notation plus_0_l := Nat.add_0_l (only parsing).
Notation plus_0_r := Nat.add_0_r (only parsing).
Notation le_plus_l := Nat.le_add_r (only parsing).
Notation plus_le_compat := Nat.add_le_mono (only parsing).
Notation plus_lt_compat := Nat.add_lt_mono (only parsing).
