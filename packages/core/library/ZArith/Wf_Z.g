(* Recursion on the integers above a bound. *)
Require Import Coq.ZArith.BinInt.

Local Open Scope Z_scope.

Lemma Z_of_nat_complete_inf (x : Z) (natural : 0 <= x) : {n : nat | x = Z.of_nat n}.
Proof (exist _ (Z.to_nat x) ltac:(cbv beta; lia)).

Lemma Z_of_nat_set (P : Z -> Set) (each : forall n, P (Z.of_nat n)) (x : Z) (natural : 0 <= x) : P x.
Proof (let (n, same) := Z_of_nat_complete_inf x natural in eq_rect_r P (each n) same).

Lemma Zlt_lower_bound_rec (P : Z -> Type) (z : Z) (step : forall x, (forall y, z <= y < x -> P y) -> z <= x -> P x) :
  forall x, z <= x -> P x.
Proof (Fix (Z.lt_wf z) (fun x => z <= x -> P x) (fun x lower => step x (fun y within => lower y within (proj1 within)))).

Definition Zlt_0_rec (P : Z -> Type) := Zlt_lower_bound_rec P 0.

Lemma Z_lt_rec (P : Z -> Type) (step : forall x, (forall y, 0 <= y < x -> P y) -> P x) : forall x, 0 <= x -> P x.
Proof (Zlt_0_rec P (fun x lower _ => step x lower)).

Lemma natlike_rec3 (P : Z -> Type) (zero : P 0) (step : forall z, 0 < z -> P (Z.pred z) -> P z) : forall z, 0 <= z -> P z.
Proof (Zlt_0_rec P (fun z lower natural =>
  match Z.eq_dec z 0 with
  | left same => eq_rect_r P zero same
  | right other => step z ltac:(lia) (lower (Z.pred z) ltac:(lia))
  end)).

Lemma natlike_rec2 (P : Z -> Type) (zero : P 0) (step : forall z, 0 <= z -> P z -> P (Z.succ z)) : forall z, 0 <= z -> P z.
Proof (natlike_rec3 P zero (fun z above last => eq_rect _ P (step (Z.pred z) ltac:(lia) last) z ltac:(lia))).

Lemma natlike_rec (P : Z -> Set) : P 0 -> (forall x, 0 <= x -> P x -> P (Z.succ x)) -> forall x, 0 <= x -> P x.
Proof (natlike_rec2 P).
