(* The module [Nat] as programs know it: the prelude's arithmetic, with facts and decisions. *)
Require Import Coq.Classes.Morphisms.
Require Coq.Bool.Bool Coq.Logic.Decidable.

Module Nat.
  Include Coq.Init.Nat.

  Definition eq := @Logic.eq nat.
  Definition le := Peano.le.
  Definition lt := Peano.lt.

  Definition Even (n : nat) : Prop := exists half, n = 2 * half.
  Definition Odd (n : nat) : Prop := exists half, n = 2 * half + 1.
  Definition divide (n m : nat) : Prop := exists factor, m = factor * n.

  Definition sqrt_up (n : nat) : nat := match compare 0 n with Lt => S (sqrt (pred n)) | _ => 0 end.
  Definition log2_up (n : nat) : nat := match compare 1 n with Lt => S (log2 (pred n)) | _ => 0 end.
  Definition ones (n : nat) : nat := pred (shiftl 1 n).
  Definition setbit (a n : nat) : nat := lor a (shiftl 1 n).
  Definition clearbit (a n : nat) : nat := ldiff a (shiftl 1 n).

  Definition lnot (a n : nat) : nat := lxor a (ones n).
  Definition lcm (a b : nat) : nat := a * (b / gcd a b).
  Definition b2n (b : bool) : nat := if b then 1 else 0.
  Definition recursion {A : Type} := nat_rect (fun _ => A).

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
  Lemma lt_succ_diag_r n : n < S n. Admitted.
  Lemma lt_succ_r n m : n < S m <-> n <= m. Admitted.
  Lemma le_succ_l n m : S n <= m <-> n < m. Admitted.
  Lemma succ_lt_mono n m : n < m <-> S n < S m. Admitted.
  Lemma succ_le_mono n m : n <= m <-> S n <= S m. Admitted.
  Lemma succ_inj n m : S n = S m -> n = m. Admitted.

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
  Lemma add_succ_l n m : S n + m = S (n + m). Admitted.
  Lemma add_succ_r n m : n + S m = S (n + m). Admitted.
  Lemma add_1_l n : 1 + n = S n. Admitted.
  Lemma add_1_r n : n + 1 = S n. Admitted.
  Lemma add_sub n m : n + m - m = n. Admitted.
  Lemma mul_comm n m : n * m = m * n. Admitted.
  Lemma mul_assoc n m p : n * (m * p) = n * m * p. Admitted.
  Lemma mul_1_l n : 1 * n = n. Admitted.
  Lemma mul_1_r n : n * 1 = n. Admitted.
  Lemma mul_add_distr_l n m p : n * (m + p) = n * m + n * p. Admitted.
  Lemma mul_add_distr_r n m p : (n + m) * p = n * p + m * p. Admitted.
  Lemma pred_succ n : pred (S n) = n. Admitted.

  Lemma add_0_l n : 0 + n = n. Admitted.
  Lemma add_0_r n : n + 0 = n. Admitted.
  Lemma sub_0_r n : n - 0 = n. Admitted.
  Lemma sub_diag n : n - n = 0. Admitted.
  Lemma mul_0_l n : 0 * n = 0. Admitted.
  Lemma mul_0_r n : n * 0 = 0. Admitted.
  Lemma mul_succ_l n m : S n * m = n * m + m. Admitted.
  Lemma mul_succ_r n m : n * S m = n * m + n. Admitted.
  Lemma pow_0_r n : n ^ 0 = 1. Admitted.
  Lemma lt_0_1 : 0 < 1. Admitted.
  Lemma lt_0_2 : 0 < 2. Admitted.
  Lemma lt_1_2 : 1 < 2. Admitted.
  Lemma le_0_1 : 0 <= 1. Admitted.
  Lemma lt_neq n m : n < m -> n <> m. Admitted.
  Lemma lt_asymm n m : n < m -> ~ m < n. Admitted.
  Lemma neq_sym (n m : nat) : n <> m -> m <> n. Admitted.
  Lemma eq_le_incl n m : n = m -> n <= m. Admitted.
  Lemma le_gt_cases n m : n <= m \/ m < n. Admitted.
  Lemma lt_ge_cases n m : n < m \/ m <= n. Admitted.
  Lemma le_ge_cases n m : n <= m \/ m <= n. Admitted.
  Lemma lt_trichotomy n m : n < m \/ n = m \/ m < n. Admitted.
  Lemma nle_gt n m : ~ n <= m <-> m < n. Admitted.
  Lemma nlt_ge n m : ~ n < m <-> m <= n. Admitted.
  Lemma le_succ_diag_r n : n <= S n. Admitted.
  Lemma lt_lt_succ_r n m : n < m -> n < S m. Admitted.
  Lemma le_le_succ_r n m : n <= m -> n <= S m. Admitted.
  Lemma lt_succ_l n m : S n < m -> n < m. Admitted.
  Lemma neq_succ_diag_l n : S n <> n. Admitted.
  Lemma neq_succ_diag_r n : n <> S n. Admitted.
  Lemma nle_succ_diag_l n : ~ S n <= n. Admitted.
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
  Lemma lt_0_succ n : 0 < S n. Admitted.
  Lemma nlt_0_r n : ~ n < 0. Admitted.
  Lemma nle_succ_0 n : ~ S n <= 0. Admitted.
  Lemma neq_succ_0 n : S n <> 0. Admitted.
  Lemma neq_0_succ n : 0 <> S n. Admitted.
  Lemma neq_0_lt_0 n : n <> 0 <-> 0 < n. Admitted.
  Lemma succ_pred n : n <> 0 -> S (pred n) = n. Admitted.
  Lemma lt_pred_l n : n <> 0 -> pred n < n. Admitted.
  Lemma le_add_r n m : n <= n + m. Admitted.
  Lemma le_sub_l n m : n - m <= n. Admitted.
  Lemma sub_0_l n : 0 - n = 0. Admitted.
  Lemma sub_succ n m : S n - S m = n - m. Admitted.
  Lemma sub_lt n m : m <= n -> 0 < m -> n - m < n. Admitted.
  Lemma sub_add n m : n <= m -> m - n + n = m. Admitted.
  Lemma mul_le_mono n m p q : n <= m -> p <= q -> n * p <= m * q. Admitted.
  Lemma pow_succ_r' n m : n ^ S m = n * n ^ m. Admitted.
  Lemma pow_add_r n m p : n ^ (m + p) = n ^ m * n ^ p. Admitted.
  Lemma pow_nonzero n m : n <> 0 -> n ^ m <> 0. Admitted.
  Lemma mod_upper_bound n m : m <> 0 -> n mod m < m. Admitted.
  Lemma mod_small n m : n < m -> n mod m = n. Admitted.
  Lemma mod_le n m : m <> 0 -> n mod m <= n. Admitted.
  Lemma div_small n m : n < m -> n / m = 0. Admitted.
  Lemma div_lt_upper_bound n m q : m <> 0 -> n < m * q -> n / m < q. Admitted.
  Lemma div2_div n : div2 n = n / 2. Admitted.
  Lemma lt_wf_0 : well_founded lt. Admitted.

  Lemma le_add_l n m : n <= m + n. Admitted.
  Lemma sub_1_r n : n - 1 = pred n. Admitted.
  Lemma sub_add_distr n m p : n - (m + p) = n - m - p. Admitted.
  Lemma add_sub_assoc n m p : p <= m -> n + (m - p) = n + m - p. Admitted.
  Lemma sub_0_le n m : n - m = 0 <-> n <= m. Admitted.
  Lemma sub_gt n m : m < n -> n - m <> 0. Admitted.
  Lemma pred_le_mono n m : n <= m -> pred n <= pred m. Admitted.
  Lemma succ_inj_wd n m : S n = S m <-> n = m. Admitted.
  Lemma add_succ_comm n m : S n + m = n + S m. Admitted.
  Lemma lt_add_pos_r n m : 0 < n -> m < m + n. Admitted.
  Lemma mul_le_mono_l n m p : n <= m -> p * n <= p * m. Admitted.
  Lemma div_mod_eq n m : n = m * (n / m) + n mod m. Admitted.
  Lemma max_0_l n : max 0 n = n. Admitted.
  Lemma max_0_r n : max n 0 = n. Admitted.
  Lemma max_assoc n m p : max n (max m p) = max (max n m) p. Admitted.
  Lemma max_id n : max n n = n. Admitted.
  Lemma min_id n : min n n = n. Admitted.
  Lemma succ_max_distr n m : S (max n m) = max (S n) (S m). Admitted.
  Lemma even_succ n : even (S n) = odd n. Admitted.
  Lemma odd_succ n : odd (S n) = even n. Admitted.
  Lemma lt_div2 n : 0 < n -> div2 n < n. Admitted.
  Lemma div2_decr n m : n <= S m -> div2 n <= m. Admitted.
  Lemma Even_or_Odd n : Even n \/ Odd n. Admitted.
  Lemma tail_add_spec n m : tail_add n m = n + m. Admitted.

  (** * Decisions *)

  Definition eqb_spec (x y : nat) : Bool.reflect (x = y) (x =? y) := Bool.iff_reflect _ _ (iff_sym (eqb_eq x y)).
  Definition leb_spec0 (x y : nat) : Bool.reflect (x <= y) (x <=? y) := Bool.iff_reflect _ _ (iff_sym (leb_le x y)).
  Definition ltb_spec0 (x y : nat) : Bool.reflect (x < y) (x <? y) := Bool.iff_reflect _ _ (iff_sym (ltb_lt x y)).

  Definition max_dec (n m : nat) : {max n m = n} + {max n m = m} :=
    match CompareSpec2Type (compare_spec n m) with
    | CompEqT _ _ same => right (max_r n m (proj2 (lt_eq_cases n m) (or_intror same)))
    | CompLtT _ _ less => right (max_r n m (lt_le_incl n m less))
    | CompGtT _ _ greater => left (max_l n m (lt_le_incl m n greater))
    end.

  Definition min_dec (n m : nat) : {min n m = n} + {min n m = m} :=
    match CompareSpec2Type (compare_spec n m) with
    | CompEqT _ _ same => left (min_l n m (proj2 (lt_eq_cases n m) (or_intror same)))
    | CompLtT _ _ less => left (min_l n m (lt_le_incl n m less))
    | CompGtT _ _ greater => right (min_r n m (lt_le_incl m n greater))
    end.

  Definition max_case_strong (n m : nat) (P : nat -> Type) (first : m <= n -> P n) (second : n <= m -> P m) : P (max n m) :=
    match max_dec n m with
    | left same => eq_rect_r P (first (eq_ind _ (fun top => m <= top) (le_max_r n m) n same)) same
    | right same => eq_rect_r P (second (eq_ind _ (fun top => n <= top) (le_max_l n m) m same)) same
    end.

  Definition min_case_strong (n m : nat) (P : nat -> Type) (first : n <= m -> P n) (second : m <= n -> P m) : P (min n m) :=
    match min_dec n m with
    | left same => eq_rect_r P (first (eq_ind _ (fun low => low <= m) (le_min_r n m) n same)) same
    | right same => eq_rect_r P (second (eq_ind _ (fun low => low <= n) (le_min_l n m) m same)) same
    end.

  Definition max_case (n m : nat) (P : nat -> Type) (first : P n) (second : P m) : P (max n m) :=
    max_case_strong n m P (fun _ => first) (fun _ => second).
  Definition min_case (n m : nat) (P : nat -> Type) (first : P n) (second : P m) : P (min n m) :=
    min_case_strong n m P (fun _ => first) (fun _ => second).

  Fixpoint eq_dec (n m : nat) {struct n} : {n = m} + {n <> m} :=
    match n with
    | O => match m with O => left eq_refl | S q => right (O_S q) end
    | S p =>
      match m with
      | O => right (neq_succ_0 p)
      | S q => match eq_dec p q with left same => left (f_equal S same) | right differ => right (not_eq_S p q differ) end
      end
    end.

  (** * Parity, with the half *)

  Definition EvenT (n : nat) : Set := {half | n = 2 * half}.
  Definition OddT (n : nat) : Set := {half | n = 2 * half + 1}.

  Lemma Even_double n : Even n -> n = double (div2 n). Admitted.
  Lemma Odd_double n : Odd n -> n = S (double (div2 n)). Admitted.
  Lemma double_twice n : double n = 2 * n. Admitted.
  Lemma Even_succ n : Even (S n) <-> Odd n. Admitted.
  Lemma Odd_succ n : Odd (S n) <-> Even n. Admitted.
  Lemma EvenT_Even n : EvenT n -> Even n. Admitted.
  Lemma OddT_Odd n : OddT n -> Odd n. Admitted.

  Definition Even_Odd_dec (n : nat) : {Even n} + {Odd n} :=
    match even n as parity return even n = parity -> {Even n} + {Odd n} with
    | true => fun is_even => left (proj1 (even_spec n) is_even)
    | false => fun not_even => right (proj1 (odd_spec n) (f_equal negb not_even))
    end eq_refl.

  Lemma Even_EvenT n (is_even : Even n) : EvenT n.
  Proof (exist _ (div2 n) (eq_trans (Even_double n is_even) (double_twice _))).
  Lemma Odd_OddT n (is_odd : Odd n) : OddT n.
  Proof (exist _ (div2 n) (eq_trans (Odd_double n is_odd) (eq_trans (f_equal S (double_twice _)) (eq_sym (add_1_r _))))).
  Lemma even_EvenT n (is_even : even n = true) : EvenT n. Proof (Even_EvenT n (proj1 (even_spec n) is_even)).
  Lemma odd_OddT n (is_odd : odd n = true) : OddT n. Proof (Odd_OddT n (proj1 (odd_spec n) is_odd)).
  Lemma EvenT_0 : EvenT 0. Proof (even_EvenT 0 eq_refl).
  Lemma OddT_1 : OddT 1. Proof (odd_OddT 1 eq_refl).
  Lemma EvenT_2 n (half : EvenT n) : EvenT (S (S n)). Proof (even_EvenT (S (S n)) (proj2 (even_spec n) (EvenT_Even n half))).
  Lemma OddT_2 n (half : OddT n) : OddT (S (S n)). Proof (odd_OddT (S (S n)) (proj2 (odd_spec n) (OddT_Odd n half))).
  Lemma EvenT_S_OddT n (half : EvenT (S n)) : OddT n. Proof (Odd_OddT n (proj1 (Even_succ n) (EvenT_Even _ half))).
  Lemma OddT_S_EvenT n (half : OddT (S n)) : EvenT n. Proof (Even_EvenT n (proj1 (Odd_succ n) (OddT_Odd _ half))).
  Lemma EvenT_OddT_dec n : EvenT n + OddT n.
  Proof (match Even_Odd_dec n with left is_even => inl (Even_EvenT n is_even) | right is_odd => inr (Odd_OddT n is_odd) end).

  (** * As an ordered type *)

  Definition eq_equiv : Equivalence eq := @eq_equivalence nat.
  Lemma lt_strorder : StrictOrder lt. Admitted.
  Lemma lt_compat : Proper (eq ==> eq ==> iff) lt. Admitted.
  Lemma le_lteq n m : n <= m <-> n < m \/ n = m. Admitted.
  Definition eq_refl : forall x : t, eq x x := @Logic.eq_refl t.
  Definition eq_sym [x y : t] : eq x y -> eq y x := @Logic.eq_sym t x y.
  Definition eq_trans [x y z : t] : eq x y -> eq y z -> eq x z := @Logic.eq_trans t x y z.
End Nat.

Bind Scope nat_scope with Nat.t.

Notation "x / y" := (Nat.div x y) : nat_scope.
Notation "x ^ y" := (Nat.pow x y) : nat_scope.
Notation "x 'mod' y" := (Nat.modulo x y) (at level 40, no associativity) : nat_scope.
Notation "x =? y" := (Nat.eqb x y) (at level 70) : nat_scope.
Notation "x <=? y" := (Nat.leb x y) (at level 70) : nat_scope.
Notation "x <? y" := (Nat.ltb x y) (at level 70) : nat_scope.
Notation "x ?= y" := (Nat.compare x y) (at level 70) : nat_scope.
