(* Everything about [Z], and with it the other numbers. *)
Require Coq.Strings.Ascii.
Require Export Coq.ZArith.ZArith_base Coq.ZArith.Zcomplements Coq.ZArith.Zpower Coq.ZArith.Zdiv.
