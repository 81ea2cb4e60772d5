(* The numbers as ordered types. *)
Require Coq.Arith.PeanoNat Coq.PArith.BinPos Coq.NArith.BinNat Coq.ZArith.BinInt.

Module Nat_as_OT := PeanoNat.Nat.
Module Positive_as_OT := BinPos.Pos.
Module N_as_OT := BinNat.N.
Module Z_as_OT := BinInt.Z.

Module Nat_as_DT := PeanoNat.Nat.
Module Positive_as_DT := BinPos.Pos.
Module N_as_DT := BinNat.N.
Module Z_as_DT := BinInt.Z.
