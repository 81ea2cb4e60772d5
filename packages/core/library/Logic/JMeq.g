(* Equality between values of types that need not be convertible. *)

Local Unset Elimination Schemes.
Inductive JMeq (A : Type) (x : A) : forall B : Type, B -> Prop := JMeq_refl : JMeq A x A x.
Arguments JMeq [A] x [B] _.
Arguments JMeq_refl {A x}, [A] x.

Lemma JMeq_sym [A B] [x : A] [y : B] : JMeq x y -> JMeq y x. Admitted.
Lemma JMeq_trans [A B C] [x : A] [y : B] [z : C] : JMeq x y -> JMeq y z -> JMeq x z. Admitted.
Lemma JMeq_eq [A] [x y : A] : JMeq x y -> x = y. Admitted.
