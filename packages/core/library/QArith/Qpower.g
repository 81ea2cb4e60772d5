(* Facts about powers of fractions. *)
Require Import Coq.QArith.QArith.
