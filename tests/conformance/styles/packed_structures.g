(* Packed-class style: mixins, canonical structures and coercions in place of type classes. *)
Require Import List ZArith Bool.
Import ListNotations.
Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Module Equality.
  Record mixin_of (T : Type) := Mixin { op : T -> T -> bool }.
  Structure type := Pack { sort : Type; class : mixin_of sort }.
  Module Exports.
    Coercion sort : type >-> Sortclass.
    Notation eqType := type.
    Notation EqType T m := (@Pack T m).
  End Exports.
End Equality.
Export Equality.Exports.

Definition eq_op (T : eqType) := Equality.op (Equality.class T).
Notation "x == y" := (eq_op x y) (at level 70, no associativity).
Notation "x != y" := (negb (x == y)) (at level 70, no associativity).

Canonical Z_eqType := Eval hnf in EqType Z (Equality.Mixin Z.eqb).
Canonical bool_eqType := EqType bool (Equality.Mixin eqb).

Section Containers.
  Variables T U : eqType.
  Definition pair_eq (p q : T * U) := (fst p == fst q) && (snd p == snd q).
  Canonical prod_eqType := EqType (T * U)%type (Equality.Mixin pair_eq).

  Fixpoint list_eq (s t : list T) {struct t} :=
    match s, t with [], [] => true | x :: s', y :: t' => (x == y) && list_eq s' t' | _, _ => false end.
  Canonical list_eqType := EqType (list T) (Equality.Mixin list_eq).

  Definition mem (x : T) := existsb (fun y => x == y).
  Fixpoint undup (s : list T) := match s with [] => [] | x :: s' => if mem x s' then undup s' else x :: undup s' end.
End Containers.
Notation "x \in s" := (mem x s) (at level 70).

Module Monoid.
  Structure law (T : Type) (neutral : T) := Law { operator :> T -> T -> T; _ : forall x, operator neutral x = x }.
End Monoid.
Import Monoid.
Canonical add_law := @Law Z 0%Z Z.add Z.add_0_l.
Canonical mul_law := @Law Z 1%Z Z.mul Z.mul_1_l.

Definition big (T : Type) (neutral : T) (op : law neutral) (I : Type) (s : list I) (f : I -> T) :=
  fold_right (fun i => op (f i)) neutral s.
Notation "\sum_ ( i <- s ) F" := (big add_law s (fun i => F)) (at level 41, F at level 41, i, s at level 50).
Notation "\prod_ ( i <- s ) F" := (big mul_law s (fun i => F)) (at level 36, F at level 36, i, s at level 50).

Coercion is_true : bool >-> Sortclass.
Coercion Z.b2z : bool >-> Z.
Structure positive_z := Positive { value :> Z; _ : (0 <? value)%Z }.
Definition five := @Positive 5 eq_refl.

Open Scope Z_scope.
Definition main : list Z :=
  [(3 == 3) : Z; ([(1, true)] != [(1, false)]) : Z; ([2; 3] \in [[1]; [2; 4]]) : Z;
   \sum_(i <- [1; 2; 3]) i * five; \prod_(i <- [1; 2; 3]) (i + 1)]
  ++ map fst (undup [(1, true); (2, false); (1, true); (1, false)]).
