(* The module [Pos] as programs know it: the arithmetic on [positive], with its order, notations and facts. *)
Require Import Coq.Classes.Morphisms.
Require Export Coq.Numbers.BinNums Coq.PArith.BinPosDef.
Require Coq.Bool.Bool Coq.Arith.PeanoNat.

Local Open Scope positive_scope.

Module Pos.
  Include Coq.PArith.BinPosDef.Pos.

  Definition eq := @Logic.eq positive.
  Definition lt (x y : positive) : Prop := compare x y = Lt.
  Definition gt (x y : positive) : Prop := compare x y = Gt.
  Definition le (x y : positive) : Prop := compare x y <> Gt.
  Definition ge (x y : positive) : Prop := compare x y <> Lt.

  Notation "x + y" := (add x y) : positive_scope.
  Notation "x - y" := (sub x y) : positive_scope.
  Notation "x * y" := (mul x y) : positive_scope.
  Notation "x ^ y" := (pow x y) : positive_scope.
  Notation "x ?= y" := (compare x y) (at level 70, no associativity) : positive_scope.
  Notation "x =? y" := (eqb x y) (at level 70, no associativity) : positive_scope.
  Notation "x <=? y" := (leb x y) (at level 70, no associativity) : positive_scope.
  Notation "x <? y" := (ltb x y) (at level 70, no associativity) : positive_scope.
  Notation "x <= y" := (le x y) : positive_scope.
  Notation "x < y" := (lt x y) : positive_scope.
  Notation "x >= y" := (ge x y) : positive_scope.
  Notation "x > y" := (gt x y) : positive_scope.
  Notation "x <= y <= z" := (le x y /\ le y z) : positive_scope.
  Notation "x <= y < z" := (le x y /\ lt y z) : positive_scope.
  Notation "x < y <= z" := (lt x y /\ le y z) : positive_scope.
  Notation "x < y < z" := (lt x y /\ lt y z) : positive_scope.

  (** * Facts about the order *)

  Lemma le_refl n : n <= n. Admitted.
  Lemma le_trans n m p : n <= m -> m <= p -> n <= p. Admitted.
  Lemma le_antisym n m : n <= m -> m <= n -> n = m. Admitted.
  Lemma lt_irrefl n : ~ n < n. Admitted.
  Lemma lt_trans n m p : n < m -> m < p -> n < p. Admitted.
  Lemma le_lt_trans n m p : n <= m -> m < p -> n < p. Admitted.
  Lemma lt_le_trans n m p : n < m -> m <= p -> n < p. Admitted.
  Lemma lt_le_incl n m : n < m -> n <= m. Admitted.
  Lemma lt_eq_cases n m : n <= m <-> n < m \/ n = m. Admitted.
  Lemma lt_total n m : n < m \/ n = m \/ m < n. Admitted.
  Lemma lt_nle n m : n < m <-> ~ m <= n. Admitted.
  Lemma le_nlt n m : n <= m <-> ~ m < n. Admitted.
  Lemma lt_succ_diag_r n : n < succ n. Admitted.
  Lemma lt_succ_r n m : n < succ m <-> n <= m. Admitted.
  Lemma le_succ_l n m : succ n <= m <-> n < m. Admitted.
  Lemma succ_lt_mono n m : n < m <-> succ n < succ m. Admitted.
  Lemma succ_le_mono n m : n <= m <-> succ n <= succ m. Admitted.
  Lemma succ_inj n m : succ n = succ m -> n = m. Admitted.

  Lemma eqb_refl n : (n =? n) = true. Admitted.
  Lemma eqb_sym n m : (n =? m) = (m =? n). Admitted.
  Lemma eqb_eq n m : (n =? m) = true <-> n = m. Admitted.
  Lemma eqb_neq n m : (n =? m) = false <-> n <> m. Admitted.
  Lemma leb_refl n : (n <=? n) = true. Admitted.
  Lemma leb_le n m : (n <=? m) = true <-> n <= m. Admitted.
  Lemma leb_gt n m : (n <=? m) = false <-> m < n. Admitted.
  Lemma leb_nle n m : (n <=? m) = false <-> ~ n <= m. Admitted.
  Lemma leb_spec n m : BoolSpec (n <= m) (m < n) (n <=? m). Admitted.
  Lemma ltb_irrefl n : (n <? n) = false. Admitted.
  Lemma ltb_lt n m : (n <? m) = true <-> n < m. Admitted.
  Lemma ltb_ge n m : (n <? m) = false <-> m <= n. Admitted.
  Lemma ltb_nlt n m : (n <? m) = false <-> ~ n < m. Admitted.
  Lemma ltb_spec n m : BoolSpec (n < m) (m <= n) (n <? m). Admitted.
  Lemma compare_refl n : (n ?= n) = Eq. Admitted.
  Lemma compare_eq n m : (n ?= m) = Eq -> n = m. Admitted.
  Lemma compare_eq_iff n m : (n ?= m) = Eq <-> n = m. Admitted.
  Lemma compare_lt_iff n m : (n ?= m) = Lt <-> n < m. Admitted.
  Lemma compare_gt_iff n m : (n ?= m) = Gt <-> m < n. Admitted.
  Lemma compare_antisym n m : (m ?= n) = CompOpp (n ?= m). Admitted.
  Lemma compare_spec n m : CompareSpec (n = m) (n < m) (m < n) (n ?= m). Admitted.

  Lemma max_l n m : m <= n -> max n m = n. Admitted.
  Lemma max_r n m : n <= m -> max n m = m. Admitted.
  Lemma min_l n m : n <= m -> min n m = n. Admitted.
  Lemma min_r n m : m <= n -> min n m = m. Admitted.
  Lemma max_comm n m : max n m = max m n. Admitted.
  Lemma min_comm n m : min n m = min m n. Admitted.
  Lemma le_max_l n m : n <= max n m. Admitted.
  Lemma le_max_r n m : m <= max n m. Admitted.
  Lemma le_min_l n m : min n m <= n. Admitted.
  Lemma le_min_r n m : min n m <= m. Admitted.
  Lemma max_lub n m p : n <= p -> m <= p -> max n m <= p. Admitted.
  Lemma min_glb n m p : p <= n -> p <= m -> p <= min n m. Admitted.

  (** * Facts about arithmetic *)

  Lemma add_comm n m : n + m = m + n. Admitted.
  Lemma add_assoc n m p : n + (m + p) = n + m + p. Admitted.
  Lemma add_succ_l n m : succ n + m = succ (n + m). Admitted.
  Lemma add_succ_r n m : n + succ m = succ (n + m). Admitted.
  Lemma add_1_l n : 1 + n = succ n. Admitted.
  Lemma add_1_r n : n + 1 = succ n. Admitted.
  Lemma add_sub n m : n + m - m = n. Admitted.
  Lemma mul_comm n m : n * m = m * n. Admitted.
  Lemma mul_assoc n m p : n * (m * p) = n * m * p. Admitted.
  Lemma mul_1_l n : 1 * n = n. Admitted.
  Lemma mul_1_r n : n * 1 = n. Admitted.
  Lemma mul_add_distr_l n m p : n * (m + p) = n * m + n * p. Admitted.
  Lemma mul_add_distr_r n m p : (n + m) * p = n * p + m * p. Admitted.
  Lemma pred_succ n : pred (succ n) = n. Admitted.

  Lemma le_1_l n : 1 <= n. Admitted.
  Lemma nlt_1_r n : ~ n < 1. Admitted.
  Lemma lt_1_succ n : 1 < succ n. Admitted.
  Lemma succ_not_1 n : succ n <> 1. Admitted.
  Lemma peano_ind (P : positive -> Prop) : P 1 -> (forall n, P n -> P (succ n)) -> forall n, P n. Admitted.

  (** * Decisions *)

  Definition eqb_spec (x y : positive) : Bool.reflect (x = y) (x =? y) := Bool.iff_reflect _ _ (iff_sym (eqb_eq x y)).
  Definition leb_spec0 (x y : positive) : Bool.reflect (x <= y) (x <=? y) := Bool.iff_reflect _ _ (iff_sym (leb_le x y)).
  Definition ltb_spec0 (x y : positive) : Bool.reflect (x < y) (x <? y) := Bool.iff_reflect _ _ (iff_sym (ltb_lt x y)).

  Definition max_dec (n m : positive) : {max n m = n} + {max n m = m} :=
    match CompareSpec2Type (compare_spec n m) with
    | CompEqT _ _ same => right (max_r n m (proj2 (lt_eq_cases n m) (or_intror same)))
    | CompLtT _ _ less => right (max_r n m (lt_le_incl n m less))
    | CompGtT _ _ greater => left (max_l n m (lt_le_incl m n greater))
    end.

  Definition min_dec (n m : positive) : {min n m = n} + {min n m = m} :=
    match CompareSpec2Type (compare_spec n m) with
    | CompEqT _ _ same => left (min_l n m (proj2 (lt_eq_cases n m) (or_intror same)))
    | CompLtT _ _ less => left (min_l n m (lt_le_incl n m less))
    | CompGtT _ _ greater => right (min_r n m (lt_le_incl m n greater))
    end.

  Definition max_case_strong (n m : positive) (P : positive -> Type) (first : m <= n -> P n) (second : n <= m -> P m) : P (max n m) :=
    match max_dec n m with
    | left same => eq_rect_r P (first (eq_ind _ (fun top => m <= top) (le_max_r n m) n same)) same
    | right same => eq_rect_r P (second (eq_ind _ (fun top => n <= top) (le_max_l n m) m same)) same
    end.

  Definition min_case_strong (n m : positive) (P : positive -> Type) (first : n <= m -> P n) (second : m <= n -> P m) : P (min n m) :=
    match min_dec n m with
    | left same => eq_rect_r P (first (eq_ind _ (fun low => low <= m) (le_min_r n m) n same)) same
    | right same => eq_rect_r P (second (eq_ind _ (fun low => low <= n) (le_min_l n m) m same)) same
    end.

  Definition max_case (n m : positive) (P : positive -> Type) (first : P n) (second : P m) : P (max n m) :=
    max_case_strong n m P (fun _ => first) (fun _ => second).
  Definition min_case (n m : positive) (P : positive -> Type) (first : P n) (second : P m) : P (min n m) :=
    min_case_strong n m P (fun _ => first) (fun _ => second).

  (* Equal proofs stay transparent, so that a cast along one computes. *)
  Fixpoint eq_dec (x y : positive) {struct x} : {x = y} + {x <> y} :=
    let differ (a b : positive) (test : eqb a b = false) : {a = b} + {a <> b} := right (proj1 (eqb_neq a b) test) in
    let under (bit : positive -> positive) (p q : positive) (high : {p = q} + {p <> q}) (strip : bit p = bit q -> p = q)
      : {bit p = bit q} + {bit p <> bit q} :=
      match high with left same => left (f_equal bit same) | right other => right (fun same => other (strip same)) end in
    match x with
    | xI p =>
      match y with
      | xI q => under xI p q (eq_dec p q) (fun same => f_equal div2 same)
      | xO q => differ (xI p) (xO q) eq_refl
      | xH => differ (xI p) xH eq_refl
      end
    | xO p =>
      match y with
      | xI q => differ (xO p) (xI q) eq_refl
      | xO q => under xO p q (eq_dec p q) (fun same => f_equal div2 same)
      | xH => differ (xO p) xH eq_refl
      end
    | xH => match y with xI q => differ xH (xI q) eq_refl | xO q => differ xH (xO q) eq_refl | xH => left eq_refl end
    end.

  (* Recursion by successors, in a depth that is only logarithmic until the steps are run. *)
  Fixpoint peano_rect (P : positive -> Type) (a : P 1) (f : forall p, P p -> P (succ p)) (p : positive) {struct p} : P p :=
    let at_double := peano_rect (fun q => P (xO q)) (f 1 a) (fun q below => f (xI q) (f (xO q) below)) in
    match p with xI q => f (xO q) (at_double q) | xO q => at_double q | xH => a end.

  Definition peano_rec (P : positive -> Set) := peano_rect P.

  Inductive PeanoView : positive -> Set := PeanoOne : PeanoView 1 | PeanoSucc p : PeanoView p -> PeanoView (succ p).

  Definition PeanoView_iter (P : positive -> Type) (a : P 1) (f : forall p, P p -> P (succ p)) :=
    PeanoView_rect (fun p _ => P p) a (fun p _ => f p).
  Definition peanoView : forall p, PeanoView p := peano_rect PeanoView PeanoOne PeanoSucc.
  Definition peanoView_xO (p : positive) (_ : PeanoView p) : PeanoView (xO p) := peanoView (xO p).
  Definition peanoView_xI (p : positive) (_ : PeanoView p) : PeanoView (xI p) := peanoView (xI p).

  Definition switch_Eq (c c' : comparison) : comparison := match c' with Eq => c | Lt => Lt | Gt => Gt end.
  Definition mask2cmp (p : mask) : comparison := match p with IsNul => Eq | IsPos _ => Gt | IsNeg => Lt end.

  (** * As an ordered type *)

  Definition eq_equiv : Equivalence eq := @eq_equivalence positive.
  Lemma lt_strorder : StrictOrder lt. Admitted.
  Lemma lt_compat : Proper (eq ==> eq ==> iff) lt. Admitted.
  Lemma le_lteq n m : n <= m <-> n < m \/ n = m. Admitted.
  Definition eq_refl : forall x : t, eq x x := @Logic.eq_refl t.
  Definition eq_sym [x y : t] : eq x y -> eq y x := @Logic.eq_sym t x y.
  Definition eq_trans [x y z : t] : eq x y -> eq y z -> eq x z := @Logic.eq_trans t x y z.
End Pos.

Bind Scope positive_scope with Pos.t.

Notation "x + y" := (Pos.add x y) : positive_scope.
Notation "x - y" := (Pos.sub x y) : positive_scope.
Notation "x * y" := (Pos.mul x y) : positive_scope.
Notation "x ^ y" := (Pos.pow x y) : positive_scope.
Notation "x ?= y" := (Pos.compare x y) (at level 70, no associativity) : positive_scope.
Notation "x =? y" := (Pos.eqb x y) (at level 70, no associativity) : positive_scope.
Notation "x <=? y" := (Pos.leb x y) (at level 70, no associativity) : positive_scope.
Notation "x <? y" := (Pos.ltb x y) (at level 70, no associativity) : positive_scope.
Notation "x <= y" := (Pos.le x y) : positive_scope.
Notation "x < y" := (Pos.lt x y) : positive_scope.
Notation "x >= y" := (Pos.ge x y) : positive_scope.
Notation "x > y" := (Pos.gt x y) : positive_scope.
Notation "x <= y <= z" := (Pos.le x y /\ Pos.le y z) : positive_scope.
Notation "x <= y < z" := (Pos.le x y /\ Pos.lt y z) : positive_scope.
Notation "x < y <= z" := (Pos.lt x y /\ Pos.le y z) : positive_scope.
Notation "x < y < z" := (Pos.lt x y /\ Pos.lt y z) : positive_scope.
Notation "( p | q )" := (Pos.divide p q) (at level 0) : positive_scope.

(* Older names. *)
Notation nat_of_P := Pos.to_nat (only parsing).
Notation P_of_succ_nat := Pos.of_succ_nat (only parsing).
Notation Pplus := Pos.add (only parsing).
Notation Pminus := Pos.sub (only parsing).
Notation Pmult := Pos.mul (only parsing).
