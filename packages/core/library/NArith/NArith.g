(* Everything about [N]. *)
Require Coq.Arith.Arith Coq.ZArith.BinInt.
Require Export Coq.Numbers.BinNums Coq.PArith.BinPos Coq.NArith.BinNat Coq.NArith.Nnat.
