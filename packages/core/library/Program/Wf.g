(* Well-founded recursion whose recursive calls take a subset type. *)
Require Import Coq.Program.Utils.

Definition Fix_F_sub (A : Type) (R : A -> A -> Prop) (P : A -> Type)
  (F_sub : forall x : A, (forall y : {y : A | R y x}, P (proj1_sig y)) -> P x) :=
  fix recurse (x : A) (r : Acc R x) {struct r} : P x :=
    F_sub x (fun y : {y : A | R y x} => recurse (proj1_sig y) (Acc_inv r (proj2_sig y))).

Definition Fix_sub (A : Type) (R : A -> A -> Prop) (Rwf : well_founded R) (P : A -> Type)
  (F_sub : forall x : A, (forall y : {y : A | R y x}, P (proj1_sig y)) -> P x) (x : A) : P x :=
  Fix_F_sub A R P F_sub x (Rwf x).

Definition MR [T M : Type] (R : M -> M -> Prop) (m : T -> M) (x y : T) : Prop := R (m x) (m y).

Definition measure_wf [T M : Type] [R : M -> M -> Prop] (wf : well_founded R) (m : T -> M) : well_founded (MR R m) :=
  fun a =>
    (fix pull_back (x : T) (access : Acc R (m x)) {struct access} : Acc (MR R m) x :=
       Acc_intro x (fun y smaller => pull_back y (Acc_inv access smaller))) a (wf (m a)).
