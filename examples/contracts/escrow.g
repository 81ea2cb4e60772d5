(** A sale between strangers. Each locks up twice the price, so each has a reason to see it through. *)
Require Import List ZArith Bool Lia ZifyBool.
From Bantam Require Import Blockchain.
Import ListNotations.
Open Scope Z_scope.

Record Setup := { setup_buyer : Address; setup_deadline : N }.
Inductive Phase := AwaitingCommit | AwaitingConfirm | Paying (seller_due buyer_due : Amount) | Cancelled.
Record State := { seller : Address; buyer : Address; price : Amount; deadline : N; phase : Phase }.
Inductive Msg := CommitMoney | ConfirmItemReceived | Withdraw.

Definition enter (next : Phase) (s : State) : State := Build_State (seller s) (buyer s) (price s) (deadline s) next.

(** The seller deploys it, with twice the price. *)
Definition init (chain : Chain) (ctx : ContractCallContext) (setup : Setup) : option State :=
  let half := ctx_amount ctx / 2 in
  if address_eqb (ctx_from ctx) (setup_buyer setup) then None
  else if (0 <? half) && (ctx_amount ctx =? 2 * half)
  then Some (Build_State (ctx_from ctx) (setup_buyer setup) half (setup_deadline setup) AwaitingCommit)
  else None.

Definition receive (chain : Chain) (ctx : ContractCallContext) (s : State) (msg : option Msg)
  : option (State * list (ActionBody Msg)) :=
  let from_buyer := address_eqb (ctx_from ctx) (buyer s) in
  let from_seller := address_eqb (ctx_from ctx) (seller s) in
  let is_late := N.ltb (deadline s) (current_slot chain) in
  let is_free := ctx_amount ctx =? 0 in
  match msg, phase s with
  | Some CommitMoney, AwaitingCommit =>
      if from_buyer && negb is_late && (ctx_amount ctx =? 2 * price s) then Some (enter AwaitingConfirm s, []) else None
  | Some ConfirmItemReceived, AwaitingConfirm =>
      if from_buyer && is_free then Some (enter (Paying (price s * 3) (price s)) s, []) else None
  | Some Withdraw, AwaitingCommit =>
      if from_seller && is_late && is_free then Some (enter Cancelled s, [act_transfer (seller s) (price s * 2)]) else None
  | Some Withdraw, Paying seller_due buyer_due =>
      if from_seller && is_free && (0 <? seller_due)
      then Some (enter (Paying 0 buyer_due) s, [act_transfer (seller s) seller_due])
      else if from_buyer && is_free && (0 <? buyer_due)
      then Some (enter (Paying seller_due 0) s, [act_transfer (buyer s) buyer_due])
      else None
  | _, _ => None
  end.

Definition contract : Contract Setup Msg State := {| contract_init := init; contract_receive := receive |}.

(** Adds a block to a chain of these contracts. *)
Definition play : World Setup Msg State -> N -> list (Request Setup Msg) -> option (World Setup Msg State) :=
  add_block contract.

Definition is_finished (s : State) : bool :=
  match phase s with
  | Paying seller_due buyer_due => (seller_due =? 0) && (buyer_due =? 0)
  | Cancelled => true
  | _ => false
  end.

Fixpoint has_confirmed (party : Address) (accepted : list (Call Msg)) : bool :=
  match accepted with
  | [] => false
  | call :: rest =>
      match call_msg call with
      | Some ConfirmItemReceived => address_eqb (call_from call) party || has_confirmed party rest
      | _ => has_confirmed party rest
      end
  end.

(** What each party has gained so far, in each phase. *)
Definition gains (s : State) (confirmed : bool) (of_seller of_buyer : Amount) : Prop :=
  match phase s with
  | AwaitingCommit => confirmed = false /\ of_seller = - 2 * price s /\ of_buyer = 0
  | AwaitingConfirm => confirmed = false /\ of_seller = - 2 * price s /\ of_buyer = - 2 * price s
  | Paying seller_due buyer_due => confirmed = true /\ of_seller = price s - seller_due /\ of_buyer = - price s - buyer_due
  | Cancelled => confirmed = false /\ of_seller = 0 /\ of_buyer = 0
  end.

Lemma escrow_invariant d s accepted emitted : Run contract d s accepted emitted ->
  (seller s = deployer d /\ buyer s = setup_buyer (deployed_with d) /\ price s = endowment d / 2) /\
  seller s <> buyer s /\
  gains s (has_confirmed (buyer s) accepted)
    (paid_to (seller s) emitted - paid_by (seller s) d accepted) (paid_to (buyer s) emitted - paid_by (buyer s) d accepted).
Proof.
  unfold gains. induction 1 as [? ? ? from amount H|? ? ? ? ? ? ? ? _ (terms & distinct & IH) H];
    cbn [contract contract_init contract_receive] in H.
  - unfold init in H. cbv zeta in H. rewrite from, amount in H. revert H. compare_addresses. intro H.
    follow H. injection H as <-. cbn -[Z.mul Z.div]. compare_addresses. repeat split; auto; lia.
  - unfold receive in H. cbv zeta in H.
    follow H; injection H as <- <-; (split; [exact terms|]); (split; [exact distinct|]); clear terms;
      cbn -[Z.mul];
      destruct (address_eqb_spec (ctx_from ctx) (buyer s)), (address_eqb_spec (ctx_from ctx) (seller s));
      try congruence; compare_addresses; lia.
Qed.

(** Once the sale is over, the seller has gained the price and the buyer has lost it, if the buyer confirmed.
    Otherwise neither has gained or lost anything. *)
Theorem escrow_correct previous now requests w self i :
  Trace contract previous -> play previous now requests = Some w ->
  lookup self (instances w) = Some i -> is_finished (state i) = true ->
  let the_seller := deployer (deployment i) in
  let the_buyer := setup_buyer (deployed_with (deployment i)) in
  let worth := if has_confirmed the_buyer (calls i) then endowment (deployment i) / 2 else 0 in
  net_balance_effect w self the_seller = worth /\ net_balance_effect w self the_buyer = - worth.
Proof.
  intros before block L finished. destruct (add_block_trace _ _ _ _ _ before block) as [T Q].
  destruct (trace_run _ _ _ _ T L) as (emitted & R & net). cbv zeta. rewrite !(net Q).
  apply escrow_invariant in R as ((<- & <- & <-) & _ & G). unfold gains, is_finished in *.
  destruct (phase (state i)); try discriminate; destruct G as (-> & G); lia.
Qed.
