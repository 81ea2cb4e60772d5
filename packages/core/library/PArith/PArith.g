(* Everything about [positive]. *)
Require Export Coq.Numbers.BinNums Coq.PArith.BinPos Coq.PArith.Pnat Coq.PArith.POrderedType.
