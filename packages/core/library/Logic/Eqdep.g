(* Proofs of equality are unique, by an axiom. *)

Module Eq_rect_eq.
  Axiom eq_rect_eq : forall (U : Type) (p : U) (Q : U -> Type) (x : Q p) (h : p = p), x = eq_rect p Q x p h.
End Eq_rect_eq.

Module Export EqdepTheory.
  Lemma UIP U (x y : U) (p1 p2 : x = y) : p1 = p2. Admitted.
  Lemma UIP_refl U (x : U) (p : x = x) : p = eq_refl. Admitted.
  Lemma inj_pair2 U (P : U -> Type) p (x y : P p) : existT P p x = existT P p y -> x = y. Admitted.
  Lemma eq_rect_eq U (p : U) (Q : U -> Type) (x : Q p) (h : p = p) : x = eq_rect p Q x p h. Admitted.
End EqdepTheory.
