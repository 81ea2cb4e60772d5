(* Facts about [Z.compare], under their older names. *)
Require Export Coq.PArith.BinPos Coq.ZArith.BinInt.
