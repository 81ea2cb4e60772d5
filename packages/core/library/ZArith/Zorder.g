(* Facts about the order on [Z], under their older names. *)
Require Import Coq.ZArith.BinInt.

Local Open Scope Z_scope.

Lemma Znot_le_gt n m : ~ n <= m -> n > m. Admitted.
Lemma Znot_ge_lt n m : ~ n >= m -> n < m. Admitted.
Lemma Znot_lt_ge n m : ~ n < m -> n >= m. Admitted.
Lemma Znot_gt_le n m : ~ n > m -> n <= m. Admitted.
Lemma Zlt_not_le n m : n < m -> ~ m <= n. Admitted.
Lemma Zle_not_lt n m : n <= m -> ~ m < n. Admitted.
Lemma Zgt_not_le n m : n > m -> ~ n <= m. Admitted.
Lemma Zgt_pos_0 p : Zpos p > 0. Admitted.
Lemma Zle_0_pos p : 0 <= Zpos p. Admitted.
Lemma Zlt_neg_0 p : Zneg p < 0. Admitted.
Lemma Zle_0_nat n : 0 <= Z.of_nat n. Admitted.

Definition Ztrichotomy_inf (n m : Z) : {n < m} + {n = m} + {n > m} :=
  match CompareSpec2Type (Z.compare_spec n m) with
  | CompEqT _ _ same => inleft (right same)
  | CompLtT _ _ below => inleft (left below)
  | CompGtT _ _ above => inright (Z.lt_gt m n above)
  end.
