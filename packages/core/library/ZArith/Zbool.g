(* Tests on [Z], under their older names. *)
Require Import Coq.Bool.Sumbool Coq.ZArith.BinInt Coq.ZArith.Zeven Coq.ZArith.ZArith_dec.

Local Open Scope Z_scope.

Notation Zle_bool := Z.leb (only parsing).
Notation Zlt_bool := Z.ltb (only parsing).
Notation Zge_bool := Z.geb (only parsing).
Notation Zgt_bool := Z.gtb (only parsing).
Definition Zeq_bool (x y : Z) : bool := match x ?= y with Eq => true | _ => false end.
Definition Zneq_bool (x y : Z) : bool := match x ?= y with Eq => false | _ => true end.

Definition Z_lt_ge_bool (x y : Z) := bool_of_sumbool (Z_lt_ge_dec x y).
Definition Z_ge_lt_bool (x y : Z) := bool_of_sumbool (Z_ge_lt_dec x y).
Definition Z_le_gt_bool (x y : Z) := bool_of_sumbool (Z_le_gt_dec x y).
Definition Z_gt_le_bool (x y : Z) := bool_of_sumbool (Z_gt_le_dec x y).
Definition Z_eq_bool (x y : Z) := bool_of_sumbool (Z.eq_dec x y).
Definition Z_noteq_bool (x y : Z) := bool_of_sumbool (Z_noteq_dec x y).
Definition Zeven_odd_bool (x : Z) := bool_of_sumbool (Zeven_odd_dec x).

Lemma Zle_bool_imp_le n m : (n <=? m) = true -> n <= m. Admitted.
Lemma Zle_imp_le_bool n m : n <= m -> (n <=? m) = true. Admitted.
Lemma Zeq_bool_eq n m : Zeq_bool n m = true -> n = m. Admitted.
Lemma Zeq_bool_neq n m : Zeq_bool n m = false -> n <> m. Admitted.

Definition Zle_bool_total (x y : Z) : {(x <=? y) = true} + {(y <=? x) = true} :=
  match Z_lt_le_dec y x with
  | left above => right (Zle_imp_le_bool y x (Z.lt_le_incl y x above))
  | right below => left (Zle_imp_le_bool x y below)
  end.
