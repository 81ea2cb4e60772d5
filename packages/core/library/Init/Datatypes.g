(* The data types of the prelude. *)
Require Import Coq.Init.Notations Coq.Init.Logic.

Inductive Empty_set : Set := .
Inductive unit : Set := tt.

Definition ID := forall A : Type, A -> A.
Definition id : ID := fun A x => x.
Arguments id {A} x.
Definition IDProp := forall A : Prop, A -> A.
Definition idProp : IDProp := fun A x => x.
Arguments idProp [A] _.

(** * Booleans *)

Inductive bool : Set := true | false.

Declare Scope bool_scope.
Delimit Scope bool_scope with bool.
Bind Scope bool_scope with bool.

Definition negb (b : bool) : bool := if b then false else true.
Definition andb (b1 b2 : bool) : bool := if b1 then b2 else false.
Definition orb (b1 b2 : bool) : bool := if b1 then true else b2.
Definition implb (b1 b2 : bool) : bool := if b1 then b2 else true.
Definition xorb (b1 b2 : bool) : bool := if b1 then (if b2 then false else true) else (if b2 then true else false).

Notation "x && y" := (andb x y) : bool_scope.
Notation "x || y" := (orb x y) : bool_scope.

Definition is_true (b : bool) : Prop := b = true.
Inductive eq_true : bool -> Prop := is_eq_true : eq_true true.
Arguments eq_true_rect P _ [b] _.
Arguments eq_true_rec P _ [b] _.
Arguments eq_true_ind P _ [b] _.
Definition eq_true_rect_r (P : bool -> Type) [b : bool] (holds : P b) (is_true : eq_true b) : P true :=
  match is_true in eq_true c return P c -> P true with is_eq_true => fun same => same end holds.
Definition eq_true_rec_r (P : bool -> Set) [b : bool] : P b -> eq_true b -> P true := @eq_true_rect_r P b.

Inductive BoolSpec (P Q : Prop) : bool -> Prop :=
| BoolSpecT : P -> BoolSpec P Q true
| BoolSpecF : Q -> BoolSpec P Q false.
Arguments BoolSpecT [P] Q _.
Arguments BoolSpecF P [Q] _.
Arguments BoolSpec_ind [P Q] _ _ _ [b] _.

Lemma andb_prop (a b : bool) : andb a b = true -> a = true /\ b = true. Admitted.
Lemma andb_true_intro [b1 b2 : bool] : b1 = true /\ b2 = true -> andb b1 b2 = true. Admitted.

(** * Natural numbers *)

Inductive nat : Set := O | S : nat -> nat.

Declare Scope hex_nat_scope.
Delimit Scope hex_nat_scope with xnat.
Declare Scope nat_scope.
Delimit Scope nat_scope with nat.
Bind Scope nat_scope with nat.
Arguments S _%nat.

(** * Options, sums and pairs *)

Inductive option (A : Type) : Type := Some : A -> option A | None : option A.
Arguments Some {A} a.
Arguments None {A}.
Arguments option_rect [A] P _ _ _.
Arguments option_rec [A] P _ _ _.
Arguments option_ind [A] P _ _ _.

Definition option_map [A B : Type] (f : A -> B) (o : option A) : option B :=
  match o with Some x => Some (f x) | None => None end.

Inductive sum (A B : Type) : Type := inl : A -> sum A B | inr : B -> sum A B.
Notation "x + y" := (sum x y) : type_scope.
Arguments inl {A B} _, [A] B _.
Arguments inr {A B} _, A [B] _.
Arguments sum_rect [A B] P _ _ _.
Arguments sum_rec [A B] P _ _ _.
Arguments sum_ind [A B] P _ _ _.

Inductive prod (A B : Type) : Type := pair : A -> B -> prod A B.
Arguments pair {A B} _ _.
Notation "x * y" := (prod x y) : type_scope.
Notation "( x , y , .. , z )" := (pair .. (pair x y) .. z) : core_scope.
Arguments prod_rect [A B] P _ _.
Arguments prod_rec [A B] P _ _.
Arguments prod_ind [A B] P _ _.

Definition fst {A B : Type} (p : A * B) : A := match p with pair first _ => first end.
Definition snd {A B : Type} (p : A * B) : B := match p with pair _ second => second end.
Definition curry {A B C : Type} (f : A * B -> C) (x : A) (y : B) : C := f (x, y).
Definition uncurry {A B C : Type} (f : A -> B -> C) (p : A * B) : C := match p with pair x y => f x y end.

Lemma surjective_pairing [A B : Type] (p : A * B) : p = (fst p, snd p). Admitted.
Lemma injective_projections [A B : Type] (p q : A * B) : fst p = fst q -> snd p = snd q -> p = q. Admitted.
Lemma pair_equal_spec [A B : Type] (a1 a2 : A) (b1 b2 : B) : (a1, b1) = (a2, b2) <-> a1 = a2 /\ b1 = b2. Admitted.

(** * Lists *)

Inductive list (A : Type) : Type := nil : list A | cons : A -> list A -> list A.

Declare Scope list_scope.
Delimit Scope list_scope with list.
Bind Scope list_scope with list.
Arguments nil {A}.
Arguments cons {A}%type a l%list.
Arguments list_rect [A]%type P%function _ _%function _%list.
Arguments list_rec [A]%type P%function _ _%function _%list.
Arguments list_ind [A]%type P%function _ _%function _%list.
Notation "x :: y" := (cons x y) (at level 60, right associativity) : list_scope.

Definition length [A : Type] : list A -> nat :=
  fix length (l : list A) : nat := match l with nil => O | cons _ rest => S (length rest) end.

Definition app [A : Type] : list A -> list A -> list A :=
  fix app (l m : list A) {struct l} : list A := match l with nil => m | cons x rest => cons x (app rest m) end.
Notation "x ++ y" := (app x y) (at level 60, right associativity) : list_scope.

(** * Three-way comparison *)

Inductive comparison : Set := Eq | Lt | Gt.

Definition CompOpp (r : comparison) : comparison := match r with Eq => Eq | Lt => Gt | Gt => Lt end.
Lemma CompOpp_involutive c : CompOpp (CompOpp c) = c. Admitted.

Inductive CompareSpec (Peq Plt Pgt : Prop) : comparison -> Prop :=
| CompEq : Peq -> CompareSpec Peq Plt Pgt Eq
| CompLt : Plt -> CompareSpec Peq Plt Pgt Lt
| CompGt : Pgt -> CompareSpec Peq Plt Pgt Gt.
Arguments CompEq [Peq] Plt Pgt _.
Arguments CompLt Peq [Plt] Pgt _.
Arguments CompGt Peq Plt [Pgt] _.
Arguments CompareSpec_ind [Peq Plt Pgt] P _ _ _ [c] _.

Inductive CompareSpecT (Peq Plt Pgt : Prop) : comparison -> Type :=
| CompEqT : Peq -> CompareSpecT Peq Plt Pgt Eq
| CompLtT : Plt -> CompareSpecT Peq Plt Pgt Lt
| CompGtT : Pgt -> CompareSpecT Peq Plt Pgt Gt.
Arguments CompEqT [Peq] Plt Pgt _.
Arguments CompLtT Peq [Plt] Pgt _.
Arguments CompGtT Peq Plt [Pgt] _.
Arguments CompareSpecT_rect [Peq Plt Pgt] P _ _ _ [c] _.
Arguments CompareSpecT_rec [Peq Plt Pgt] P _ _ _ [c] _.
Arguments CompareSpecT_ind [Peq Plt Pgt] P _ _ _ [c] _.

Definition CompareSpec2Type [Peq Plt Pgt : Prop] [c : comparison] :
  CompareSpec Peq Plt Pgt c -> CompareSpecT Peq Plt Pgt c :=
  let evidence (spec : CompareSpec Peq Plt Pgt c) :=
    match spec in CompareSpec _ _ _ r return match r return Prop with Eq => Peq | Lt => Plt | Gt => Pgt end with
    | CompEq _ _ holds => holds
    | CompLt _ _ holds => holds
    | CompGt _ _ holds => holds
    end in
  fun spec =>
    match c return match c return Prop with Eq => Peq | Lt => Plt | Gt => Pgt end -> CompareSpecT Peq Plt Pgt c with
    | Eq => @CompEqT Peq Plt Pgt
    | Lt => @CompLtT Peq Plt Pgt
    | Gt => @CompGtT Peq Plt Pgt
    end (evidence spec).

Definition CompSpec {A : Type} (eq lt : A -> A -> Prop) (x y : A) : comparison -> Prop :=
  CompareSpec (eq x y) (lt x y) (lt y x).
Definition CompSpecT {A : Type} (eq lt : A -> A -> Prop) (x y : A) : comparison -> Type :=
  CompareSpecT (eq x y) (lt x y) (lt y x).
Definition CompSpec2Type [A : Type] [eq lt : A -> A -> Prop] [x y : A] [c : comparison]
  (spec : CompSpec eq lt x y c) : CompSpecT eq lt x y c := CompareSpec2Type spec.
