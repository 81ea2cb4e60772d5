(* Propositions that a test decides, as a class. *)
Require Coq.Bool.Bool Coq.Arith.PeanoNat Coq.ZArith.BinInt.
Import PeanoNat BinInt.

Class Decidable (P : Prop) : Set := { Decidable_witness : bool; Decidable_spec : Decidable_witness = true <-> P }.

Definition decide (P : Prop) {H : Decidable P} : bool := @Decidable_witness P H.

#[global] Instance Decidable_eq_bool (x y : bool) : Decidable (x = y) := Build_Decidable _ _ (Bool.eqb_true_iff x y).
#[global] Instance Decidable_eq_nat (x y : nat) : Decidable (x = y) := Build_Decidable _ _ (Nat.eqb_eq x y).
#[global] Instance Decidable_le_nat (x y : nat) : Decidable (x <= y) := Build_Decidable _ _ (Nat.leb_le x y).
#[global] Instance Decidable_eq_Z (x y : Z) : Decidable (x = y) := Build_Decidable _ _ (Z.eqb_eq x y).
#[global] Instance Decidable_le_Z (x y : Z) : Decidable (x <= y)%Z := Build_Decidable _ _ (Z.leb_le x y).
#[global] Instance Decidable_lt_Z (x y : Z) : Decidable (x < y)%Z := Build_Decidable _ _ (Z.ltb_lt x y).
