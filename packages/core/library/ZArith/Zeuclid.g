(* The division whose remainder is never negative. *)
Require Import Coq.ZArith.BinInt.

Module ZEuclid.
  Definition div (a b : Z) : Z := (Z.sgn b * (a / Z.abs b))%Z.
  Definition modulo (a b : Z) : Z := (a mod Z.abs b)%Z.
End ZEuclid.
