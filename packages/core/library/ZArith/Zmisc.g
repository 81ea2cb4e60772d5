(* Facts about iteration, under their older names. *)
Require Import Coq.ZArith.BinInt.
