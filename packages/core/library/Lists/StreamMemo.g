(* The values of a function on [nat], kept in a stream so that each is computed once. *)
Require Import Coq.Lists.Streams.
Require Coq.Arith.PeanoNat.

Definition memo_make (A : Type) (f : nat -> A) := cofix from (n : nat) : Stream A := Cons (f n) (from (S n)).
Definition memo_list (A : Type) (f : nat -> A) : Stream A := memo_make A f 0.
Definition memo_get (A : Type) (n : nat) (l : Stream A) : A := Str_nth n l.

(* With [g] to get each value from the last. *)
Definition imemo_make (A : Type) (g : A -> A) := cofix after (last : A) : Stream A := let next := g last in Cons next (after next).
Definition imemo_list (A : Type) (f : nat -> A) (g : A -> A) : Stream A := let first := f 0 in Cons first (imemo_make A g first).

(** * Functions whose type depends on the number *)

Inductive memo_val (A : nat -> Type) : Type := memo_mval (n : nat) : A n -> memo_val A.
Arguments memo_mval {A} n _.

Definition is_eq (n m : nat) : {n = m} + {True} := match PeanoNat.Nat.eq_dec n m with left same => left same | right _ => right I end.

Definition memo_get_val (A : nat -> Type) (f : forall n, A n) (n : nat) (v : memo_val A) : A n :=
  let (m, value) := v in match is_eq m n with left same => eq_rect m A value n same | right _ => f n end.

Definition dmemo_list (A : nat -> Type) (f : forall n, A n) : Stream (memo_val A) := memo_list _ (fun n => memo_mval n (f n)).
Definition dmemo_get (A : nat -> Type) (f : forall n, A n) (n : nat) (l : Stream (memo_val A)) : A n :=
  memo_get_val A f n (memo_get _ n l).
Definition dimemo_list (A : nat -> Type) (f : forall n, A n) (g : forall n, A n -> A (S n)) : Stream (memo_val A) :=
  imemo_list _ (fun n => memo_mval n (f n)) (fun '(memo_mval n value) => memo_mval (S n) (g n value)).
