(* Powers modulo a number, by squaring. *)
Require Import Coq.ZArith.BinInt.
Require Export Coq.ZArith.Zpower.

Local Open Scope Z_scope.

Fixpoint Zpow_mod_pos (a : Z) (m : positive) (n : Z) : Z :=
  match m with
  | xI half => (Z.square (Zpow_mod_pos a half n) * a) mod n
  | xO half => Z.square (Zpow_mod_pos a half n) mod n
  | xH => a mod n
  end.
Definition Zpow_mod (a m n : Z) : Z := match m with Z0 => 1 mod n | Zpos count => Zpow_mod_pos a count n | Zneg _ => 0 end.
