(* The style of old contributions: Variables, explicit recursors, sumbool tests and long-form binders. *)
Require Export Arith.
Require Export Compare_dec.
Require Import EqNat Peano_dec List ZArith.

Section Binary_trees.

Variable A : Set.
Variable leA : A -> A -> Prop.
Hypothesis le_total : forall a b : A, {leA a b} + {leA b a}.
Hypothesis le_trans : forall a b c : A, leA a b -> leA b c -> leA a c.

Inductive heap : Set :=
  | Tip : heap
  | Fork : A -> heap -> heap -> heap.

Inductive bounded (a : A) : heap -> Prop :=
  | bounded_tip : bounded a Tip
  | bounded_fork : forall (b : A) (l r : heap), leA a b -> bounded a (Fork b l r).
Hint Resolve bounded_tip bounded_fork : core.

Remark bounded_weaken : forall (a b : A) (h : heap), leA a b -> bounded b h -> bounded a h.
Proof.
simple induction 2; intros; auto.
apply bounded_fork; apply le_trans with b; assumption.
Qed.

Definition size : heap -> nat := heap_rec (fun _ : heap => nat) 0 (fun _ _ (n : nat) _ (m : nat) => S (n + m)).

Fixpoint merge (h1 : heap) : heap -> heap :=
  fix merge_aux (h2 : heap) : heap :=
    match h1, h2 with
    | Tip, _ => h2
    | _, Tip => h1
    | Fork a l1 r1, Fork b l2 r2 =>
        match le_total a b with
        | left _ => Fork a (merge r1 h2) l1
        | right _ => Fork b (merge_aux r2) l2
        end
    end.

Fixpoint drain (n : nat) (h : heap) {struct n} : list A :=
  match n return (list A) with
  | O => nil (A:=A)
  | S p => match h with
           | Tip => nil (A:=A)
           | Fork a l r => a :: drain p (merge l r)
           end
  end.

Let single (a : A) := Fork a Tip Tip.

Definition heapsort (l : list A) : list A :=
  let h := list_rec (fun _ => heap) Tip (fun a _ r => merge (single a) r) l in drain (size h) h.

End Binary_trees.

Definition Ackermann : nat -> nat -> nat :=
  nat_rec (fun _ : nat => nat -> nat) S
    (fun (_ : nat) (f : nat -> nat) => nat_rec (fun _ : nat => nat) (f 1) (fun _ r : nat => f r)).

Definition sign (n m : nat) : nat :=
  match lt_eq_lt_dec n m with
  | inleft (left _) => 0
  | inleft (right _) => 1
  | inright _ => 2
  end.

Definition is_three (n : nat) := sumbool_rec (fun _ => bool) (fun _ => true) (fun _ => false) (eq_nat_dec n 3).

Inductive quotient (a b : nat) : Set := divex : forall q r : nat, a = q * b + r -> quotient a b.
Definition seven_by_two : quotient 7 2 := divex 7 2 3 1 (refl_equal 7).

Theorem plus_zero : forall n : nat, n = plus n 0.
Proof (fun n => nat_ind (fun k => k = k + 0) (refl_equal 0) (fun k (H : k = k + 0) => f_equal S H) n).

Definition main : list Z :=
  map Z_of_nat
    (heapsort nat le le_ge_dec (5 :: 3 :: 8 :: 1 :: 3 :: nil)
     ++ Ackermann 2 3 :: sign 2 2 :: sign 3 1 :: (if is_three 3 then mult 2 2 else pred 0)
     :: (if beq_nat 2 (minus 5 3) then 1 else 0) :: (let (q, r, _) := seven_by_two in q + r) :: nil).
