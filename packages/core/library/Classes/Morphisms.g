(* Functions that respect relations. *)
Require Import Coq.Program.Basics Coq.Relations.Relation_Definitions.
Require Export Coq.Classes.RelationClasses.

Class Proper {A : Type} (R : relation A) (m : A) : Prop := proper_prf : R m m.

Definition respectful {A B : Type} (R : relation A) (R' : relation B) : relation (A -> B) :=
  fun f g => forall x y, R x y -> R' (f x) (g y).
Definition pointwise_relation (A : Type) {B : Type} (R : relation B) : relation (A -> B) := fun f g => forall a, R (f a) (g a).
Definition forall_relation {A : Type} {P : A -> Type} (sig : forall a, relation (P a)) : relation (forall x, P x) :=
  fun f g => forall a, sig a (f a) (g a).

Declare Scope signature_scope.
Delimit Scope signature_scope with signature.
Arguments Proper {A}%type R%signature m.
Arguments respectful {A B}%type (R R')%signature _ _.
Arguments pointwise_relation A%type {B}%type R%signature _ _.
Arguments forall_relation {A P}%type sig%signature _ _.
Arguments Reflexive {A}%type R%signature.
Arguments Irreflexive {A}%type R%signature.
Arguments Symmetric {A}%type R%signature.
Arguments Transitive {A}%type R%signature.
Arguments StrictOrder {A}%type R%signature.
Arguments PER {A}%type R%signature.
Arguments Equivalence {A}%type R%signature.
Arguments subrelation {A}%type (R R')%signature.
Arguments relation_equivalence {A}%type (_ _)%signature.
Arguments relation_conjunction {A}%type (R R')%signature _ _.

Module Export ProperNotations.
  Notation "R ==> S" := (respectful R%signature S%signature) (at level 55, right associativity) : signature_scope.
  Notation "R ++> S" := (respectful R%signature S%signature) (at level 55, right associativity, only parsing) : signature_scope.
  Notation "R --> S" := (respectful (flip R%signature) S%signature) (at level 55, right associativity) : signature_scope.
End ProperNotations.
