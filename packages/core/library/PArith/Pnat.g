(* Facts about the conversions between [positive] and [nat]. *)
Require Import Coq.PArith.BinPos.

Module Pos2Nat.
  Lemma id p : Pos.of_nat (Pos.to_nat p) = p. Admitted.
  Lemma inj p q : Pos.to_nat p = Pos.to_nat q -> p = q. Admitted.
  Lemma is_pos p : 0 < Pos.to_nat p. Admitted.
  Lemma inj_succ p : Pos.to_nat (Pos.succ p) = S (Pos.to_nat p). Admitted.
  Lemma inj_add p q : Pos.to_nat (p + q) = Pos.to_nat p + Pos.to_nat q. Admitted.
  Lemma inj_lt p q : (p < q)%positive <-> Pos.to_nat p < Pos.to_nat q. Admitted.
End Pos2Nat.

Module Nat2Pos.
  Lemma id n : n <> 0 -> Pos.to_nat (Pos.of_nat n) = n. Admitted.
End Nat2Pos.
