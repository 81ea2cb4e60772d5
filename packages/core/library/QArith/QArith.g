(* The basics of the rational numbers. *)
Require Coq.ZArith.ZArith.
Require Export Coq.QArith.QArith_base Coq.QArith.Qreduction.
