(* Functions that agree everywhere are equal. *)

Axiom functional_extensionality_dep :
  forall {A : Type} {B : A -> Type} (f g : forall x : A, B x), (forall x, f x = g x) -> f = g.

Definition functional_extensionality {A B : Type} (f g : A -> B) : (forall x, f x = g x) -> f = g.
Proof (functional_extensionality_dep f g).

Lemma equal_f {A B : Type} {f g : A -> B} : f = g -> forall x, f x = g x. Admitted.
