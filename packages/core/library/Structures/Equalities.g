(* Signatures of types with an equality, built from small pieces. *)
Require Export Coq.Classes.RelationClasses.
Require Import Coq.Bool.Bool Coq.Classes.Morphisms.

Module Type Typ.
  Parameter t : Type.
End Typ.

Module Type HasEq (Import T : Typ).
  Parameter eq : t -> t -> Prop.
End HasEq.

Module Type Eq := Typ <+ HasEq.

Module Type EqNotation (Import E : Eq).
  Notation "x == y" := (eq x y) (at level 70, no associativity).
  Notation "x ~= y" := (~ eq x y) (at level 70, no associativity).
End EqNotation.

Module Type IsEq (Import E : Eq).
  #[global] Declare Instance eq_equiv : Equivalence eq.
End IsEq.

Module Type IsEqOrig (Import E : Eq).
  Axiom eq_refl : forall x : t, eq x x.
  Axiom eq_sym : forall x y : t, eq x y -> eq y x.
  Axiom eq_trans : forall x y z : t, eq x y -> eq y z -> eq x z.
End IsEqOrig.

Module Type HasEqDec (Import E : Eq).
  Parameter eq_dec : forall x y : t, {eq x y} + {~ eq x y}.
End HasEqDec.

Module Type HasEqb (Import T : Typ).
  Parameter eqb : t -> t -> bool.
End HasEqb.

Module Type EqbNotation (T : Typ) (E : HasEqb T).
  Notation "x =? y" := (E.eqb x y) (at level 70, no associativity).
End EqbNotation.

Module Type HasEqBool (Import E : Eq).
  Parameter eqb : t -> t -> bool.
  Axiom eqb_eq : forall x y : t, eqb x y = true <-> eq x y.
End HasEqBool.

Module Type EqualityType := Eq <+ IsEq.
Module Type DecidableType := Eq <+ IsEq <+ HasEqDec.
Module Type DecidableTypeOrig := Eq <+ IsEqOrig <+ HasEqDec.
Module Type DecidableTypeBoth := Eq <+ IsEq <+ IsEqOrig <+ HasEqDec.
Module Type DecidableTypeFull := DecidableTypeBoth <+ HasEqBool.
Module Type BooleanEqualityType := Eq <+ IsEq <+ HasEqBool.
Module Type BooleanDecidableType := DecidableType <+ HasEqBool.

Module Type Eq' := Eq <+ EqNotation.
Module Type EqualityType' := EqualityType <+ EqNotation.
Module Type DecidableType' := DecidableType <+ EqNotation.

(** * With Leibniz equality *)

Module Type HasUsualEq (Import T : Typ).
  Definition eq := @Logic.eq t.
End HasUsualEq.

Module Type UsualEq := Typ <+ HasUsualEq.

Module Type UsualIsEq (E : UsualEq).
  Definition eq_equiv : Equivalence E.eq := @eq_equivalence E.t.
End UsualIsEq.

Module Type UsualIsEqOrig (E : UsualEq).
  Definition eq_refl := @Logic.eq_refl E.t.
  Definition eq_sym := @Logic.eq_sym E.t.
  Definition eq_trans := @Logic.eq_trans E.t.
End UsualIsEqOrig.

Module Type UsualEqualityType := UsualEq <+ UsualIsEq.
Module Type UsualDecidableType := UsualEq <+ UsualIsEq <+ HasEqDec.
Module Type UsualDecidableTypeOrig := UsualEq <+ UsualIsEqOrig <+ HasEqDec.
Module Type UsualDecidableTypeBoth := UsualDecidableType <+ UsualIsEqOrig.
Module Type UsualBoolEq := UsualEq <+ HasEqBool.
Module Type UsualDecidableTypeFull := UsualEq <+ UsualIsEq <+ UsualIsEqOrig <+ HasEqDec <+ HasEqBool.

Module Type MiniDecidableType.
  Parameter t : Type.
  Parameter eq_dec : forall x y : t, {x = y} + {x <> y}.
End MiniDecidableType.

Module Make_UDT (M : MiniDecidableType).
  Definition t := M.t.
  Definition eq := @Logic.eq t.
  Definition eq_equiv : Equivalence eq := @eq_equivalence t.
  Definition eq_dec : forall x y : t, {x = y} + {x <> y} := M.eq_dec.
  Definition eq_refl := @Logic.eq_refl t.
  Definition eq_sym := @Logic.eq_sym t.
  Definition eq_trans := @Logic.eq_trans t.
End Make_UDT.
