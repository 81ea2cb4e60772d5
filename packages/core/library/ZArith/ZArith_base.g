(* The core of what is known about [Z]. *)
Require Export Coq.Numbers.BinNums Coq.PArith.BinPos Coq.NArith.BinNat Coq.ZArith.BinInt Coq.ZArith.Zorder.
Require Export Coq.ZArith.Zcompare Coq.ZArith.Zeven Coq.ZArith.Zmin Coq.ZArith.Zmax Coq.ZArith.Zabs Coq.ZArith.Znat.
Require Export Coq.ZArith.ZArith_dec Coq.ZArith.Zbool Coq.ZArith.Zmisc Coq.ZArith.Wf_Z.
