(* Facts about [<], under the names that Coq 8.16 still has but deprecates. *)
Require Import Coq.Arith.PeanoNat.

Notation lt_irrefl := Nat.lt_irrefl (only parsing).
Notation lt_trans := Nat.lt_trans (only parsing).
Notation lt_le_trans := Nat.lt_le_trans (only parsing).
Notation le_lt_trans := Nat.le_lt_trans (only parsing).
Notation lt_n_Sn := Nat.lt_succ_diag_r (only parsing).
Notation lt_S := Nat.lt_lt_succ_r (only parsing).
Notation lt_0_Sn := Nat.lt_0_succ (only parsing).
Notation lt_O_Sn := Nat.lt_0_succ (only parsing).
Notation lt_n_0 := Nat.nlt_0_r (only parsing).
Notation lt_n_O := Nat.nlt_0_r (only parsing).
Notation lt_le_weak := Nat.lt_le_incl (only parsing).
Notation le_or_lt := Nat.le_gt_cases (only parsing).

Notation lt_n_S := (fun n m => proj1 (Nat.succ_lt_mono n m)) (only parsing).
Notation lt_S_n := (fun n m => proj2 (Nat.succ_lt_mono n m)) (only parsing).
Notation lt_n_Sm_le := (fun n m => proj1 (Nat.lt_succ_r n m)) (only parsing).
Notation le_lt_n_Sm := (fun n m => proj2 (Nat.lt_succ_r n m)) (only parsing).
Notation lt_le_S := (fun n m => proj2 (Nat.le_succ_l n m)) (only parsing).
Notation le_not_lt := (fun n m => proj1 (Nat.le_ngt n m)) (only parsing).
Notation lt_not_le := (fun n m => proj1 (Nat.lt_nge n m)) (only parsing).
Notation le_lt_or_eq := (fun n m => proj1 (Nat.lt_eq_cases n m)) (only parsing).
