(* Ackermann's function: nothing but calls, very deep. *)
Require Import Arith Bool List ZArith.
Import ListNotations.
Open Scope Z_scope.

Fixpoint ack (m : nat) : nat -> nat :=
  match m with
  | O => S
  | S p => fix inner (n : nat) : nat := match n with O => ack p 1%nat | S q => ack p (inner q) end
  end.

Definition bench (n : Z) : Z := Z.of_nat (ack 3 (Z.to_nat n)).
