(* Deciding the order on [Z]. *)
Require Import Coq.Bool.Sumbool Coq.ZArith.BinInt Coq.ZArith.Zorder.

Local Open Scope Z_scope.

Local Definition distinct (test : comparison -> Prop) (a b : comparison) (holds : test a) (fails : test b -> False) : a <> b :=
  fun same => fails (eq_ind a test holds b same).

Local Definition is_Lt (r : comparison) : {r = Lt} + {r <> Lt} :=
  let other := distinct (fun c => match c with Lt => False | _ => True end) in
  match r with Lt => left eq_refl | Eq => right (other Eq Lt I (fun no => no)) | Gt => right (other Gt Lt I (fun no => no)) end.

Local Definition is_Gt (r : comparison) : {r = Gt} + {r <> Gt} :=
  let other := distinct (fun c => match c with Gt => False | _ => True end) in
  match r with Gt => left eq_refl | Eq => right (other Eq Gt I (fun no => no)) | Lt => right (other Lt Gt I (fun no => no)) end.

Local Definition negation [P : Prop] (decision : {P} + {~ P}) : {~ P} + {~ ~ P} :=
  match decision with left holds => right (fun fails : ~ P => fails holds) | right fails => left fails end.

Local Definition otherwise [A B C : Prop] (decision : {A} + {B}) (weaken : B -> C) : {A} + {C} :=
  match decision with left a => left a | right b => right (weaken b) end.

Definition Dcompare_inf (r : comparison) : {r = Eq} + {r = Lt} + {r = Gt} :=
  match r with Eq => inleft (left eq_refl) | Lt => inleft (right eq_refl) | Gt => inright eq_refl end.

Definition Z_lt_dec (x y : Z) : {x < y} + {~ x < y} := is_Lt (x ?= y).
Definition Z_gt_dec (x y : Z) : {x > y} + {~ x > y} := is_Gt (x ?= y).
Definition Z_le_dec (x y : Z) : {x <= y} + {~ x <= y} := negation (is_Gt (x ?= y)).
Definition Z_ge_dec (x y : Z) : {x >= y} + {~ x >= y} := negation (is_Lt (x ?= y)).

Definition Z_lt_ge_dec (x y : Z) : {x < y} + {x >= y} := Z_lt_dec x y.
Definition Z_gt_le_dec (x y : Z) : {x > y} + {x <= y} := Z_gt_dec x y.
Definition Z_lt_le_dec (x y : Z) : {x < y} + {y <= x} := otherwise (Z_lt_dec x y) (Z.ge_le x y).
Definition Z_le_gt_dec (x y : Z) : {x <= y} + {x > y} := otherwise (Z_le_dec x y) (Znot_le_gt x y).
Definition Z_ge_lt_dec (x y : Z) : {x >= y} + {x < y} := otherwise (Z_ge_dec x y) (Znot_ge_lt x y).

Definition Z_dec' (n m : Z) : {n < m} + {m < n} + {n = m} :=
  match CompareSpec2Type (Z.compare_spec n m) with
  | CompEqT _ _ same => inright same
  | CompLtT _ _ below => inleft (left below)
  | CompGtT _ _ above => inleft (right above)
  end.

Definition Z_dec (n m : Z) : {n < m} + {n > m} + {n = m} :=
  match Z_dec' n m with inleft which => inleft (otherwise which (Z.lt_gt m n)) | inright same => inright same end.

Definition Z_le_lt_eq_dec (x y : Z) (below : x <= y) : {x < y} + {x = y} :=
  otherwise (Z_lt_le_dec x y) (Z.le_antisymm x y below).

Definition not_Zeq_inf (n m : Z) (differ : n <> m) : {n < m} + {m < n} :=
  match Z_dec' n m with inleft which => which | inright same => False_rec _ (differ same) end.

Definition Z_zerop (x : Z) : {x = 0} + {x <> 0} := Z.eq_dec x 0.
Definition Z_notzerop (x : Z) : {x <> 0} + {x = 0}.
Proof (sumbool_not _ _ (Z_zerop x)).
Definition Z_noteq_dec (x y : Z) : {x <> y} + {x = y}.
Proof (sumbool_not _ _ (Z.eq_dec x y)).

Definition Zcompare_rect (P : Type) (n m : Z) : ((n ?= m) = Eq -> P) -> ((n ?= m) = Lt -> P) -> ((n ?= m) = Gt -> P) -> P :=
  match n ?= m as order return (order = Eq -> P) -> (order = Lt -> P) -> (order = Gt -> P) -> P with
  | Eq => fun same _ _ => same eq_refl
  | Lt => fun _ below _ => below eq_refl
  | Gt => fun _ _ above => above eq_refl
  end.
Definition Zcompare_rec (P : Set) := Zcompare_rect P.

Definition Zlt_cotrans (n m : Z) (below : n < m) (p : Z) : {n < p} + {p < m} :=
  otherwise (Z_lt_le_dec n p) (fun lower => Z.le_lt_trans p n m lower below).
Definition Zlt_cotrans_pos (n m : Z) (sum : 0 < n + m) : {0 < n} + {0 < m} :=
  match Z_lt_le_dec 0 n with left positive => left positive | right other => right ltac:(lia) end.
Definition Zlt_cotrans_neg (n m : Z) (sum : n + m < 0) : {n < 0} + {m < 0} :=
  match Z_lt_le_dec m 0 with left negative => right negative | right other => left ltac:(lia) end.
