(* Deciding the order on [nat]. Only [le_lt_dec] and [lt_eq_lt_dec] recurse, and both run natively. *)
Require Import Coq.Arith.PeanoNat Coq.Logic.Decidable.

Lemma not_le n m : ~ n <= m -> n > m. Admitted.
Lemma not_lt n m : ~ n < m -> n >= m. Admitted.
Lemma not_gt n m : ~ n > m -> n <= m. Admitted.
Lemma not_ge n m : ~ n >= m -> n < m. Admitted.
Lemma not_eq n m : n <> m -> n < m \/ m < n. Admitted.
Lemma dec_le n m : decidable (n <= m). Admitted.
Lemma dec_lt n m : decidable (n < m). Admitted.
Lemma leb_correct m n : m <= n -> (m <=? n) = true. Admitted.
Lemma leb_complete m n : (m <=? n) = true -> m <= n. Admitted.
Lemma leb_correct_conv m n : m < n -> (n <=? m) = false. Admitted.
Lemma leb_complete_conv m n : (n <=? m) = false -> m < n. Admitted.
Lemma nat_compare_eq n m : (n ?= m) = Eq -> n = m. Admitted.
Lemma nat_compare_Lt_lt n m : (n ?= m) = Lt -> n < m. Admitted.
Lemma nat_compare_Gt_gt n m : (n ?= m) = Gt -> n > m. Admitted.

Notation leb := Nat.leb (only parsing).

Definition zerop (n : nat) : {n = 0} + {0 < n} := match n with O => left eq_refl | S p => right (Nat.lt_0_succ p) end.

Fixpoint le_lt_dec (n m : nat) {struct n} : {n <= m} + {m < n} :=
  match n with
  | O => left (le_0_n m)
  | S p =>
    match m with
    | O => right (Nat.lt_0_succ p)
    | S q => match le_lt_dec p q with left below => left (le_n_S p q below) | right above => right (le_n_S (S q) p above) end
    end
  end.

Fixpoint lt_eq_lt_dec (n m : nat) {struct n} : {n < m} + {n = m} + {m < n} :=
  match n with
  | O => match m with O => inleft (right eq_refl) | S q => inleft (left (Nat.lt_0_succ q)) end
  | S p =>
    match m with
    | O => inright (Nat.lt_0_succ p)
    | S q =>
      match lt_eq_lt_dec p q with
      | inleft (left below) => inleft (left (le_n_S (S p) q below))
      | inleft (right same) => inleft (right (f_equal S same))
      | inright above => inright (le_n_S (S q) p above)
      end
    end
  end.

Definition gt_eq_gt_dec (n m : nat) : {m > n} + {n = m} + {n > m} := lt_eq_lt_dec n m.
Definition le_le_S_dec (n m : nat) : {n <= m} + {S m <= n} := le_lt_dec n m.
Definition le_gt_dec (n m : nat) : {n <= m} + {n > m} := le_lt_dec n m.

Definition le_ge_dec (n m : nat) : {n <= m} + {n >= m} :=
  match le_lt_dec n m with left below => left below | right above => right (Nat.lt_le_incl m n above) end.

Definition le_dec (n m : nat) : {n <= m} + {~ n <= m} :=
  match le_lt_dec n m with left below => left below | right above => right (proj1 (Nat.lt_nge m n) above) end.

Definition lt_dec (n m : nat) : {n < m} + {~ n < m} := le_dec (S n) m.
Definition gt_dec (n m : nat) : {n > m} + {~ n > m} := lt_dec m n.
Definition ge_dec (n m : nat) : {n >= m} + {~ n >= m} := le_dec m n.

Definition le_lt_eq_dec (n m : nat) (below : n <= m) : {n < m} + {n = m} :=
  match lt_eq_lt_dec n m with
  | inleft which => which
  | inright above => False_rec _ (proj1 (Nat.lt_nge m n) above below)
  end.

Definition nat_compare_alt (n m : nat) : comparison :=
  match lt_eq_lt_dec n m with inleft (left _) => Lt | inleft (right _) => Eq | inright _ => Gt end.
