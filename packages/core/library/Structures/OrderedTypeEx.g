(* The numbers as ordered types, under the older signature. *)
Require Import Coq.Structures.OrderedType Coq.ZArith.ZArith.

Local Definition certify [X : Type] [lt : X -> X -> Prop] [x y : X] [c : comparison]
  (spec : CompareSpec (x = y) (lt x y) (lt y x) c) : Compare lt eq x y :=
  match CompareSpec2Type spec with CompEqT _ _ same => EQ same | CompLtT _ _ less => LT less | CompGtT _ _ more => GT more end.

Module Nat_as_OT.
  Definition t := nat.
  Definition eq := @Logic.eq nat.
  Definition lt := Peano.lt.
  Definition eq_refl := @Logic.eq_refl t.
  Definition eq_sym := @Logic.eq_sym t.
  Definition eq_trans := @Logic.eq_trans t.
  Lemma lt_trans (x y z : t) : lt x y -> lt y z -> lt x z. Admitted.
  Lemma lt_not_eq (x y : t) : lt x y -> ~ eq x y. Admitted.
  Definition compare (x y : nat) : Compare lt eq x y := certify (lt := lt) (Nat.compare_spec x y).
  Definition eq_dec := Nat.eq_dec.
End Nat_as_OT.

Module Positive_as_OT.
  Definition t := positive.
  Definition eq := @Logic.eq positive.
  Definition lt := Pos.lt.
  Definition eq_refl := @Logic.eq_refl t.
  Definition eq_sym := @Logic.eq_sym t.
  Definition eq_trans := @Logic.eq_trans t.
  Lemma lt_trans (x y z : positive) : lt x y -> lt y z -> lt x z. Admitted.
  Lemma lt_not_eq (x y : t) : lt x y -> ~ eq x y. Admitted.
  Definition compare (x y : positive) : Compare lt eq x y := certify (lt := lt) (Pos.compare_spec x y).
  Definition eq_dec := Pos.eq_dec.
End Positive_as_OT.

Module N_as_OT.
  Definition t := N.
  Definition eq := @Logic.eq N.
  Definition lt := N.lt.
  Definition eq_refl := @Logic.eq_refl t.
  Definition eq_sym := @Logic.eq_sym t.
  Definition eq_trans := @Logic.eq_trans t.
  Lemma lt_trans (x y z : N) : lt x y -> lt y z -> lt x z. Admitted.
  Lemma lt_not_eq (x y : N) : lt x y -> ~ eq x y. Admitted.
  Definition compare (x y : N) : Compare lt eq x y := certify (lt := lt) (N.compare_spec x y).
  Definition eq_dec := N.eq_dec.
End N_as_OT.

Module Z_as_OT.
  Definition t := Z.
  Definition eq := @Logic.eq Z.
  Definition lt := Z.lt.
  Definition eq_refl := @Logic.eq_refl t.
  Definition eq_sym := @Logic.eq_sym t.
  Definition eq_trans := @Logic.eq_trans t.
  Lemma lt_trans (x y z : Z) : lt x y -> lt y z -> lt x z. Admitted.
  Lemma lt_not_eq (x y : Z) : lt x y -> ~ eq x y. Admitted.
  Definition compare (x y : Z) : Compare lt eq x y := certify (lt := lt) (Z.compare_spec x y).
  Definition eq_dec := Z.eq_dec.
End Z_as_OT.
