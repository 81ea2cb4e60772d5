Require Import String ZArith Lia FMapAVL FMapFacts OrderedTypeEx.
From Ledger Require Import Amount.
Open Scope Z_scope.

Module Accounts := FMapAVL.Make String_as_OT.
Module Facts := FMapFacts.WFacts_fun String_as_OT Accounts.

(** Balances by their owners' names. *)
(* @opaque *)
Definition bank := Accounts.t amount.

Definition empty : bank := Accounts.empty amount.

Definition balance (owner : string) (b : bank) : amount :=
  match Accounts.find owner b with Some held => held | None => zero end.

Definition deposit (owner : string) (sum : amount) (b : bank) : bank :=
  Accounts.add owner (add (balance owner b) sum) b.

(** Gives nothing if the payer cannot afford it. *)
Definition transfer (payer payee : string) (sum : amount) (b : bank) (distinct : payer <> payee) : option bank :=
  match subtract (balance payer b) sum with
  | Some rest => Some (deposit payee sum (Accounts.add payer rest b))
  | None => None
  end.

Lemma balance_same owner held b : balance owner (Accounts.add owner held b) = held.
Proof. unfold balance; now rewrite Facts.add_eq_o. Qed.

Lemma balance_other owner other held b : owner <> other -> balance other (Accounts.add owner held b) = balance other b.
Proof. intro; unfold balance; now rewrite Facts.add_neq_o. Qed.

Local Definition joint first second b := proj1_sig (balance first b) + proj1_sig (balance second b).

Theorem transfer_keeps_money payer payee sum b distinct b' :
  transfer payer payee sum b distinct = Some b' -> joint payer payee b' = joint payer payee b.
Proof.
  unfold transfer, deposit, joint; destruct (subtract _ _) as [rest|] eqn:paid; intros [= <-].
  apply subtract_spec in paid.
  rewrite balance_same, (balance_other payee payer), balance_same, balance_other by congruence.
  simpl; lia.
Qed.
