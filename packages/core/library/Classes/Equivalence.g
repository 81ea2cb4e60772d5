(* A notation for whichever equivalence a type has. *)
Require Import Coq.Relations.Relation_Definitions.
Require Export Coq.Classes.RelationClasses.

Definition equiv {A : Type} {R : relation A} {H : Equivalence R} : relation A := R.

Declare Scope equiv_scope.
Notation "x === y" := (equiv x y) (at level 70, no associativity) : equiv_scope.
Notation "x =/= y" := (complement equiv x y) (at level 70, no associativity) : equiv_scope.
