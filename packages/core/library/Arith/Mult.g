(* Facts about multiplication, under the names that Coq 8.16 still has but deprecates. *)
Require Import Coq.Arith.PeanoNat.
Require Export Coq.Arith.Le Coq.Arith.Lt Coq.Arith.Plus Coq.Arith.Minus.

Notation mult_comm := Nat.mul_comm (only parsing).
Notation mult_assoc := Nat.mul_assoc (only parsing).
Notation mult_0_l := Nat.mul_0_l (only parsing).
Notation mult_0_r := Nat.mul_0_r (only parsing).
Notation mult_1_l := Nat.mul_1_l (only parsing).
Notation mult_1_r := Nat.mul_1_r (only parsing).
Notation mult_plus_distr_l := Nat.mul_add_distr_l (only parsing).
Notation mult_plus_distr_r := Nat.mul_add_distr_r (only parsing).
