(* Signatures of ordered types, built from small pieces. *)
Require Export Coq.Relations.Relations Coq.Classes.Morphisms Coq.Setoids.Setoid Coq.Structures.Equalities.

Module Type HasLt (Import T : Typ).
  Parameter lt : t -> t -> Prop.
End HasLt.

Module Type HasLe (Import T : Typ).
  Parameter le : t -> t -> Prop.
End HasLe.

Module Type EqLt := Typ <+ HasEq <+ HasLt.
Module Type EqLe := Typ <+ HasEq <+ HasLe.
Module Type EqLtLe := Typ <+ HasEq <+ HasLt <+ HasLe.

Module Type LtNotation (E : EqLt).
  Notation "x < y" := (E.lt x y).
  Notation "x > y" := (E.lt y x) (only parsing).
  Notation "x < y < z" := (E.lt x y /\ E.lt y z).
End LtNotation.

Module Type LeNotation (E : EqLe).
  Notation "x <= y" := (E.le x y).
  Notation "x >= y" := (E.le y x) (only parsing).
  Notation "x <= y <= z" := (E.le x y /\ E.le y z).
End LeNotation.

Module Type IsStrOrder (Import E : EqLt).
  #[global] Declare Instance lt_strorder : StrictOrder lt.
  #[global] Declare Instance lt_compat : Proper (eq ==> eq ==> iff) lt.
End IsStrOrder.

Module Type LeIsLtEq (Import E : EqLtLe).
  Axiom le_lteq : forall x y, le x y <-> lt x y \/ eq x y.
End LeIsLtEq.

Module Type LtIsTotal (Import E : EqLt).
  Axiom lt_total : forall x y, lt x y \/ eq x y \/ lt y x.
End LtIsTotal.

Module Type HasCmp (Import T : Typ).
  Parameter compare : t -> t -> comparison.
End HasCmp.

Module Type CmpNotation (T : Typ) (C : HasCmp T).
  Notation "x ?= y" := (C.compare x y) (at level 70, no associativity).
End CmpNotation.

Module Type HasCompare (Import E : EqLt).
  Parameter compare : t -> t -> comparison.
  Axiom compare_spec : forall x y, CompareSpec (eq x y) (lt x y) (lt y x) (compare x y).
End HasCompare.

Module Type StrOrder := EqualityType <+ HasLt <+ IsStrOrder.
Module Type DecStrOrder := StrOrder <+ HasCompare.
Module Type OrderedType := DecStrOrder <+ HasEqDec.
Module Type OrderedTypeFull := OrderedType <+ HasLe <+ LeIsLtEq.
Module Type TotalOrder := StrOrder <+ HasLe <+ LeIsLtEq <+ LtIsTotal.

Module Type OrderedType' := OrderedType <+ EqNotation <+ LtNotation <+ CmpNotation.
Module Type OrderedTypeFull' := OrderedTypeFull <+ EqNotation <+ LtNotation <+ LeNotation <+ CmpNotation.

Module Type UsualStrOrder := UsualEqualityType <+ HasLt <+ IsStrOrder.
Module Type UsualDecStrOrder := UsualStrOrder <+ HasCompare.
Module Type UsualOrderedType := UsualDecStrOrder <+ HasEqDec.
Module Type UsualOrderedTypeFull := UsualOrderedType <+ HasLe <+ LeIsLtEq.
Module Type UsualOrderedType' := UsualOrderedType <+ LtNotation.
Module Type UsualOrderedTypeFull' := UsualOrderedTypeFull <+ LtNotation <+ LeNotation.

(** * Orders given by a test *)

Module Type HasLeb (Import T : Typ).
  Parameter leb : t -> t -> bool.
End HasLeb.

Module Type HasLtb (Import T : Typ).
  Parameter ltb : t -> t -> bool.
End HasLtb.

Module Type LebNotation (T : Typ) (E : HasLeb T).
  Notation "x <=? y" := (E.leb x y) (at level 70, no associativity).
End LebNotation.

Module Type LeBool := Typ <+ HasLeb.
Module Type LeBool' := LeBool <+ LebNotation.

Module Type LebIsTotal (Import X : LeBool).
  Axiom leb_total : forall x y, leb x y = true \/ leb y x = true.
End LebIsTotal.

Module Type LebIsTransitive (Import X : LeBool).
  Axiom leb_trans : Transitive (fun x y => is_true (leb x y)).
End LebIsTransitive.

Module Type TotalLeBool := LeBool <+ LebIsTotal.
Module Type TotalLeBool' := LeBool' <+ LebIsTotal.
Module Type TotalTransitiveLeBool := TotalLeBool <+ LebIsTransitive.
Module Type TotalTransitiveLeBool' := TotalLeBool' <+ LebIsTransitive.
