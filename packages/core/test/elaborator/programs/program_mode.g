Require Import List Arith Lia Program.
Import ListNotations.
Obligation Tactic := program_simpl; simpl in *; try lia.

Program Definition successor (n : nat) : {m | m > n} := S n.
Program Definition predecessor (n : {n | n <> 0}) : nat := match n with 0 => ! | S k => k end.
Program Definition double (n : {n | n > 0}) : {m | m > 1} := n + n.
Program Definition halve (n : nat) : option {m | m <= n} := match n with 0 => None | S k => Some k end.
Program Definition bounds (n : nat) : {a | a <= n} * {b | b >= n} := (0, n).
Program Fixpoint length_of {A} (l : list A) : {n | n = length l} :=
  match l with [] => 0 | _ :: t => S (length_of t) end.
Program Definition uses := predecessor (double 2).
Check eq_refl : uses = 3.
Check eq_refl : proj1_sig (length_of [true; false]) = 2.
Fail Definition plain (n : nat) : {m | m > n} := S n.

Definition five : {n | n < 10} := exist (fun n => n < 10) 5 ltac:(cbv beta; lia).
Check eq_refl : proj1_sig five = 5.

(* An obligation does not take a local function that calls the recursive one. *)
Inductive rose := Rose (children : list rose).
Program Fixpoint width (t : rose) : {n : nat | n = n} :=
  match t with
  | Rose children =>
    let fix total (l : list rose) : nat := match l with nil => 0 | cons c rest => proj1_sig (width c) + total rest end in
    1
  end.
