(* Powers, and shifts of [positive]. *)
Require Import Coq.ZArith.BinInt.
Require Export Coq.ZArith.Zpow_def.

Local Open Scope Z_scope.

Definition Zpower_nat (z : Z) := nat_rect (fun _ => Z) 1 (fun _ => Z.mul z).

Definition shift_nat (n : nat) (z : positive) : positive := nat_rect (fun _ => positive) z (fun _ => xO) n.
Definition shift_pos (n z : positive) : positive := Pos.iter xO z n.
Definition shift (n : Z) (z : positive) : positive := match n with Zpos count => Pos.iter xO z count | _ => z end.

Definition two_power_nat (n : nat) : Z := Zpos (shift_nat n xH).
Definition two_power_pos (x : positive) : Z := Zpos (shift_pos x xH).
Definition two_p (x : Z) : Z := match x with Z0 => 1 | Zpos count => two_power_pos count | Zneg _ => 0 end.
