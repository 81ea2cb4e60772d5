(* Vectors of bits, the least significant first. *)
Require Export Coq.Bool.Bool Coq.Bool.Sumbool.
Require Coq.Vectors.Vector.
Export Vector.VectorNotations.

Definition Bvector := Vector.t bool.
Definition Bnil := Vector.nil bool.
Definition Bcons := Vector.cons bool.
Definition Bvect_true := Vector.const true.
Definition Bvect_false := Vector.const false.

Definition Blow := @Vector.hd bool.
Definition Bhigh := @Vector.tl bool.
Definition Bsign := @Vector.last bool.

Definition Bneg := @Vector.map bool bool negb.
Definition BVand := @Vector.map2 bool bool bool andb.
Definition BVor := @Vector.map2 bool bool bool orb.
Definition BVxor := @Vector.map2 bool bool bool xorb.
Definition BVeq := @Vector.eqb bool eqb.

Definition BshiftL (n : nat) (bv : Bvector (S n)) (carry : bool) := Bcons carry n (Vector.shiftout bv).
Definition BshiftRl (n : nat) (bv : Bvector (S n)) (carry : bool) := Bhigh (S n) (Vector.shiftin carry bv).
Definition BshiftRa (n : nat) (bv : Bvector (S n)) := Bhigh (S n) (Vector.shiftrepeat bv).

Definition BshiftL_iter (n : nat) (bv : Bvector (S n)) : nat -> Bvector (S n) :=
  nat_rect _ bv (fun _ shifted => BshiftL n shifted false).
Definition BshiftRl_iter (n : nat) (bv : Bvector (S n)) : nat -> Bvector (S n) :=
  nat_rect _ bv (fun _ shifted => BshiftRl n shifted false).
Definition BshiftRa_iter (n : nat) (bv : Bvector (S n)) : nat -> Bvector (S n) := nat_rect _ bv (fun _ => BshiftRa n).

Declare Scope Bvector_scope.
Delimit Scope Bvector_scope with Bvector.
Open Scope Bvector_scope.
Notation "^~ x" := (Bneg _ x) (at level 35, right associativity) : Bvector_scope.
Notation "x ^& y" := (BVand _ x y) (at level 40, left associativity) : Bvector_scope.
Notation "x ^⊕ y" := (BVxor _ x y) (at level 45, left associativity) : Bvector_scope.
Notation "x ^| y" := (BVor _ x y) (at level 50, left associativity) : Bvector_scope.
Notation "x =? y" := (BVeq _ _ x y) (at level 70, no associativity) : Bvector_scope.
