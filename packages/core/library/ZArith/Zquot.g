(* The division that rounds towards zero. *)
Require Import Coq.ZArith.BinInt.

Local Open Scope Z_scope.

Definition Remainder (a b r : Z) : Prop := 0 <= a /\ 0 <= r < Z.abs b \/ a <= 0 /\ - Z.abs b < r <= 0.
