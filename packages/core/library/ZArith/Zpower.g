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

(* A quotient, a remainder and a divisor, after the divisor is doubled. *)
Definition Zdiv_rest_aux (qrd : Z * Z * Z) : Z * Z * Z :=
  let '(q, r, d) := qrd in (Z.div2 q, if Z.odd q then d + r else r, 2 * d).
Definition Zdiv_rest (x : Z) (p : positive) : Z * Z := Z.div_eucl x (2 ^ Zpos p).

Inductive Zdiv_rest_proofs (x : Z) (p : positive) : Set :=
  Zdiv_rest_proof (q r : Z) : x = q * two_power_pos p + r -> 0 <= r -> r < two_power_pos p -> Zdiv_rest_proofs x p.

Lemma Zdiv_rest_correct (x : Z) (p : positive) : Zdiv_rest_proofs x p.
Proof (
  let divisor := two_power_pos p in
  let bounds := Z.mod_pos_bound x divisor eq_refl in
  Zdiv_rest_proof x p (x / divisor) (x mod divisor) ltac:(rewrite Z.mul_comm; now apply Z.div_mod) (proj1 bounds) (proj2 bounds)).
