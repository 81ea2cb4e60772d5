(* Comparisons on [nat] as booleans that carry their meaning. *)
Require Export Coq.Arith.Compare_dec Coq.Arith.Peano_dec.
Require Import Coq.Bool.Sumbool.

Definition notzerop (n : nat) := sumbool_not _ _ (zerop n).
Definition lt_ge_dec (x y : nat) : {x < y} + {x >= y} := sumbool_not _ _ (le_lt_dec y x).

Definition nat_lt_ge_bool (x y : nat) := bool_of_sumbool (lt_ge_dec x y).
Definition nat_ge_lt_bool (x y : nat) := bool_of_sumbool (sumbool_not _ _ (lt_ge_dec x y)).
Definition nat_le_gt_bool (x y : nat) := bool_of_sumbool (le_gt_dec x y).
Definition nat_gt_le_bool (x y : nat) := bool_of_sumbool (sumbool_not _ _ (le_gt_dec x y)).
Definition nat_eq_bool (x y : nat) := bool_of_sumbool (eq_nat_dec x y).
Definition nat_noteq_bool (x y : nat) := bool_of_sumbool (sumbool_not _ _ (eq_nat_dec x y)).
Definition zerop_bool (x : nat) := bool_of_sumbool (zerop x).
Definition notzerop_bool (x : nat) := bool_of_sumbool (notzerop x).
