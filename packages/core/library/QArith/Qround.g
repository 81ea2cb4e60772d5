(* Rounding a fraction to an integer. *)
Require Import Coq.QArith.QArith.

Definition Qfloor (x : Q) : Z := let (numerator, denominator) := x in Z.div numerator (Zpos denominator).
Definition Qceiling (x : Q) : Z := (- Qfloor (- x))%Z.
