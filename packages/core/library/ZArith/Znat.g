(* Facts about the conversions between [Z] and the natural numbers. *)
Require Export Coq.Arith.Arith_base.
Require Import Coq.NArith.BinNat Coq.ZArith.BinInt.

Local Open Scope Z_scope.

Module Nat2Z.
  Lemma id n : Z.to_nat (Z.of_nat n) = n. Admitted.
  Lemma is_nonneg n : 0 <= Z.of_nat n. Admitted.
  Lemma inj n m : Z.of_nat n = Z.of_nat m -> n = m. Admitted.
  Lemma inj_succ n : Z.of_nat (S n) = Z.succ (Z.of_nat n). Admitted.
  Lemma inj_add n m : Z.of_nat (n + m) = Z.of_nat n + Z.of_nat m. Admitted.
  Lemma inj_mul n m : Z.of_nat (n * m) = Z.of_nat n * Z.of_nat m. Admitted.
  Lemma inj_le n m : (n <= m)%nat <-> Z.of_nat n <= Z.of_nat m. Admitted.
  Lemma inj_lt n m : (n < m)%nat <-> Z.of_nat n < Z.of_nat m. Admitted.
End Nat2Z.

Module Z2Nat.
  Lemma id n : 0 <= n -> Z.of_nat (Z.to_nat n) = n. Admitted.
  Lemma inj_le n m : 0 <= n -> 0 <= m -> (n <= m <-> (Z.to_nat n <= Z.to_nat m)%nat). Admitted.
  Lemma inj_lt n m : 0 <= n -> 0 <= m -> (n < m <-> (Z.to_nat n < Z.to_nat m)%nat). Admitted.
End Z2Nat.

Module N2Z.
  Lemma id n : Z.to_N (Z.of_N n) = n. Admitted.
  Lemma is_nonneg n : 0 <= Z.of_N n. Admitted.
  Lemma inj n m : Z.of_N n = Z.of_N m -> n = m. Admitted.
  Lemma inj_lt n m : (n < m)%N <-> Z.of_N n < Z.of_N m. Admitted.
End N2Z.

Module Z2N.
  Lemma id n : 0 <= n -> Z.of_N (Z.to_N n) = n. Admitted.
End Z2N.
