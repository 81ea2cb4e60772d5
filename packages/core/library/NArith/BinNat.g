(* The module [N] as programs know it: the arithmetic, with its order, notations and facts. *)
Require Import Coq.Classes.Morphisms.
Require Export Coq.Numbers.BinNums Coq.NArith.BinNatDef.
Require Import Coq.PArith.BinPos.

Local Open Scope N_scope.

Module N.
  Include Coq.NArith.BinNatDef.N.

  Definition eq := @Logic.eq N.
  Definition lt (x y : N) : Prop := compare x y = Lt.
  Definition gt (x y : N) : Prop := compare x y = Gt.
  Definition le (x y : N) : Prop := compare x y <> Gt.
  Definition ge (x y : N) : Prop := compare x y <> Lt.

  Notation "x + y" := (add x y) : N_scope.
  Notation "x - y" := (sub x y) : N_scope.
  Notation "x * y" := (mul x y) : N_scope.
  Notation "x ^ y" := (pow x y) : N_scope.
  Notation "x / y" := (div x y) : N_scope.
  Notation "x 'mod' y" := (modulo x y) (at level 40, no associativity) : N_scope.
  Notation "x ?= y" := (compare x y) (at level 70, no associativity) : N_scope.
  Notation "x =? y" := (eqb x y) (at level 70, no associativity) : N_scope.
  Notation "x <=? y" := (leb x y) (at level 70, no associativity) : N_scope.
  Notation "x <? y" := (ltb x y) (at level 70, no associativity) : N_scope.
  Notation "x <= y" := (le x y) : N_scope.
  Notation "x < y" := (lt x y) : N_scope.
  Notation "x >= y" := (ge x y) : N_scope.
  Notation "x > y" := (gt x y) : N_scope.
  Notation "x <= y <= z" := (le x y /\ le y z) : N_scope.
  Notation "x <= y < z" := (le x y /\ lt y z) : N_scope.
  Notation "x < y <= z" := (lt x y /\ le y z) : N_scope.
  Notation "x < y < z" := (lt x y /\ lt y z) : N_scope.

  Definition Even (n : N) : Prop := exists half, n = 2 * half.
  Definition Odd (n : N) : Prop := exists half, n = 2 * half + 1.
  Definition divide (n m : N) : Prop := exists factor, m = factor * n.

  Definition sqrt_up (n : N) : N := match compare 0 n with Lt => succ (sqrt (pred n)) | _ => 0 end.
  Definition log2_up (n : N) : N := match compare 1 n with Lt => succ (log2 (pred n)) | _ => 0 end.
  Definition ones (n : N) : N := pred (shiftl 1 n).
  Definition setbit (a n : N) : N := lor a (shiftl 1 n).
  Definition clearbit (a n : N) : N := ldiff a (shiftl 1 n).

  Definition lnot (a n : N) : N := lxor a (ones n).
  Definition lcm (a b : N) : N := a * (b / gcd a b).
  Definition b2n (b : bool) : N := if b then 1 else 0.

  Definition peano_rect (P : N -> Type) (f0 : P 0) (f : forall n, P n -> P (succ n)) (n : N) : P n :=
    match n with
    | N0 => f0
    | Npos count => Pos.peano_rect (fun p => P (Npos p)) (f 0 f0) (fun p => f (Npos p)) count
    end.
  Definition peano_rec (P : N -> Set) := peano_rect P.
  Definition recursion {A : Type} := peano_rect (fun _ => A).

  Definition binary_rect (P : N -> Type) (f0 : P 0) (f2 : forall n, P n -> P (double n))
    (fS2 : forall n, P n -> P (succ_double n)) (n : N) : P n :=
    match n with
    | N0 => f0
    | Npos bits => positive_rect (fun p => P (Npos p)) (fun p => fS2 (Npos p)) (fun p => f2 (Npos p)) (fS2 0 f0) bits
    end.
  Definition binary_rec (P : N -> Set) := binary_rect P.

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
  Lemma add_sub n m : n + m - m = n. Admitted.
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
  Lemma neq_sym (n m : N) : n <> m -> m <> n. Admitted.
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

  Lemma le_0_l n : 0 <= n. Admitted.
  Lemma le_0_r n : n <= 0 <-> n = 0. Admitted.
  Lemma lt_0_succ n : 0 < succ n. Admitted.
  Lemma nlt_0_r n : ~ n < 0. Admitted.
  Lemma nle_succ_0 n : ~ succ n <= 0. Admitted.
  Lemma neq_succ_0 n : succ n <> 0. Admitted.
  Lemma neq_0_succ n : 0 <> succ n. Admitted.
  Lemma neq_0_lt_0 n : n <> 0 <-> 0 < n. Admitted.
  Lemma succ_pred n : n <> 0 -> succ (pred n) = n. Admitted.
  Lemma lt_pred_l n : n <> 0 -> pred n < n. Admitted.
  Lemma le_add_r n m : n <= n + m. Admitted.
  Lemma le_sub_l n m : n - m <= n. Admitted.
  Lemma sub_0_l n : 0 - n = 0. Admitted.
  Lemma sub_succ n m : succ n - succ m = n - m. Admitted.
  Lemma sub_lt n m : m <= n -> 0 < m -> n - m < n. Admitted.
  Lemma sub_add n m : n <= m -> m - n + n = m. Admitted.
  Lemma mul_le_mono n m p q : n <= m -> p <= q -> n * p <= m * q. Admitted.
  Lemma pow_succ_r' n m : n ^ succ m = n * n ^ m. Admitted.
  Lemma pow_add_r n m p : n ^ (m + p) = n ^ m * n ^ p. Admitted.
  Lemma pow_nonzero n m : n <> 0 -> n ^ m <> 0. Admitted.
  Lemma mod_upper_bound n m : m <> 0 -> n mod m < m. Admitted.
  Lemma mod_small n m : n < m -> n mod m = n. Admitted.
  Lemma mod_le n m : m <> 0 -> n mod m <= n. Admitted.
  Lemma div_small n m : n < m -> n / m = 0. Admitted.
  Lemma div_lt_upper_bound n m q : m <> 0 -> n < m * q -> n / m < q. Admitted.
  Lemma div2_div n : div2 n = n / 2. Admitted.
  Lemma lt_wf_0 : well_founded lt. Admitted.

  Lemma mod_lt n m : m <> 0 -> n mod m < m. Admitted.

  (** * Decisions *)

  Definition eqb_spec (x y : N) : Bool.reflect (x = y) (x =? y) := Bool.iff_reflect _ _ (iff_sym (eqb_eq x y)).
  Definition leb_spec0 (x y : N) : Bool.reflect (x <= y) (x <=? y) := Bool.iff_reflect _ _ (iff_sym (leb_le x y)).
  Definition ltb_spec0 (x y : N) : Bool.reflect (x < y) (x <? y) := Bool.iff_reflect _ _ (iff_sym (ltb_lt x y)).

  Definition max_dec (n m : N) : {max n m = n} + {max n m = m} :=
    match CompareSpec2Type (compare_spec n m) with
    | CompEqT _ _ same => right (max_r n m (proj2 (lt_eq_cases n m) (or_intror same)))
    | CompLtT _ _ less => right (max_r n m (lt_le_incl n m less))
    | CompGtT _ _ greater => left (max_l n m (lt_le_incl m n greater))
    end.

  Definition min_dec (n m : N) : {min n m = n} + {min n m = m} :=
    match CompareSpec2Type (compare_spec n m) with
    | CompEqT _ _ same => left (min_l n m (proj2 (lt_eq_cases n m) (or_intror same)))
    | CompLtT _ _ less => left (min_l n m (lt_le_incl n m less))
    | CompGtT _ _ greater => right (min_r n m (lt_le_incl m n greater))
    end.

  Definition max_case_strong (n m : N) (P : N -> Type) (first : m <= n -> P n) (second : n <= m -> P m) : P (max n m) :=
    match max_dec n m with
    | left same => eq_rect_r P (first (eq_ind _ (fun top => m <= top) (le_max_r n m) n same)) same
    | right same => eq_rect_r P (second (eq_ind _ (fun top => n <= top) (le_max_l n m) m same)) same
    end.

  Definition min_case_strong (n m : N) (P : N -> Type) (first : n <= m -> P n) (second : m <= n -> P m) : P (min n m) :=
    match min_dec n m with
    | left same => eq_rect_r P (first (eq_ind _ (fun low => low <= m) (le_min_r n m) n same)) same
    | right same => eq_rect_r P (second (eq_ind _ (fun low => low <= n) (le_min_l n m) m same)) same
    end.

  Definition max_case (n m : N) (P : N -> Type) (first : P n) (second : P m) : P (max n m) :=
    max_case_strong n m P (fun _ => first) (fun _ => second).
  Definition min_case (n m : N) (P : N -> Type) (first : P n) (second : P m) : P (min n m) :=
    min_case_strong n m P (fun _ => first) (fun _ => second).

  Definition eq_dec (n m : N) : {n = m} + {n <> m} :=
    let differ (a b : N) (test : eqb a b = false) : {a = b} + {a <> b} := right (proj1 (eqb_neq a b) test) in
    match n with
    | N0 => match m with N0 => left eq_refl | Npos q => differ N0 (Npos q) eq_refl end
    | Npos p =>
      match m with
      | N0 => differ (Npos p) N0 eq_refl
      | Npos q =>
        match Pos.eq_dec p q with
        | left same => left (f_equal Npos same)
        | right other => differ (Npos p) (Npos q) (proj2 (Pos.eqb_neq p q) other)
        end
      end
    end.

  Definition discr (n : N) : {p : positive | n = Npos p} + {n = 0} :=
    match n with N0 => inright eq_refl | Npos p => inleft (exist (fun q => Npos p = Npos q) p eq_refl) end.

  (** * As an ordered type *)

  Definition eq_equiv : Equivalence eq := @eq_equivalence N.
  Lemma lt_strorder : StrictOrder lt. Admitted.
  Lemma lt_compat : Proper (eq ==> eq ==> iff) lt. Admitted.
  Lemma le_lteq n m : n <= m <-> n < m \/ n = m. Admitted.
  Definition eq_refl : forall x : t, eq x x := @Logic.eq_refl t.
  Definition eq_sym [x y : t] : eq x y -> eq y x := @Logic.eq_sym t x y.
  Definition eq_trans [x y z : t] : eq x y -> eq y z -> eq x z := @Logic.eq_trans t x y z.
End N.

Bind Scope N_scope with N.t.

Notation "x + y" := (N.add x y) : N_scope.
Notation "x - y" := (N.sub x y) : N_scope.
Notation "x * y" := (N.mul x y) : N_scope.
Notation "x ^ y" := (N.pow x y) : N_scope.
Notation "x / y" := (N.div x y) : N_scope.
Notation "x 'mod' y" := (N.modulo x y) (at level 40, no associativity) : N_scope.
Notation "x ?= y" := (N.compare x y) (at level 70, no associativity) : N_scope.
Notation "x =? y" := (N.eqb x y) (at level 70, no associativity) : N_scope.
Notation "x <=? y" := (N.leb x y) (at level 70, no associativity) : N_scope.
Notation "x <? y" := (N.ltb x y) (at level 70, no associativity) : N_scope.
Notation "x <= y" := (N.le x y) : N_scope.
Notation "x < y" := (N.lt x y) : N_scope.
Notation "x >= y" := (N.ge x y) : N_scope.
Notation "x > y" := (N.gt x y) : N_scope.
Notation "x <= y <= z" := (N.le x y /\ N.le y z) : N_scope.
Notation "x <= y < z" := (N.le x y /\ N.lt y z) : N_scope.
Notation "x < y <= z" := (N.lt x y /\ N.le y z) : N_scope.
Notation "x < y < z" := (N.lt x y /\ N.lt y z) : N_scope.
Notation "( p | q )" := (N.divide p q) (at level 0) : N_scope.

(* Older names. *)
Notation nat_of_N := N.to_nat (only parsing).
Notation N_of_nat := N.of_nat (only parsing).
Notation Nplus := N.add (only parsing).
Notation Nminus := N.sub (only parsing).
Notation Nmult := N.mul (only parsing).

Definition N_rec_double (a : N) (P : N -> Set) (zero : P 0) (even : forall n, P n -> P (N.double n))
  (odd : forall n, P n -> P (N.succ_double n)) : P a := N.binary_rec P zero even odd a.
