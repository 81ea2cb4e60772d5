(* Facts about [Z.max], under their older names. *)
Require Export Coq.ZArith.BinInt Coq.ZArith.Zcompare Coq.ZArith.Zorder.
