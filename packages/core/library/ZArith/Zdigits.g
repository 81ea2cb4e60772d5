(* [Z] as vectors of bits, the least significant first: unsigned, or in two's complement. *)
Require Import Coq.Bool.Bvector Coq.ZArith.ZArith.
Require Export Coq.ZArith.Zpower.

Local Open Scope Z_scope.

Definition bit_value (b : bool) : Z := if b then 1 else 0.
Definition Zmod2 : Z -> Z := Z.div2.

Definition binary_value (n : nat) (bits : Bvector n) : Z := Vector.fold_right (fun bit higher => bit_value bit + 2 * higher) bits 0.
Definition two_compl_value (n : nat) (bits : Bvector (S n)) : Z :=
  binary_value (S n) bits - bit_value (Bsign n bits) * 2 ^ Z.of_nat (S n).

Fixpoint Z_to_binary (n : nat) (z : Z) : Bvector n :=
  match n with O => Bnil | S higher => Bcons (Z.odd z) higher (Z_to_binary higher (Z.div2 z)) end.
Definition Z_to_two_compl (n : nat) : Z -> Bvector (S n) := Z_to_binary (S n).
