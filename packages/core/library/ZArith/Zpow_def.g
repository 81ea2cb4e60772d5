(* The older names of powers. *)
Require Import Coq.ZArith.BinInt.

Notation Zpower := Z.pow (only parsing).
Notation Zpower_pos := Z.pow_pos (only parsing).
