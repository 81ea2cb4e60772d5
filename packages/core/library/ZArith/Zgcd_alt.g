(* The greatest common divisor by Euclid's algorithm, with a bound on its steps. *)
Require Import Coq.ZArith.BinInt.

Open Scope Z_scope.

Fixpoint Zgcdn (n : nat) (a b : Z) : Z :=
  match n with O => 1 | S fewer => if a =? 0 then Z.abs b else Zgcdn fewer (b mod Z.abs a) (Z.abs a) end.
Definition Zgcd_bound (a : Z) : nat := Nat.max 1 (2 * BinNat.N.size_nat (Z.abs_N a)).
Definition Zgcd_alt (a b : Z) : Z := Zgcdn (Zgcd_bound a) a b.

Definition fibonacci (n : nat) : Z := fst (Nat.iter n (fun '(this, next) => (next, this + next)) (1, 1)).
