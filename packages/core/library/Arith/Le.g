(* Facts about [<=], under the names that Coq 8.16 still has but deprecates. *)
Require Import Coq.Arith.PeanoNat.

Notation le_refl := Nat.le_refl (only parsing).
Notation le_trans := Nat.le_trans (only parsing).
Notation le_antisym := Nat.le_antisymm (only parsing).
Notation le_n_Sn := Nat.le_succ_diag_r (only parsing).
Notation le_Sn_0 := Nat.nle_succ_0 (only parsing).
Notation le_Sn_n := Nat.nle_succ_diag_l (only parsing).
Notation le_pred_n := Nat.le_pred_l (only parsing).
Notation le_Sn_le := (fun n m (below : S n <= m) => Nat.lt_le_incl n m below) (only parsing).
