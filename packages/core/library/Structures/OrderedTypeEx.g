(* Numbers and text as ordered types, under the older signature. *)
Require Import Coq.Structures.OrderedType Coq.ZArith.ZArith.
Require Import Coq.Strings.Ascii Coq.Strings.String.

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

Module Ascii_as_OT.
  Definition t := Ascii.ascii.
  Definition eq := @Logic.eq Ascii.ascii.
  Definition lt (a b : Ascii.ascii) : Prop := (Ascii.N_of_ascii a < Ascii.N_of_ascii b)%N.
  Definition eq_refl := @Logic.eq_refl t.
  Definition eq_sym := @Logic.eq_sym t.
  Definition eq_trans := @Logic.eq_trans t.
  Lemma lt_trans (x y z : Ascii.ascii) : lt x y -> lt y z -> lt x z. Admitted.
  Lemma lt_not_eq (x y : Ascii.ascii) : lt x y -> x <> y. Admitted.
  Definition cmp := Ascii.compare.
  Lemma cmp_eq (a b : Ascii.ascii) : cmp a b = Eq <-> a = b. Admitted.
  Definition compare (a b : Ascii.ascii) : Compare lt eq a b :=
    match certify (lt := N.lt) (N.compare_spec (Ascii.N_of_ascii a) (Ascii.N_of_ascii b)) with
    | LT less => @LT _ lt eq a b less
    | EQ same => EQ (proj1 (cmp_eq a b) (proj2 (N.compare_eq_iff _ _) same))
    | GT more => @GT _ lt eq a b more
    end.
  Definition eq_dec (x y : Ascii.ascii) : {x = y} + {x <> y} := Ascii.ascii_dec x y.
End Ascii_as_OT.

Module String_as_OT.
  Definition t := string.
  Definition eq := @Logic.eq string.
  Inductive lts : string -> string -> Prop :=
  | lts_empty a s : lts EmptyString (String a s)
  | lts_tail a s1 s2 : lts s1 s2 -> lts (String a s1) (String a s2)
  | lts_head (a b : Ascii.ascii) s1 s2 : Ascii.nat_of_ascii a < Ascii.nat_of_ascii b -> lts (String a s1) (String b s2).
  Definition lt := lts.
  Definition eq_refl := @Logic.eq_refl t.
  Definition eq_sym := @Logic.eq_sym t.
  Definition eq_trans := @Logic.eq_trans t.
  Lemma lt_trans (x y z : t) : lt x y -> lt y z -> lt x z. Admitted.
  Lemma lt_not_eq (x y : t) : lt x y -> ~ eq x y. Admitted.
  Definition cmp := String.compare.
  Lemma cmp_eq (a b : string) : cmp a b = Eq <-> a = b. Admitted.
  Lemma cmp_lt (a b : string) : cmp a b = Lt <-> lt a b. Admitted.
  Lemma cmp_antisym (a b : string) : cmp a b = CompOpp (cmp b a). Admitted.
  Definition compare (a b : string) : Compare lt eq a b :=
    match cmp a b as order return cmp a b = order -> Compare lt eq a b with
    | Eq => fun same => EQ (proj1 (cmp_eq a b) same)
    | Lt => fun less => LT (proj1 (cmp_lt a b) less)
    | Gt => fun more => GT (proj1 (cmp_lt b a) (Logic.eq_trans (cmp_antisym b a) (f_equal CompOpp more)))
    end Logic.eq_refl.
  Definition eq_dec (x y : string) : {x = y} + {x <> y} := string_dec x y.
End String_as_OT.
