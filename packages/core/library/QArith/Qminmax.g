(* The greater and the lesser of two fractions. *)
Require Import Coq.QArith.QArith_base.

Definition Qmax (x y : Q) : Q := match x ?= y with Lt => y | _ => x end.
Definition Qmin (x y : Q) : Q := match x ?= y with Gt => y | _ => x end.
