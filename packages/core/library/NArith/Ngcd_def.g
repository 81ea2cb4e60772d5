(* Divisibility in [N], under its older names. *)
Require Import Coq.NArith.BinNat.
