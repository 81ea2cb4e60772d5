(* The order on natural numbers, and the arithmetic notations that the prelude opens. *)
Require Import Coq.Init.Notations Coq.Init.Logic Coq.Init.Datatypes.
Require Coq.Init.Nat.

Open Scope nat_scope.

Notation pred := Nat.pred (only parsing).
Notation plus := Nat.add (only parsing).
Notation minus := Nat.sub (only parsing).
Notation mult := Nat.mul (only parsing).
Notation min := Nat.min (only parsing).
Notation max := Nat.max (only parsing).

Notation "x + y" := (Nat.add x y) : nat_scope.
Notation "x - y" := (Nat.sub x y) : nat_scope.
Notation "x * y" := (Nat.mul x y) : nat_scope.

Inductive le (n : nat) : nat -> Prop := le_n : le n n | le_S (m : nat) : le n m -> le n (S m).
Definition lt (n m : nat) : Prop := le (S n) m.
Definition ge (n m : nat) : Prop := le m n.
Definition gt (n m : nat) : Prop := lt m n.

Notation "x <= y" := (le x y) : nat_scope.
Notation "x < y" := (lt x y) : nat_scope.
Notation "x >= y" := (ge x y) : nat_scope.
Notation "x > y" := (gt x y) : nat_scope.
Notation "x <= y <= z" := (x <= y /\ y <= z) : nat_scope.
Notation "x <= y < z" := (x <= y /\ y < z) : nat_scope.
Notation "x < y <= z" := (x < y /\ y <= z) : nat_scope.
Notation "x < y < z" := (x < y /\ y < z) : nat_scope.

Definition IsSucc (n : nat) : Prop := match n with O => False | S _ => True end.

Definition f_equal_nat := @f_equal nat.
Definition f_equal2_nat := @f_equal2 nat nat.
Definition eq_S := @f_equal nat nat S.
Definition f_equal_pred := @f_equal nat nat Nat.pred.
Definition f_equal2_plus := @f_equal2 nat nat nat Nat.add.
Definition f_equal2_mult := @f_equal2 nat nat nat Nat.mul.
Definition eq_add_S (n m : nat) (same : S n = S m) : n = m := f_equal Nat.pred same.

Lemma pred_Sn n : n = Nat.pred (S n). Admitted.
Lemma not_eq_S n m : n <> m -> S n <> S m. Admitted.
Lemma O_S n : O <> S n. Admitted.
Lemma n_Sn n : n <> S n. Admitted.
Lemma plus_n_O n : n = n + O. Admitted.
Lemma plus_O_n n : O + n = n. Admitted.
Lemma plus_n_Sm n m : S (n + m) = n + S m. Admitted.
Lemma plus_Sn_m n m : S n + m = S (n + m). Admitted.
Lemma mult_n_O n : O = n * O. Admitted.
Lemma mult_n_Sm n m : n * m + n = n * S m. Admitted.
Lemma le_0_n n : O <= n. Admitted.
Lemma le_n_S n m : n <= m -> S n <= S m. Admitted.
Lemma le_S_n n m : S n <= S m -> n <= m. Admitted.
Lemma le_pred n m : n <= m -> Nat.pred n <= Nat.pred m. Admitted.
Lemma max_l n m : m <= n -> Nat.max n m = n. Admitted.
Lemma max_r n m : n <= m -> Nat.max n m = m. Admitted.
Lemma min_l n m : n <= m -> Nat.min n m = n. Admitted.
Lemma min_r n m : m <= n -> Nat.min n m = m. Admitted.
Lemma nat_case (n : nat) (P : nat -> Prop) : P O -> (forall m, P (S m)) -> P n. Admitted.
Lemma nat_double_ind (R : nat -> nat -> Prop) :
  (forall n, R O n) -> (forall n, R (S n) O) -> (forall n m, R n m -> R (S n) (S m)) -> forall n m, R n m. Admitted.
