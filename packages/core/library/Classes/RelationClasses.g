(* The usual properties of relations, as classes. *)
Require Import Coq.Program.Basics Coq.Relations.Relation_Definitions.

Definition complement {A : Type} (R : relation A) : relation A := fun x y => R x y -> False.

Class Reflexive {A : Type} (R : relation A) : Prop := reflexivity : forall x, R x x.
Class Irreflexive {A : Type} (R : relation A) : Prop := irreflexivity : Reflexive (complement R).
Class Symmetric {A : Type} (R : relation A) : Prop := symmetry : forall {x y}, R x y -> R y x.
Class Asymmetric {A : Type} (R : relation A) : Prop := asymmetry : forall {x y}, R x y -> R y x -> False.
Class Transitive {A : Type} (R : relation A) : Prop := transitivity : forall {x y z}, R x y -> R y z -> R x z.
Class subrelation {A : Type} (R R' : relation A) : Prop := is_subrelation : forall {x y}, R x y -> R' x y.
Arguments irreflexivity {A R Irreflexive} [x] _ : rename.
Arguments symmetry {A R Symmetric} [x y] _.
Arguments asymmetry {A R Asymmetric} [x y] _ _.
Arguments transitivity {A R Transitive} [x y z] _ _.

Class PreOrder {A : Type} (R : relation A) : Prop :=
  { PreOrder_Reflexive :> Reflexive R | 2; PreOrder_Transitive :> Transitive R | 2 }.
Class StrictOrder {A : Type} (R : relation A) : Prop :=
  { StrictOrder_Irreflexive :> Irreflexive R; StrictOrder_Transitive :> Transitive R }.
Class PER {A : Type} (R : relation A) : Prop := { PER_Symmetric :> Symmetric R | 3; PER_Transitive :> Transitive R | 3 }.
Class Equivalence {A : Type} (R : relation A) : Prop :=
  { Equivalence_Reflexive :> Reflexive R; Equivalence_Symmetric :> Symmetric R; Equivalence_Transitive :> Transitive R }.
Arguments Build_PreOrder {A} R _ _.
Arguments Build_StrictOrder {A} R _ _.
Arguments Build_PER {A} R _ _.
Arguments Build_Equivalence {A} R _ _ _.

Class Antisymmetric (A : Type) (eqA : relation A) {equ : Equivalence eqA} (R : relation A) : Prop :=
  antisymmetry : forall {x y}, R x y -> R y x -> eqA x y.

Definition relation_equivalence {A : Type} : relation (relation A) := fun R S => forall x y, R x y <-> S x y.
Definition relation_conjunction {A : Type} (R R' : relation A) : relation A := fun x y => R x y /\ R' x y.
Definition relation_disjunction {A : Type} (R R' : relation A) : relation A := fun x y => R x y \/ R' x y.

Class PartialOrder {A : Type} (eqA : relation A) {equ : Equivalence eqA} (R : relation A) {preo : PreOrder R} : Prop :=
  partial_order_equivalence : relation_equivalence eqA (relation_conjunction R (flip R)).

#[global] Instance eq_Reflexive {A : Type} : Reflexive (@eq A) := @eq_refl A.
#[global] Instance eq_Symmetric {A : Type} : Symmetric (@eq A) := @eq_sym A.
#[global] Instance eq_Transitive {A : Type} : Transitive (@eq A) := @eq_trans A.
#[global] Instance eq_equivalence {A : Type} : Equivalence (@eq A) | 10 :=
  @Build_Equivalence A (@eq A) eq_Reflexive eq_Symmetric eq_Transitive.

#[global] Instance iff_Reflexive : Reflexive iff := iff_refl.
#[global] Instance iff_Symmetric : Symmetric iff := iff_sym.
#[global] Instance iff_Transitive : Transitive iff := iff_trans.
#[global] Instance iff_equivalence : Equivalence iff := @Build_Equivalence Prop iff iff_Reflexive iff_Symmetric iff_Transitive.
