(* Everything about [N]. *)
Require Coq.Arith.Arith Coq.ZArith.BinInt.
Require Export Coq.Numbers.BinNums Coq.PArith.BinPos Coq.NArith.BinNat Coq.NArith.Nnat.
Require Export Coq.NArith.Ndiv_def Coq.NArith.Nsqrt_def Coq.NArith.Ngcd_def Coq.NArith.Ndigits.
