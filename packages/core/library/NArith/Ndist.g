(* The distance between two numbers, as the count of low bits that they share. *)
Require Import Coq.NArith.BinNat.

Inductive natinf : Set := infty | ni (_ : nat).

Fixpoint Pplength (p : positive) : nat := match p with xO higher => S (Pplength higher) | _ => 0 end.
Definition Nplength (a : N) : natinf := match a with N0 => infty | Npos p => ni (Pplength p) end.
Definition Npdist (a a' : N) : natinf := Nplength (N.lxor a a').

Definition ni_min (d d' : natinf) : natinf := match d, d' with infty, _ => d' | _, infty => d | ni n, ni m => ni (min n m) end.
Definition ni_le (d d' : natinf) : Prop := ni_min d d' = d.
