(* Division of [positive], under its older name. *)
Require Import Coq.NArith.BinNat.

Definition Pdiv_eucl (a b : positive) : N * N := N.pos_div_eucl a (Npos b).
