(* Certified style: functions that return their own specifications, by refine, Program and well-founded recursion. *)
From Coq Require Import Arith Lia List Permutation Program Sorted Wf_nat ZArith.
Import ListNotations.
Local Open Scope nat_scope.

Notation "'Yes'" := (left _ _).
Notation "'No'" := (right _ _).
Notation "'Reduce' x" := (if x then Yes else No) (at level 50).

Definition same : forall n m : nat, {n = m} + {n <> m}.
  refine (fix f (n m : nat) : {n = m} + {n <> m} :=
    match n, m with
    | O, O => Yes
    | S n', S m' => Reduce (f n' m')
    | _, _ => No
    end); congruence.
Defined.

Section Member.
  Variable A : Set.
  Variable A_eq_dec : forall x y : A, {x = y} + {x <> y}.

  Definition member : forall (x : A) (ls : list A), {In x ls} + {~ In x ls}.
    refine (fix f (x : A) (ls : list A) : {In x ls} + {~ In x ls} :=
      match ls with
      | nil => No
      | y :: rest => if A_eq_dec x y then Yes else Reduce (f x rest)
      end); simpl; intuition congruence.
  Defined.
End Member.

Fixpoint insert (x : nat) (l : list nat) :=
  match l with [] => [x] | y :: rest => if le_lt_dec x y then x :: l else y :: insert x rest end.

Lemma insert_permutes x l : Permutation (x :: l) (insert x l).
Proof.
  induction l as [|y l IH]; simpl; auto. destruct (le_lt_dec x y); auto.
  eapply perm_trans; [apply perm_swap | auto].
Qed.

Lemma insert_sorted x l : Sorted le l -> Sorted le (insert x l).
Proof.
  induction 1 as [|y l S IH H]; simpl; auto. destruct (le_lt_dec x y); auto.
  constructor; auto. destruct H; simpl; [|destruct (le_lt_dec x b)]; constructor; lia.
Qed.

Obligation Tactic := intros; subst; try (split; constructor).
Program Fixpoint sort (l : list nat) : { s | Sorted le s /\ Permutation l s } :=
  match l with
  | [] => []
  | x :: rest => insert x (sort rest)
  end.
Next Obligation. destruct (sort rest) as [s [S P]]. split; [now apply insert_sorted | eapply perm_trans; [|apply insert_permutes]; auto]. Defined.

Obligation Tactic := program_simpl.
Program Definition head (l : list nat | l <> []) : nat := match l with [] => ! | x :: _ => x end.

Program Definition divide (a : nat) (b : { b | b > 0 }) : { q | q * b <= a } := a / b.
Next Obligation. rewrite Nat.mul_comm. apply Nat.mul_div_le. lia. Qed.

Obligation Tactic := simpl; try discriminate; lia.
Program Definition examples := [head [4; 5]; proj1_sig (divide 17 5)].

Definition gcd : nat -> nat -> nat.
  refine (Fix lt_wf (fun _ => nat -> nat)
    (fun a recurse b => if Nat.eq_dec a 0 then b else recurse (b mod a) _ a)).
  now apply Nat.mod_upper_bound.
Defined.

Definition quicksort : list nat -> list nat.
Proof.
  refine (well_founded_induction (well_founded_ltof _ (@length nat)) (fun _ => list nat) (fun l =>
    match l with
    | [] => fun _ => []
    | pivot :: rest => fun recurse =>
      recurse (filter (fun x => x <? pivot) rest) _ ++ pivot :: recurse (filter (fun x => pivot <=? x) rest) _
    end)).
  all: unfold ltof; simpl; apply Nat.lt_succ_r; clear; induction rest; simpl; auto.
  all: match goal with |- context [if ?b then _ else _] => destruct b end; simpl; lia.
Defined.

Definition main : list Z :=
  map Z.of_nat
    (` (sort [3; 1; 2]) ++ examples ++ quicksort [5; 9; 1; 5; 0]
     ++ [gcd 12 18; if same 4 4 then 1 else 0; if member nat same 2 [1; 3] then 1 else 0]).
