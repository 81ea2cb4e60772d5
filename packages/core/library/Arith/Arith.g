(* Everything about [nat]. Coq's [ring] loads the binary numbers and lists, so their qualified names are in reach. *)
Require Coq.Lists.List Coq.NArith.BinNat Coq.ZArith.BinInt Coq.Bool.Sumbool.
Require Export Coq.Arith.Arith_base.
