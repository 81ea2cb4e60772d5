(* Binary relations and their usual properties. *)

Definition relation (A : Type) := A -> A -> Prop.

Definition reflexive (A : Type) (R : relation A) : Prop := forall x, R x x.
Definition symmetric (A : Type) (R : relation A) : Prop := forall x y, R x y -> R y x.
Definition transitive (A : Type) (R : relation A) : Prop := forall x y z, R x y -> R y z -> R x z.
Definition antisymmetric (A : Type) (R : relation A) : Prop := forall x y, R x y -> R y x -> x = y.
Definition equiv (A : Type) (R : relation A) : Prop := reflexive A R /\ transitive A R /\ symmetric A R.

Record preorder (A : Type) (R : relation A) : Prop := { preord_refl : reflexive A R; preord_trans : transitive A R }.
Record order (A : Type) (R : relation A) : Prop :=
  { ord_refl : reflexive A R; ord_trans : transitive A R; ord_antisym : antisymmetric A R }.
Record equivalence (A : Type) (R : relation A) : Prop :=
  { equiv_refl : reflexive A R; equiv_trans : transitive A R; equiv_sym : symmetric A R }.
Record PER (A : Type) (R : relation A) : Prop := { per_sym : symmetric A R; per_trans : transitive A R }.

Definition inclusion (A : Type) (R1 R2 : relation A) : Prop := forall x y, R1 x y -> R2 x y.
Definition same_relation (A : Type) (R1 R2 : relation A) : Prop := inclusion A R1 R2 /\ inclusion A R2 R1.
Definition commut (A : Type) (R1 R2 : relation A) : Prop :=
  forall x y, R1 y x -> forall z, R2 z y -> exists2 y', R2 y' x & R1 z y'.
