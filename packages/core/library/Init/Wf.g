(* Recursion along a well-founded relation: it is structural on the proof of accessibility. *)
Require Import Coq.Init.Notations Coq.Init.Logic Coq.Init.Datatypes.

Inductive Acc [A : Type] (R : A -> A -> Prop) (x : A) : Prop :=
  Acc_intro : (forall y : A, R y x -> Acc R y) -> Acc R x.
Arguments Acc_intro [A R] x _.
Arguments Acc_rect [A R] P _ [x] _.
Arguments Acc_rec [A R] P _ [x] _.
Arguments Acc_ind [A R] P _ [x] _.

(* The guard checker unfolds this to see that its result is a part of its argument. *)
Definition Acc_inv [A : Type] [R : A -> A -> Prop] [x : A] (access : Acc R x) : forall y : A, R y x -> Acc R y :=
  match access with Acc_intro _ below => below end.
Arguments Acc_inv [A R x] _ [y] _, [A R x] _ _ _.

Definition well_founded [A : Type] (R : A -> A -> Prop) : Prop := forall a : A, Acc R a.

Definition well_founded_induction_type [A : Type] [R : A -> A -> Prop] (Rwf : well_founded R) (P : A -> Type)
  (step : forall x : A, (forall y : A, R y x -> P y) -> P x) (a : A) : P a :=
  Acc_rect P (fun x _ recurse => step x recurse) (Rwf a).

Definition well_founded_induction [A : Type] [R : A -> A -> Prop] (Rwf : well_founded R) (P : A -> Set) :
  (forall x : A, (forall y : A, R y x -> P y) -> P x) -> forall a : A, P a := well_founded_induction_type Rwf P.

Definition well_founded_ind [A : Type] [R : A -> A -> Prop] (Rwf : well_founded R) (P : A -> Prop) :
  (forall x : A, (forall y : A, R y x -> P y) -> P x) -> forall a : A, P a := well_founded_induction_type Rwf P.

Definition Fix_F [A : Type] [R : A -> A -> Prop] (P : A -> Type) (F : forall x : A, (forall y : A, R y x -> P y) -> P x) :=
  fix Fix_F (x : A) (a : Acc R x) {struct a} : P x := F x (fun y smaller => Fix_F y (Acc_inv a smaller)).
Arguments Fix_F [A R] P F [x] a.

Definition Fix [A : Type] [R : A -> A -> Prop] (Rwf : well_founded R) (P : A -> Type)
  (F : forall x : A, (forall y : A, R y x -> P y) -> P x) (x : A) : P x := Fix_F P F (Rwf x).

Lemma Fix_eq [A : Type] [R : A -> A -> Prop] (Rwf : well_founded R) (P : A -> Type)
  (F : forall x : A, (forall y : A, R y x -> P y) -> P x) :
  (forall x (f g : forall y : A, R y x -> P y), (forall y (p : R y x), f y p = g y p) -> F x f = F x g) ->
  forall x : A, Fix Rwf P F x = F x (fun y _ => Fix Rwf P F y). Admitted.

Definition Fix_F_2 [A B : Type] [R : A * B -> A * B -> Prop] (P : A -> B -> Type)
  (F : forall x x', (forall y y', R (y, y') (x, x') -> P y y') -> P x x') :=
  fix Fix_F_2 (x : A) (x' : B) (a : Acc R (x, x')) {struct a} : P x x' :=
    F x x' (fun y y' smaller => Fix_F_2 y y' (Acc_inv a smaller)).
Arguments Fix_F_2 [A B R] P F [x x'] a.

Definition well_founded_induction_type_2 [A B : Type] [R : A * B -> A * B -> Prop] (P : A -> B -> Type)
  (Rwf : well_founded R) (step : forall x x', (forall y y', R (y, y') (x, x') -> P y y') -> P x x') a b : P a b :=
  Fix_F_2 P step (Rwf (a, b)).

(* Wraps an opaque proof in 2^n constructors, so that recursion on it computes that many steps. *)
Definition Acc_intro_generator [A : Type] [R : A -> A -> Prop] :=
  fix wrap (n : nat) (wf : well_founded R) {struct n} : well_founded R :=
    match n with
    | O => wf
    | S half => fun x => Acc_intro x (fun y _ => wrap half (wrap half wf) y)
    end.
