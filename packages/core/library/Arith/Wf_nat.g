(* Recursion on a measure. The proofs of accessibility are transparent, so that such recursion computes in types too. *)
Require Import Coq.Arith.PeanoNat.

Definition ltof (A : Type) (f : A -> nat) (a b : A) : Prop := f a < f b.
Definition gtof (A : Type) (f : A -> nat) (a b : A) : Prop := f b > f a.

Definition well_founded_lt_compat (A : Type) (f : A -> nat) (R : A -> A -> Prop)
  (H_compat : forall x y, R x y -> f x < f y) : well_founded R :=
  fun start =>
    (fix within (bound : nat) : forall a, f a < bound -> Acc R a :=
       match bound with
       | O => fun a below => False_ind _ (Nat.nlt_0_r (f a) below)
       | S lower => fun a below =>
         Acc_intro a (fun b smaller => within lower b (Nat.lt_le_trans _ _ _ (H_compat b a smaller) (le_S_n _ _ below)))
       end) (S (f start)) start (le_n _).

Definition well_founded_ltof (A : Type) (f : A -> nat) : well_founded (ltof A f) :=
  well_founded_lt_compat A f (ltof A f) (fun _ _ smaller => smaller).
Definition well_founded_gtof (A : Type) (f : A -> nat) : well_founded (gtof A f) := well_founded_ltof A f.
Definition lt_wf : well_founded lt := well_founded_ltof nat (fun n => n).

Definition induction_ltof2 (A : Type) (f : A -> nat) (P : A -> Type) :
  (forall x, (forall y, ltof A f y x -> P y) -> P x) -> forall a, P a :=
  well_founded_induction_type (well_founded_ltof A f) P.
Definition induction_gtof2 (A : Type) (f : A -> nat) (P : A -> Type) :
  (forall x, (forall y, gtof A f y x -> P y) -> P x) -> forall a, P a := induction_ltof2 A f P.
Definition induction_ltof1 := induction_ltof2.
Definition induction_gtof1 := induction_gtof2.

Definition lt_wf_rect (n : nat) (P : nat -> Type) (step : forall n, (forall m, m < n -> P m) -> P n) : P n :=
  induction_ltof2 nat (fun m => m) P step n.
Definition lt_wf_rec (n : nat) (P : nat -> Set) : (forall n, (forall m, m < n -> P m) -> P n) -> P n := lt_wf_rect n P.
Definition gt_wf_rect (n : nat) (P : nat -> Type) : (forall n, (forall m, n > m -> P m) -> P n) -> P n := lt_wf_rect n P.
Definition gt_wf_rec (n : nat) (P : nat -> Set) : (forall n, (forall m, n > m -> P m) -> P n) -> P n := lt_wf_rect n P.
Definition lt_wf_rect1 := lt_wf_rect.
Definition lt_wf_rec1 := lt_wf_rec.

Notation iter_nat n A f x := (nat_rect (fun _ => A) x (fun _ => f) n) (only parsing).

Lemma lt_wf_ind n (P : nat -> Prop) : (forall n, (forall m, m < n -> P m) -> P n) -> P n. Admitted.

Definition lt_wf_double_rect (P : nat -> nat -> Type)
  (step : forall n m, (forall p q, p < n -> P p q) -> (forall p, p < m -> P n p) -> P n m) (n : nat) : forall m, P n m :=
  lt_wf_rect n (fun n => forall m, P n m) (fun n rows m =>
    lt_wf_rect m (P n) (fun m => step n m (fun p q below => rows p below q))).
Definition lt_wf_double_rec (P : nat -> nat -> Set) := lt_wf_double_rect P.
