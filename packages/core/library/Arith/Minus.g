(* Facts about subtraction, under the names that Coq 8.16 still has but deprecates. *)
Require Import Coq.Arith.PeanoNat.

Notation minus_diag := Nat.sub_diag (only parsing).
Notation le_minus := Nat.le_sub_l (only parsing).
Notation lt_minus := Nat.sub_lt (only parsing).
