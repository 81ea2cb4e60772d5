(* Decidable equivalences, as a class. *)
Require Coq.Bool.Bool Coq.Arith.PeanoNat Coq.Lists.List.
Require Import Coq.Relations.Relation_Definitions.
Require Export Coq.Classes.Equivalence.

Open Scope equiv_scope.

Class EqDec (A : Type) (R : relation A) {equiv : Equivalence R} := equiv_dec : forall x y : A, {x === y} + {x =/= y}.

Definition swap_sumbool {A B : Prop} (x : {A} + {B}) : {B} + {A} := match x with left a => right a | right b => left b end.

Definition nequiv_dec {A : Type} {R : relation A} {equiv0 : Equivalence R} {H : EqDec A R} (x y : A) : {x =/= y} + {x === y} :=
  swap_sumbool (equiv_dec x y).
Definition equiv_decb {A : Type} {R : relation A} {equiv0 : Equivalence R} {H : EqDec A R} (x y : A) : bool :=
  if equiv_dec x y then true else false.
Definition nequiv_decb {A : Type} {R : relation A} {equiv0 : Equivalence R} {H : EqDec A R} (x y : A) : bool :=
  negb (equiv_decb x y).

Notation "x == y" := (equiv_dec x y) (at level 70, no associativity) : equiv_scope.
Notation "x <> y" := (nequiv_dec x y) : equiv_scope.
Notation "x ==b y" := (equiv_decb x y) (at level 70, no associativity).
Notation "x <>b y" := (nequiv_decb x y) (at level 70, no associativity).

#[global] Instance nat_eq_eqdec : EqDec nat eq := PeanoNat.Nat.eq_dec.
#[global] Instance bool_eqdec : EqDec bool eq := Bool.bool_dec.
#[global] Instance unit_eqdec : EqDec unit eq :=
  fun x y => left (match x return x = y with tt => match y return tt = y with tt => eq_refl end end).

#[global] Instance list_eqdec {A : Type} {equiv0 : Equivalence (@eq A)} (eqa : @EqDec A eq equiv0) : EqDec (list A) eq :=
  List.list_eq_dec eqa.

#[global] Instance prod_eqdec {A : Type} {equiv0 : Equivalence (@eq A)} (H : @EqDec A eq equiv0)
  {B : Type} {equiv1 : Equivalence (@eq B)} (H0 : @EqDec B eq equiv1) : EqDec (A * B) eq :=
  fun x y =>
    match H (fst x) (fst y) with
    | left first =>
      match H0 (snd x) (snd y) with
      | left second => left (injective_projections x y first second)
      | right second => right (fun same : x = y => second (f_equal snd same))
      end
    | right first => right (fun same : x = y => first (f_equal fst same))
    end.

#[global] Instance sum_eqdec {A : Type} {equiv0 : Equivalence (@eq A)} (H : @EqDec A eq equiv0)
  {B : Type} {equiv1 : Equivalence (@eq B)} (H0 : @EqDec B eq equiv1) : EqDec (A + B) eq :=
  let is_left (x : A + B) := match x with inl _ => true | inr _ => false end in
  fun x y =>
    match x return {x = y} + {~ x = y} with
    | inl a =>
      match y return {inl a = y} + {~ inl a = y} with
      | inl b =>
        match H a b with
        | left same => left (f_equal inl same)
        | right differ => right (fun same : inl a = inl b => differ (f_equal (fun z : A + B => match z with inl c => c | inr _ => a end) same))
        end
      | inr b => right (fun same : inl a = inr b => Bool.diff_true_false (f_equal is_left same))
      end
    | inr a =>
      match y return {inr a = y} + {~ inr a = y} with
      | inl b => right (fun same : inr a = inl b => Bool.diff_false_true (f_equal is_left same))
      | inr b =>
        match H0 a b with
        | left same => left (f_equal inr same)
        | right differ => right (fun same : inr a = inr b => differ (f_equal (fun z : A + B => match z with inl _ => a | inr c => c end) same))
        end
      end
    end.
