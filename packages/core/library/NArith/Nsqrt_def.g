(* Square roots in [N], under their older names. *)
Require Import Coq.NArith.BinNat.
