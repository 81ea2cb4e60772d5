(** What a smart contract is written with. [Blockchain] runs contracts, and has the traces to state theorems over. *)
From Coq Require Import List ZArith Lia.
Import ListNotations.
Open Scope Z_scope.

(** A contract may only compare addresses, since each platform has its own. *)
Record Address := { account : N }.

Definition address_eqb (a b : Address) : bool := N.eqb (account a) (account b).

Lemma address_eqb_spec a b : Bool.reflect (a = b) (address_eqb a b).
Proof.
  destruct a as [a], b as [b]. unfold address_eqb. cbn.
  destruct (N.eqb_spec a b); constructor; congruence.
Qed.

(** Splits on each comparison of addresses in the goal. *)
Ltac compare_addresses :=
  repeat match goal with
  | |- context [address_eqb ?a ?b] => destruct (address_eqb_spec a b); try congruence
  end.

(** Follows a hypothesis [... = Some _] down each path on which the code succeeds. *)
Ltac follow H :=
  repeat match type of H with
  | match ?x with _ => _ end = Some _ => destruct x eqn:?; try discriminate H
  end.

(** In the platform's smallest unit. *)
Definition Amount := Z.

(** [current_slot] is the platform's clock. *)
Record Chain := { current_slot : N }.

(** The balance includes the amount of this call. *)
Record ContractCallContext := {
  ctx_origin : Address;
  ctx_from : Address;
  ctx_contract_address : Address;
  ctx_contract_balance : Amount;
  ctx_amount : Amount
}.

Inductive ActionBody (Msg : Type) :=
| act_transfer (to : Address) (amount : Amount)
| act_call (to : Address) (amount : Amount) (msg : Msg).
Arguments act_transfer {Msg}.
Arguments act_call {Msg}.

(** [None] rejects the call. A plain transfer arrives without a message. *)
Record Contract (Setup Msg State : Type) := {
  contract_init : Chain -> ContractCallContext -> Setup -> option State;
  contract_receive : Chain -> ContractCallContext -> State -> option Msg -> option (State * list (ActionBody Msg))
}.
Arguments contract_init {Setup Msg State}.
Arguments contract_receive {Setup Msg State}.

(** Maps from addresses. Their functions are tail recursive, so that every contract language can express them. *)
Definition Map (A : Type) := list (Address * A).

Fixpoint lookup {A} (key : Address) (map : Map A) : option A :=
  match map with
  | [] => None
  | (other, value) :: rest => if address_eqb key other then Some value else lookup key rest
  end.

Fixpoint put_after {A} (seen : Map A) (key : Address) (value : A) (map : Map A) : Map A :=
  match map with
  | [] => rev_append seen [(key, value)]
  | (other, old) :: rest =>
      if address_eqb key other then rev_append seen ((key, value) :: rest)
      else put_after ((other, old) :: seen) key value rest
  end.

Definition put {A} (key : Address) (value : A) (map : Map A) : Map A := put_after [] key value map.

Lemma put_after_put {A} key (value : A) map : forall seen,
  put_after seen key value map = rev seen ++ put key value map.
Proof.
  unfold put. induction map as [|[other old] rest IH]; intro seen; cbn; [apply rev_append_rev|].
  destruct (address_eqb key other); [apply rev_append_rev|].
  rewrite IH, (IH [_]). cbn. now rewrite <- app_assoc.
Qed.

Lemma put_cons {A} key (value : A) other old rest :
  put key value ((other, old) :: rest) =
  if address_eqb key other then (key, value) :: rest else (other, old) :: put key value rest.
Proof. unfold put at 1. cbn. destruct (address_eqb key other); [reflexivity | exact (put_after_put _ _ _ [_])]. Qed.

Lemma lookup_put {A} wanted key (value : A) map :
  lookup wanted (put key value map) = if address_eqb wanted key then Some value else lookup wanted map.
Proof.
  induction map as [|[other old] rest IH]; [reflexivity|].
  rewrite put_cons. destruct (address_eqb_spec key other); cbn [lookup]; rewrite ?IH; compare_addresses.
Qed.

Definition amount_of (owner : Address) (amounts : Map Amount) : Amount :=
  match lookup owner amounts with Some amount => amount | None => 0 end.

Definition credit (owner : Address) (amount : Amount) (amounts : Map Amount) : Map Amount :=
  put owner (amount_of owner amounts + amount) amounts.

Fixpoint total (amounts : Map Amount) : Amount :=
  match amounts with [] => 0 | (_, amount) :: rest => amount + total rest end.

Lemma total_credit owner amount amounts : total (credit owner amount amounts) = total amounts + amount.
Proof.
  unfold credit, amount_of. induction amounts as [|[other old] rest IH]; [cbn; lia|].
  rewrite put_cons. cbn [lookup]. destruct (address_eqb owner other); cbn [total]; lia.
Qed.
