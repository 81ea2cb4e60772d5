(* The module [Z] as programs know it: the arithmetic, with its order, notations and facts. *)
Require Import Coq.Classes.Morphisms.
Require Export Coq.Numbers.BinNums Coq.PArith.BinPos Coq.PArith.Pnat Coq.ZArith.BinIntDef.
Require Import Coq.NArith.BinNat.

Local Open Scope Z_scope.

Module Z.
  Include Coq.ZArith.BinIntDef.Z.

  Definition eq := @Logic.eq Z.
  Definition lt (x y : Z) : Prop := compare x y = Lt.
  Definition gt (x y : Z) : Prop := compare x y = Gt.
  Definition le (x y : Z) : Prop := compare x y <> Gt.
  Definition ge (x y : Z) : Prop := compare x y <> Lt.

  Notation "- x" := (opp x) : Z_scope.
  Notation "x + y" := (add x y) : Z_scope.
  Notation "x - y" := (sub x y) : Z_scope.
  Notation "x * y" := (mul x y) : Z_scope.
  Notation "x ^ y" := (pow x y) : Z_scope.
  Notation "x / y" := (div x y) : Z_scope.
  Notation "x 'mod' y" := (modulo x y) (at level 40, no associativity) : Z_scope.
  Notation "x ?= y" := (compare x y) (at level 70, no associativity) : Z_scope.
  Notation "x =? y" := (eqb x y) (at level 70, no associativity) : Z_scope.
  Notation "x <=? y" := (leb x y) (at level 70, no associativity) : Z_scope.
  Notation "x <? y" := (ltb x y) (at level 70, no associativity) : Z_scope.
  Notation "x >=? y" := (geb x y) (at level 70, no associativity) : Z_scope.
  Notation "x >? y" := (gtb x y) (at level 70, no associativity) : Z_scope.
  Notation "x <= y" := (le x y) : Z_scope.
  Notation "x < y" := (lt x y) : Z_scope.
  Notation "x >= y" := (ge x y) : Z_scope.
  Notation "x > y" := (gt x y) : Z_scope.
  Notation "x <= y <= z" := (le x y /\ le y z) : Z_scope.
  Notation "x <= y < z" := (le x y /\ lt y z) : Z_scope.
  Notation "x < y <= z" := (lt x y /\ le y z) : Z_scope.
  Notation "x < y < z" := (lt x y /\ lt y z) : Z_scope.

  Definition Even (n : Z) : Prop := exists half, n = 2 * half.
  Definition Odd (n : Z) : Prop := exists half, n = 2 * half + 1.
  Definition divide (n m : Z) : Prop := exists factor, m = factor * n.

  Definition sqrt_up (n : Z) : Z := match compare 0 n with Lt => succ (sqrt (pred n)) | _ => 0 end.
  Definition log2_up (n : Z) : Z := match compare 1 n with Lt => succ (log2 (pred n)) | _ => 0 end.
  Definition ones (n : Z) : Z := pred (shiftl 1 n).
  Definition setbit (a n : Z) : Z := lor a (shiftl 1 n).
  Definition clearbit (a n : Z) : Z := ldiff a (shiftl 1 n).

  Definition lnot (a : Z) : Z := pred (opp a).
  Definition lcm (a b : Z) : Z := abs (a * (b / gcd a b)).
  Definition b2z (b : bool) : Z := if b then 1 else 0.

  (** * Facts about the order *)

  Lemma le_refl n : n <= n. Admitted.
  Lemma le_trans n m p : n <= m -> m <= p -> n <= p. Admitted.
  Lemma le_antisymm n m : n <= m -> m <= n -> n = m. Admitted.
  Lemma lt_irrefl n : ~ n < n. Admitted.
  Lemma lt_trans n m p : n < m -> m < p -> n < p. Admitted.
  Lemma le_lt_trans n m p : n <= m -> m < p -> n < p. Admitted.
  Lemma lt_le_trans n m p : n < m -> m <= p -> n < p. Admitted.
  Lemma lt_le_incl n m : n < m -> n <= m. Admitted.
  Lemma lt_eq_cases n m : n <= m <-> n < m \/ n = m. Admitted.
  Lemma lt_total n m : n < m \/ n = m \/ m < n. Admitted.
  Lemma lt_nge n m : n < m <-> ~ m <= n. Admitted.
  Lemma le_ngt n m : n <= m <-> ~ m < n. Admitted.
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
  Lemma mul_comm n m : n * m = m * n. Admitted.
  Lemma mul_assoc n m p : n * (m * p) = n * m * p. Admitted.
  Lemma mul_1_l n : 1 * n = n. Admitted.
  Lemma mul_1_r n : n * 1 = n. Admitted.
  Lemma mul_add_distr_l n m p : n * (m + p) = n * m + n * p. Admitted.
  Lemma mul_add_distr_r n m p : (n + m) * p = n * p + m * p. Admitted.
  Lemma pred_succ n : pred (succ n) = n. Admitted.

  Lemma add_0_l n : 0 + n = n. Admitted.
  Lemma add_0_r n : n + 0 = n. Admitted.
  Lemma sub_0_r n : n - 0 = n. Admitted.
  Lemma sub_diag n : n - n = 0. Admitted.
  Lemma mul_0_l n : 0 * n = 0. Admitted.
  Lemma mul_0_r n : n * 0 = 0. Admitted.
  Lemma mul_succ_l n m : succ n * m = n * m + m. Admitted.
  Lemma mul_succ_r n m : n * succ m = n * m + n. Admitted.
  Lemma pow_0_r n : n ^ 0 = 1. Admitted.
  Lemma lt_0_1 : 0 < 1. Admitted.
  Lemma lt_0_2 : 0 < 2. Admitted.
  Lemma lt_1_2 : 1 < 2. Admitted.
  Lemma le_0_1 : 0 <= 1. Admitted.
  Lemma lt_neq n m : n < m -> n <> m. Admitted.
  Lemma lt_asymm n m : n < m -> ~ m < n. Admitted.
  Lemma neq_sym (n m : Z) : n <> m -> m <> n. Admitted.
  Lemma eq_le_incl n m : n = m -> n <= m. Admitted.
  Lemma le_gt_cases n m : n <= m \/ m < n. Admitted.
  Lemma lt_ge_cases n m : n < m \/ m <= n. Admitted.
  Lemma le_ge_cases n m : n <= m \/ m <= n. Admitted.
  Lemma lt_trichotomy n m : n < m \/ n = m \/ m < n. Admitted.
  Lemma nle_gt n m : ~ n <= m <-> m < n. Admitted.
  Lemma nlt_ge n m : ~ n < m <-> m <= n. Admitted.
  Lemma le_succ_diag_r n : n <= succ n. Admitted.
  Lemma lt_lt_succ_r n m : n < m -> n < succ m. Admitted.
  Lemma le_le_succ_r n m : n <= m -> n <= succ m. Admitted.
  Lemma lt_succ_l n m : succ n < m -> n < m. Admitted.
  Lemma neq_succ_diag_l n : succ n <> n. Admitted.
  Lemma neq_succ_diag_r n : n <> succ n. Admitted.
  Lemma nle_succ_diag_l n : ~ succ n <= n. Admitted.
  Lemma le_pred_l n : pred n <= n. Admitted.
  Lemma add_le_mono n m p q : n <= m -> p <= q -> n + p <= m + q. Admitted.
  Lemma add_lt_mono n m p q : n < m -> p < q -> n + p < m + q. Admitted.
  Lemma add_le_mono_l n m p : n <= m <-> p + n <= p + m. Admitted.
  Lemma add_le_mono_r n m p : n <= m <-> n + p <= m + p. Admitted.
  Lemma add_lt_mono_l n m p : n < m <-> p + n < p + m. Admitted.
  Lemma add_lt_mono_r n m p : n < m <-> n + p < m + p. Admitted.
  Lemma add_cancel_l n m p : p + n = p + m <-> n = m. Admitted.
  Lemma add_nonneg_nonneg n m : 0 <= n -> 0 <= m -> 0 <= n + m. Admitted.
  Lemma add_pos_pos n m : 0 < n -> 0 < m -> 0 < n + m. Admitted.
  Lemma mul_pos_pos n m : 0 < n -> 0 < m -> 0 < n * m. Admitted.
  Lemma div_mod n m : m <> 0 -> n = m * (n / m) + n mod m. Admitted.
  Lemma div_lt n m : 0 < n -> 1 < m -> n / m < n. Admitted.
  Lemma div_1_r n : n / 1 = n. Admitted.
  Lemma div_mul n m : m <> 0 -> n * m / m = n. Admitted.
  Lemma mod_bound_pos n m : 0 <= n -> 0 < m -> 0 <= n mod m < m. Admitted.
  Lemma mod_same n : n <> 0 -> n mod n = 0. Admitted.
  Lemma mod_mod n m : m <> 0 -> (n mod m) mod m = n mod m. Admitted.
  Lemma even_spec n : even n = true <-> Even n. Admitted.
  Lemma odd_spec n : odd n = true <-> Odd n. Admitted.
  Lemma gcd_comm n m : gcd n m = gcd m n. Admitted.
  Lemma gcd_divide_l n m : divide (gcd n m) n. Admitted.
  Lemma gcd_divide_r n m : divide (gcd n m) m. Admitted.
  Lemma lt_wf floor : well_founded (fun n m => floor <= n < m). Admitted.
  Lemma gt_wf ceiling : well_founded (fun n m => m < n <= ceiling). Admitted.

  Lemma gt_lt n m : n > m -> m < n. Admitted.
  Lemma lt_gt n m : n < m -> m > n. Admitted.
  Lemma ge_le n m : n >= m -> m <= n. Admitted.
  Lemma le_ge n m : n <= m -> m >= n. Admitted.
  Lemma gtb_lt n m : (n >? m) = true <-> m < n. Admitted.
  Lemma geb_le n m : (n >=? m) = true <-> m <= n. Admitted.
  Lemma succ_pred n : succ (pred n) = n. Admitted.
  Lemma lt_pred_l n : pred n < n. Admitted.
  Lemma opp_involutive n : - - n = n. Admitted.
  Lemma opp_add_distr n m : - (n + m) = - n + - m. Admitted.
  Lemma add_opp_diag_r n : n + - n = 0. Admitted.
  Lemma sub_add n m : m - n + n = m. Admitted.
  Lemma mul_nonneg_nonneg n m : 0 <= n -> 0 <= m -> 0 <= n * m. Admitted.
  Lemma square_nonneg n : 0 <= n * n. Admitted.
  Lemma abs_nonneg n : 0 <= abs n. Admitted.
  Lemma abs_eq n : 0 <= n -> abs n = n. Admitted.
  Lemma pow_nonneg n m : 0 <= n -> 0 <= n ^ m. Admitted.
  Lemma pow_pos_nonneg n m : 0 < n -> 0 <= m -> 0 < n ^ m. Admitted.
  Lemma div_pos n m : 0 <= n -> 0 < m -> 0 <= n / m. Admitted.
  Lemma div_small n m : 0 <= n < m -> n / m = 0. Admitted.
  Lemma mod_small n m : 0 <= n < m -> n mod m = n. Admitted.
  Lemma mod_pos_bound n m : 0 < m -> 0 <= n mod m < m. Admitted.
  Lemma gcd_nonneg n m : 0 <= gcd n m. Admitted.
  Lemma sqrt_nonneg n : 0 <= sqrt n. Admitted.
  Lemma log2_nonneg n : 0 <= log2 n. Admitted.

  (** * Decisions *)

  Definition eqb_spec (x y : Z) : Bool.reflect (x = y) (x =? y) := Bool.iff_reflect _ _ (iff_sym (eqb_eq x y)).
  Definition leb_spec0 (x y : Z) : Bool.reflect (x <= y) (x <=? y) := Bool.iff_reflect _ _ (iff_sym (leb_le x y)).
  Definition ltb_spec0 (x y : Z) : Bool.reflect (x < y) (x <? y) := Bool.iff_reflect _ _ (iff_sym (ltb_lt x y)).

  Definition max_dec (n m : Z) : {max n m = n} + {max n m = m} :=
    match CompareSpec2Type (compare_spec n m) with
    | CompEqT _ _ same => right (max_r n m (proj2 (lt_eq_cases n m) (or_intror same)))
    | CompLtT _ _ less => right (max_r n m (lt_le_incl n m less))
    | CompGtT _ _ greater => left (max_l n m (lt_le_incl m n greater))
    end.

  Definition min_dec (n m : Z) : {min n m = n} + {min n m = m} :=
    match CompareSpec2Type (compare_spec n m) with
    | CompEqT _ _ same => left (min_l n m (proj2 (lt_eq_cases n m) (or_intror same)))
    | CompLtT _ _ less => left (min_l n m (lt_le_incl n m less))
    | CompGtT _ _ greater => right (min_r n m (lt_le_incl m n greater))
    end.

  Definition max_case_strong (n m : Z) (P : Z -> Type) (first : m <= n -> P n) (second : n <= m -> P m) : P (max n m) :=
    match max_dec n m with
    | left same => eq_rect_r P (first (eq_ind _ (fun top => m <= top) (le_max_r n m) n same)) same
    | right same => eq_rect_r P (second (eq_ind _ (fun top => n <= top) (le_max_l n m) m same)) same
    end.

  Definition min_case_strong (n m : Z) (P : Z -> Type) (first : n <= m -> P n) (second : m <= n -> P m) : P (min n m) :=
    match min_dec n m with
    | left same => eq_rect_r P (first (eq_ind _ (fun low => low <= m) (le_min_r n m) n same)) same
    | right same => eq_rect_r P (second (eq_ind _ (fun low => low <= n) (le_min_l n m) m same)) same
    end.

  Definition max_case (n m : Z) (P : Z -> Type) (first : P n) (second : P m) : P (max n m) :=
    max_case_strong n m P (fun _ => first) (fun _ => second).
  Definition min_case (n m : Z) (P : Z -> Type) (first : P n) (second : P m) : P (min n m) :=
    min_case_strong n m P (fun _ => first) (fun _ => second).

  Definition eq_dec (x y : Z) : {x = y} + {x <> y} :=
    let differ (a b : Z) (test : eqb a b = false) : {a = b} + {a <> b} := right (proj1 (eqb_neq a b) test) in
    let under (sign : positive -> Z) (p q : positive) (test : Pos.eqb p q = false -> eqb (sign p) (sign q) = false)
      : {sign p = sign q} + {sign p <> sign q} :=
      match Pos.eq_dec p q with
      | left same => left (f_equal sign same)
      | right other => differ (sign p) (sign q) (test (proj2 (Pos.eqb_neq p q) other))
      end in
    match x with
    | Z0 => match y with Z0 => left eq_refl | Zpos q => differ Z0 (Zpos q) eq_refl | Zneg q => differ Z0 (Zneg q) eq_refl end
    | Zpos p =>
      match y with
      | Z0 => differ (Zpos p) Z0 eq_refl
      | Zpos q => under Zpos p q (fun test => test)
      | Zneg q => differ (Zpos p) (Zneg q) eq_refl
      end
    | Zneg p =>
      match y with
      | Z0 => differ (Zneg p) Z0 eq_refl
      | Zpos q => differ (Zneg p) (Zpos q) eq_refl
      | Zneg q => under Zneg p q (fun test => test)
      end
    end.

  (** * As an ordered type *)

  Definition eq_equiv : Equivalence eq := @eq_equivalence Z.
  Lemma lt_strorder : StrictOrder lt. Admitted.
  Lemma lt_compat : Proper (eq ==> eq ==> iff) lt. Admitted.
  Lemma le_lteq n m : n <= m <-> n < m \/ n = m. Admitted.
  Definition eq_refl : forall x : t, eq x x := @Logic.eq_refl t.
  Definition eq_sym [x y : t] : eq x y -> eq y x := @Logic.eq_sym t x y.
  Definition eq_trans [x y z : t] : eq x y -> eq y z -> eq x z := @Logic.eq_trans t x y z.
End Z.

Bind Scope Z_scope with Z.t.

Notation "- x" := (Z.opp x) : Z_scope.
Notation "x ÷ y" := (Z.quot x y) (at level 40, left associativity) : Z_scope.
Notation "x + y" := (Z.add x y) : Z_scope.
Notation "x - y" := (Z.sub x y) : Z_scope.
Notation "x * y" := (Z.mul x y) : Z_scope.
Notation "x ^ y" := (Z.pow x y) : Z_scope.
Notation "x / y" := (Z.div x y) : Z_scope.
Notation "x 'mod' y" := (Z.modulo x y) (at level 40, no associativity) : Z_scope.
Notation "x ?= y" := (Z.compare x y) (at level 70, no associativity) : Z_scope.
Notation "x =? y" := (Z.eqb x y) (at level 70, no associativity) : Z_scope.
Notation "x <=? y" := (Z.leb x y) (at level 70, no associativity) : Z_scope.
Notation "x <? y" := (Z.ltb x y) (at level 70, no associativity) : Z_scope.
Notation "x >=? y" := (Z.geb x y) (at level 70, no associativity) : Z_scope.
Notation "x >? y" := (Z.gtb x y) (at level 70, no associativity) : Z_scope.
Notation "x <= y" := (Z.le x y) : Z_scope.
Notation "x < y" := (Z.lt x y) : Z_scope.
Notation "x >= y" := (Z.ge x y) : Z_scope.
Notation "x > y" := (Z.gt x y) : Z_scope.
Notation "x <= y <= z" := (Z.le x y /\ Z.le y z) : Z_scope.
Notation "x <= y < z" := (Z.le x y /\ Z.lt y z) : Z_scope.
Notation "x < y <= z" := (Z.lt x y /\ Z.le y z) : Z_scope.
Notation "x < y < z" := (Z.lt x y /\ Z.lt y z) : Z_scope.
Notation "( x | y )" := (Z.divide x y) (at level 0) : Z_scope.

Definition Zne (x y : Z) : Prop := x <> y.

Module Pos2Z.
  Lemma id p : Z.to_pos (Zpos p) = p. Admitted.
  Lemma inj p q : Zpos p = Zpos q -> p = q. Admitted.
  Lemma is_pos p : 0 < Zpos p. Admitted.
  Lemma is_nonneg p : 0 <= Zpos p. Admitted.
  Lemma neg_is_neg p : Zneg p < 0. Admitted.
End Pos2Z.

Module Z2Pos.
  Lemma id x : 0 < x -> Zpos (Z.to_pos x) = x. Admitted.
End Z2Pos.

(* Older names. *)
Notation Z_of_nat := Z.of_nat (only parsing).
Notation Z_of_N := Z.of_N (only parsing).
Notation Zplus := Z.add (only parsing).
Notation Zminus := Z.sub (only parsing).
Notation Zmult := Z.mul (only parsing).
Notation Zplus_comm := Z.add_comm (only parsing).
Notation Zplus_assoc := Z.add_assoc (only parsing).
Notation Zplus_0_l := Z.add_0_l (only parsing).
Notation Zplus_0_r := Z.add_0_r (only parsing).
Notation Zmult_comm := Z.mul_comm (only parsing).
Notation Zmult_assoc := Z.mul_assoc (only parsing).
