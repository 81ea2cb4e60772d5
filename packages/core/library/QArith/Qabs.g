(* The absolute value of a fraction. *)
Require Export Coq.QArith.QArith.

Definition Qabs (x : Q) : Q := let (numerator, denominator) := x in Z.abs numerator # denominator.
