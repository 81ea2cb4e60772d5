(* Persistent arrays. Reading and writing the newest version take constant time; outside the bounds is the default. *)
Require Import Coq.Numbers.Cyclic.Int63.Uint63.

Primitive array : Type -> Type := #array_type.

Primitive make : forall A : Type, int -> A -> array A := #array_make.
Primitive get : forall A : Type, array A -> int -> A := #array_get.
Primitive set : forall A : Type, array A -> int -> A -> array A := #array_set.
Primitive default : forall A : Type, array A -> A := #array_default.
Primitive length : forall A : Type, array A -> int := #array_length.
Primitive copy : forall A : Type, array A -> array A := #array_copy.
Arguments make {A} _ _.
Arguments get {A} _ _.
Arguments set {A} _ _ _.
Arguments default {A} _.
Arguments length {A} _.
Arguments copy {A} _.

Definition max_length : int := 4194303%uint63.

Module Export PArrayNotations.
  Declare Scope array_scope.
  Delimit Scope array_scope with array.
  Notation "t .[ i ]" := (get t i) (at level 2, left associativity, format "t .[ i ]").
  Notation "t .[ i <- a ]" := (set t i a) (at level 2, left associativity, format "t .[ i <- a ]").
End PArrayNotations.

Lemma get_set_same A (t : array A) i a : (i <? length t)%uint63 = true -> t.[i <- a].[i] = a. Admitted.
Lemma get_set_other A (t : array A) i j a : i <> j -> t.[i <- a].[j] = t.[j]. Admitted.
Lemma get_out_of_bounds A (t : array A) i : (i <? length t)%uint63 = false -> t.[i] = default t. Admitted.
Lemma get_make A (a : A) size i : (make size a).[i] = a. Admitted.
Lemma length_set A (t : array A) i a : length t.[i <- a] = length t. Admitted.
