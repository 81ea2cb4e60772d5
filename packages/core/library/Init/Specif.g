(* Values that carry evidence: subsets, dependent pairs and informative booleans. *)
Require Import Coq.Init.Notations Coq.Init.Logic Coq.Init.Datatypes.

Inductive sig [A : Type] (P : A -> Prop) : Type := exist (x : A) : P x -> sig P.
Inductive sig2 [A : Type] (P Q : A -> Prop) : Type := exist2 (x : A) : P x -> Q x -> sig2 P Q.
Inductive sigT [A : Type] (P : A -> Type) : Type := existT (x : A) : P x -> sigT P.
Inductive sigT2 [A : Type] (P Q : A -> Type) : Type := existT2 (x : A) : P x -> Q x -> sigT2 P Q.
Arguments sig [A]%type P%type.
Arguments sig2 [A]%type (P Q)%type.
Arguments sigT [A]%type P%type.
Arguments sigT2 [A]%type (P Q)%type.
Arguments sig_rect [A P] _ _ _.
Arguments sig_rec [A P] _ _ _.
Arguments sig_ind [A P] _ _ _.
Arguments sig2_rect [A P Q] _ _ _.
Arguments sig2_rec [A P Q] _ _ _.
Arguments sig2_ind [A P Q] _ _ _.
Arguments sigT_rect [A P] _ _ _.
Arguments sigT_rec [A P] _ _ _.
Arguments sigT_ind [A P] _ _ _.
Arguments sigT2_rect [A P Q] _ _ _.
Arguments sigT2_rec [A P Q] _ _ _.
Arguments sigT2_ind [A P Q] _ _ _.

Notation "{ x | P }" := (sig (fun x => P)) : type_scope.
Notation "{ x & P }" := (sigT (fun x => P)) : type_scope.
Notation "{ x | P & Q }" := (sig2 (fun x => P) (fun x => Q)) : type_scope.
Notation "{ x & P & Q }" := (sigT2 (fun x => P) (fun x => Q)) : type_scope.
Notation "{ x : A | P }" := (@sig A (fun x => P)) : type_scope.
Notation "{ x : A & P }" := (@sigT A (fun x => P)) : type_scope.
Notation "{ x : A | P & Q }" := (@sig2 A (fun x => P) (fun x => Q)) : type_scope.
Notation "{ x : A & P & Q }" := (@sigT2 A (fun x => P) (fun x => Q)) : type_scope.
Notation "{ ' pat | P }" := (sig (fun pat => P)) : type_scope.
Notation "{ ' pat & P }" := (sigT (fun pat => P)) : type_scope.
Notation "{ ' pat | P & Q }" := (sig2 (fun pat => P) (fun pat => Q)) : type_scope.
Notation "{ ' pat & P & Q }" := (sigT2 (fun pat => P) (fun pat => Q)) : type_scope.
Notation "{ ' pat : A | P }" := (@sig A (fun pat => P)) : type_scope.
Notation "{ ' pat : A & P }" := (@sigT A (fun pat => P)) : type_scope.
Notation "{ ' pat : A | P & Q }" := (@sig2 A (fun pat => P) (fun pat => Q)) : type_scope.
Notation "{ ' pat : A & P & Q }" := (@sigT2 A (fun pat => P) (fun pat => Q)) : type_scope.

(** * Projections *)

Definition proj1_sig [A : Type] [P : A -> Prop] (e : sig P) : A := match e with exist _ x _ => x end.
Definition proj2_sig [A : Type] [P : A -> Prop] (e : sig P) : P (proj1_sig e) :=
  match e return P (proj1_sig e) with exist _ _ holds => holds end.

Definition projT1 [A : Type] [P : A -> Type] (x : sigT P) : A := match x with existT _ index _ => index end.
Definition projT2 [A : Type] [P : A -> Type] (x : sigT P) : P (projT1 x) :=
  match x return P (projT1 x) with existT _ _ value => value end.

Definition sig_of_sig2 [A : Type] [P Q : A -> Prop] (X : sig2 P Q) : sig P :=
  exist P (match X with exist2 _ _ x _ _ => x end)
    (match X return P (match X with exist2 _ _ x _ _ => x end) with exist2 _ _ _ holds _ => holds end).
Definition proj3_sig [A : Type] [P Q : A -> Prop] (e : sig2 P Q) : Q (proj1_sig (sig_of_sig2 e)) :=
  match e return Q (proj1_sig (sig_of_sig2 e)) with exist2 _ _ _ _ holds => holds end.

Definition sigT_of_sigT2 [A : Type] [P Q : A -> Type] (X : sigT2 P Q) : sigT P :=
  existT P (match X with existT2 _ _ x _ _ => x end)
    (match X return P (match X with existT2 _ _ x _ _ => x end) with existT2 _ _ _ value _ => value end).
Definition projT3 [A : Type] [P Q : A -> Type] (e : sigT2 P Q) : Q (projT1 (sigT_of_sigT2 e)) :=
  match e return Q (projT1 (sigT_of_sigT2 e)) with existT2 _ _ _ _ value => value end.

Definition sig_of_sigT [A : Type] [P : A -> Prop] (X : sigT P) : sig P := exist P (projT1 X) (projT2 X).
Definition sigT_of_sig [A : Type] [P : A -> Prop] (X : sig P) : sigT P := existT P (proj1_sig X) (proj2_sig X).
Definition sig2_of_sigT2 [A : Type] [P Q : A -> Prop] (X : sigT2 P Q) : sig2 P Q :=
  let first := sigT_of_sigT2 X in exist2 P Q (projT1 first) (projT2 first) (projT3 X).
Definition sigT2_of_sig2 [A : Type] [P Q : A -> Prop] (X : sig2 P Q) : sigT2 P Q :=
  let first := sig_of_sig2 X in existT2 P Q (proj1_sig first) (proj2_sig first) (proj3_sig X).
Definition ex_of_sig [A : Type] [P : A -> Prop] (X : sig P) : ex P := ex_intro P (proj1_sig X) (proj2_sig X).
Definition sigT_of_prod [A B : Type] (p : A * B) : { _ : A & B } := existT (fun _ => B) (fst p) (snd p).
Definition prod_of_sigT [A B : Type] (s : { _ : A & B }) : A * B := (projT1 s, projT2 s).

Module SigTNotations.
  Notation "( x ; y )" := (existT _ x y) (at level 0).
  Notation "x .1" := (projT1 x) (at level 1, left associativity, format "x .1").
  Notation "x .2" := (projT2 x) (at level 1, left associativity, format "x .2").
End SigTNotations.

(** * Decisions *)

Inductive sumbool (A B : Prop) : Set := left : A -> sumbool A B | right : B -> sumbool A B.
Notation "{ A } + { B }" := (sumbool A B) : type_scope.
Arguments left {A B} _, [A] B _.
Arguments right {A B} _, A [B] _.
Arguments sumbool_rect [A B] P _ _ _.
Arguments sumbool_rec [A B] P _ _ _.
Arguments sumbool_ind [A B] P _ _ _.

Inductive sumor (A : Type) (B : Prop) : Type := inleft : A -> sumor A B | inright : B -> sumor A B.
Notation "A + { B }" := (sumor A B) : type_scope.
Arguments inleft {A B} _, [A] B _.
Arguments inright {A B} _, A [B] _.
Arguments sumor_rect [A B] P _ _ _.
Arguments sumor_rec [A B] P _ _ _.
Arguments sumor_ind [A B] P _ _ _.

(** * Choice, where the witnesses compute *)

Definition Choice [S S' : Set] [R : S -> S' -> Prop] (choose : forall x, {y | R x y}) : {f : S -> S' | forall z, R z (f z)} :=
  exist _ (fun x => proj1_sig (choose x)) (fun x => proj2_sig (choose x)).
Definition Choice2 [S S' : Set] [R' : S -> S' -> Set] (choose : forall x, {y : S' & R' x y}) :
  {f : S -> S' & forall z, R' z (f z)} := existT _ (fun x => projT1 (choose x)) (fun x => projT2 (choose x)).

Definition bool_choice [S : Set] [R1 R2 : S -> Prop] (decide : forall x, {R1 x} + {R2 x}) :
  {f : S -> bool | forall x, f x = true /\ R1 x \/ f x = false /\ R2 x} :=
  @Choice S bool (fun x b => b = true /\ R1 x \/ b = false /\ R2 x) (fun x =>
    match decide x with
    | left first => exist _ true (or_introl (conj eq_refl first))
    | right second => exist _ false (or_intror (conj eq_refl second))
    end).

Definition dependent_choice [X : Set] [R : X -> X -> Prop] (next : forall x, {y | R x y}) (x0 : X) :
  {f : nat -> X | f O = x0 /\ forall n, R (f n) (f (S n))} :=
  let walk := nat_rect (fun _ => X) x0 (fun _ x => proj1_sig (next x)) in
  exist _ walk (conj eq_refl (fun n => proj2_sig (next (walk n)))).

(** * Options, under their older names *)

Definition Exc (A : Type) := option A.
Definition value [A : Type] := @Some A.
Definition error {A : Type} := @None A.
Definition except [P : Set] := False_rec P.
Definition absurd_set [A : Prop] (C : Set) (holds : A) (refuted : ~ A) : C := False_rec C (refuted holds).
