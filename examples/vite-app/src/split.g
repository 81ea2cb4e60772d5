(* Splits a bill in whole cents, so that nothing is lost to rounding and nobody is off by a cent or more. *)
Require Import List String ZArith Lia.
Import ListNotations.
Open Scope Z_scope.

(** Someone at the table. A [weight] of 2 pays twice as much as a [weight] of 1. *)
Record guest := { name : string; weight : Z }.

(** What one guest owes. *)
Record share := { payer : string; cents : Z }.

Fixpoint total_weight (guests : list guest) : Z :=
  match guests with
  | [] => 0
  | first :: others => weight first + total_weight others
  end.

Fixpoint total_cents (shares : list share) : Z :=
  match shares with
  | [] => 0
  | first :: others => cents first + total_cents others
  end.

(* Rounds the running total rather than each share, so the errors cancel. *)
Local Fixpoint split_from (bill whole earlier : Z) (guests : list guest) : list share :=
  match guests with
  | [] => []
  | first :: others =>
      let upto := earlier + weight first in
      {| payer := name first; cents := bill * upto / whole - bill * earlier / whole |}
        :: split_from bill whole upto others
  end.

(** Splits [bill], in cents, in proportion to the guests' weights. *)
Definition split (bill : Z) (guests : list guest) (someone_pays : 0 < total_weight guests) : list share :=
  split_from bill (total_weight guests) 0 guests.

Lemma split_from_total bill whole guests earlier :
  total_cents (split_from bill whole earlier guests)
  = bill * (earlier + total_weight guests) / whole - bill * earlier / whole.
Proof.
  revert earlier; induction guests as [|first others IH]; intro earlier; simpl.
  - rewrite Z.add_0_r; lia.
  - rewrite IH, Z.add_assoc; lia.
Qed.

Theorem no_cent_is_lost bill guests someone_pays : total_cents (split bill guests someone_pays) = bill.
Proof.
  unfold split; rewrite split_from_total, Z.mul_0_r, Z.div_0_l by lia.
  simpl; rewrite Z.div_mul; lia.
Qed.

(* A share is less than one cent away from bill * weight / whole. *)
Definition fair (bill whole : Z) (who : guest) (owed : share) : Prop :=
  payer owed = name who /\ Z.abs (cents owed * whole - bill * weight who) < whole.

Lemma split_from_fair bill whole guests earlier :
  0 < whole -> Forall2 (fair bill whole) guests (split_from bill whole earlier guests).
Proof.
  intro positive; revert earlier; induction guests as [|first others IH]; intro earlier; constructor; auto.
  split; [reflexivity | simpl].
  Z.div_mod_to_equations; lia.
Qed.

Theorem every_share_is_fair bill guests someone_pays :
  Forall2 (fair bill (total_weight guests)) guests (split bill guests someone_pays).
Proof. apply split_from_fair, someone_pays. Qed.
