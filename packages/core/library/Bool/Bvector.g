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
