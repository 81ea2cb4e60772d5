(* Facts about the conversions between [N] and [nat]. *)
Require Import Coq.NArith.BinNat.

Module N2Nat.
  Lemma id n : N.of_nat (N.to_nat n) = n. Admitted.
  Lemma inj n m : N.to_nat n = N.to_nat m -> n = m. Admitted.
  Lemma inj_succ n : N.to_nat (N.succ n) = S (N.to_nat n). Admitted.
  Lemma inj_add n m : N.to_nat (n + m) = N.to_nat n + N.to_nat m. Admitted.
End N2Nat.

Module Nat2N.
  Lemma id n : N.to_nat (N.of_nat n) = n. Admitted.
  Lemma inj n m : N.of_nat n = N.of_nat m -> n = m. Admitted.
  Lemma inj_succ n : N.of_nat (S n) = N.succ (N.of_nat n). Admitted.
  Lemma inj_add n m : N.of_nat (n + m) = (N.of_nat n + N.of_nat m)%N. Admitted.
End Nat2N.
