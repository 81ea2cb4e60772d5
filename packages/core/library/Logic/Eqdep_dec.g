(* Where equality is decidable, its proofs are unique. *)

Lemma eq_proofs_unicity [A] : (forall x y : A, x = y \/ x <> y) -> forall [x y : A] (p1 p2 : x = y), p1 = p2. Admitted.
Lemma UIP_dec [A] : (forall x y : A, {x = y} + {x <> y}) -> forall [x y : A] (p1 p2 : x = y), p1 = p2. Admitted.
Lemma UIP_refl_nat (n : nat) (x : n = n) : x = eq_refl. Admitted.
Lemma UIP_refl_bool (b : bool) (x : b = b) : x = eq_refl. Admitted.

Lemma K_dec [A] :
  (forall x y : A, x = y \/ x <> y) -> forall [x : A] (P : x = x -> Prop), P eq_refl -> forall p, P p. Admitted.
Lemma K_dec_type [A] :
  (forall x y : A, {x = y} + {x <> y}) -> forall [x : A] (P : x = x -> Prop), P eq_refl -> forall p, P p. Admitted.
Lemma eq_rect_eq_dec [A] :
  (forall x y : A, {x = y} + {x <> y}) -> forall [p] (Q : A -> Type) (x : Q p) (h : p = p), x = eq_rect p Q x p h. Admitted.
Lemma inj_pair2_eq_dec A :
  (forall x y : A, {x = y} + {x <> y}) -> forall (P : A -> Type) p (x y : P p), existT P p x = existT P p y -> x = y. Admitted.
