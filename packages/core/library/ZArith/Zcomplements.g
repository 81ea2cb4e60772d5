(* Lengths in [Z], and rounding down to a power of two. *)
Require Import Coq.ZArith.BinInt Coq.Lists.List.
Require Coq.Arith.Wf_nat.

Fixpoint Zlength_aux (acc : Z) (A : Type) (l : list A) {struct l} : Z :=
  match l with nil => acc | _ :: rest => Zlength_aux (Z.succ acc) A rest end.
Definition Zlength [A : Type] : list A -> Z := Zlength_aux Z0 A.

Lemma Zlength_correct [A : Type] (l : list A) : Zlength l = Z.of_nat (length l). Admitted.

Fixpoint floor_pos (a : positive) : positive := match a with xI p => xO (floor_pos p) | xO p => xO (floor_pos p) | xH => xH end.
Definition floor (a : positive) : Z := Zpos (floor_pos a).

Lemma Z_lt_abs_rec (P : Z -> Set) (step : forall n, (forall m, (Z.abs m < Z.abs n)%Z -> P m) -> P n) : forall n, P n.
Proof (Wf_nat.induction_ltof2 Z Z.abs_nat P (fun n lower => step n (fun m smaller => lower m ltac:(unfold Wf_nat.ltof; lia)))).
