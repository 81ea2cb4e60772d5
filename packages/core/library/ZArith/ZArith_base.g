(* The core of what is known about [Z]. *)
Require Export Coq.Numbers.BinNums Coq.PArith.BinPos Coq.NArith.BinNat Coq.ZArith.BinInt Coq.ZArith.Zorder.
Require Export Coq.ZArith.Zeven Coq.ZArith.Znat Coq.ZArith.ZArith_dec Coq.ZArith.Zbool.
