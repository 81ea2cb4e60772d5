(* The order in which false is below true. *)
Require Export Coq.Bool.Bool.
Require Coq.Classes.Morphisms.

Lemma lt_trichotomy (b1 b2 : bool) : {Bool.lt b1 b2} + {b1 = b2} + {Bool.lt b2 b1}.
Proof (
  match b1, b2 with
  | false, true => inleft (left eq_refl)
  | true, false => inright eq_refl
  | _, _ => inleft (right eq_refl)
  end).

Lemma le_lteq_dec (b1 b2 : bool) (below : Bool.le b1 b2) : {Bool.lt b1 b2} + {b1 = b2}.
Proof (
  match lt_trichotomy b1 b2 with
  | inleft which => which
  | inright above => False_rec _ ltac:(destruct b1, b2; easy)
  end).

Module BoolOrd.
  Definition t := bool.
  Definition eq := @Logic.eq bool.
  Definition eqb := Bool.eqb.
  Definition eq_dec := bool_dec.
  Definition lt := Bool.lt.
  Definition le := Bool.le.
  Definition compare := Bool.compare.

  Lemma eq_equiv : RelationClasses.Equivalence eq. Admitted.
  Lemma lt_strorder : RelationClasses.StrictOrder lt. Admitted.
  Lemma lt_compat : Morphisms.Proper (Morphisms.respectful eq (Morphisms.respectful eq iff)) lt. Admitted.
  Lemma le_lteq b1 b2 : le b1 b2 <-> lt b1 b2 \/ b1 = b2. Admitted.
  Lemma compare_spec b1 b2 : CompareSpec (b1 = b2) (lt b1 b2) (lt b2 b1) (compare b1 b2). Admitted.
  Lemma eqb_eq b1 b2 : eqb b1 b2 = true <-> b1 = b2. Admitted.
End BoolOrd.
