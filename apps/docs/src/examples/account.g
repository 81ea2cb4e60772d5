(* Proofs are erased, but JavaScript is held to what they assume.
   Try to withdraw 300, or -5, or from a negative balance. *)
Require Import String ZArith Lia.
Open Scope Z_scope.

Record account := { owner : string; cents : Z; solvent : 0 <= cents }.

Lemma still_solvent sum balance : 0 < sum <= balance -> 0 <= balance - sum.
Proof. lia. Qed.

Definition withdraw (sum : Z) (from : account)
    (affordable : 0 < sum <= cents from) : account :=
  {| owner := owner from;
     cents := cents from - sum;
     solvent := still_solvent _ _ affordable |}.
