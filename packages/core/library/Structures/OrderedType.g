(* The older signature of ordered types, whose comparison carries its proof. *)
Require Export Coq.Lists.SetoidList.

Inductive Compare (X : Type) (lt eq : X -> X -> Prop) (x y : X) : Set :=
| LT : lt x y -> Compare X lt eq x y
| EQ : eq x y -> Compare X lt eq x y
| GT : lt y x -> Compare X lt eq x y.
Arguments Compare [X] lt eq x y.
Arguments LT [X lt eq x y] _.
Arguments EQ [X lt eq x y] _.
Arguments GT [X lt eq x y] _.
Arguments Compare_rect [X lt eq x y P] _ _ _ _.
Arguments Compare_rec [X lt eq x y P] _ _ _ _.
Arguments Compare_ind [X lt eq x y P] _ _ _ _.

Module Type MiniOrderedType.
  Parameter t : Type.
  Parameters eq lt : t -> t -> Prop.
  Axiom eq_refl : forall x, eq x x.
  Axiom eq_sym : forall [x y], eq x y -> eq y x.
  Axiom eq_trans : forall [x y z], eq x y -> eq y z -> eq x z.
  Axiom lt_trans : forall [x y z], lt x y -> lt y z -> lt x z.
  Axiom lt_not_eq : forall [x y], lt x y -> ~ eq x y.
  Parameter compare : forall x y, Compare lt eq x y.
End MiniOrderedType.

Module Type OrderedType.
  Include MiniOrderedType.
  Parameter eq_dec : forall x y, {eq x y} + {~ eq x y}.
End OrderedType.
