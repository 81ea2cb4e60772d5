(* [positive], as an argument for functors. *)
Require Import Coq.PArith.BinPos.

Module Positive_as_DT := Pos.
Module Positive_as_OT := Pos.
