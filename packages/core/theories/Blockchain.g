(** An executable chain for the instances of one contract, and its traces. *)
From Coq Require Import List ZArith Lia.
From Bantam Require Export Contracts.
Import ListNotations.
Open Scope Z_scope.

(** The other addresses are those of people. *)
Definition is_contract (address : Address) : bool := N.leb 1000 (account address).

(** Bounds the actions that one request may lead to, as gas does. *)
Definition most_actions : nat := 1000.

Record Tx := { tx_from : Address; tx_to : Address; tx_amount : Amount }.

Section Blockchain.
  Context {Setup Msg State : Type}.

  Record Action := { act_origin : Address; act_from : Address; act_body : ActionBody Msg }.
  Record Deployment := { deployer : Address; endowment : Amount; deployed_with : Setup }.
  Record Call := { call_from : Address; call_amount : Amount; call_msg : option Msg }.

  (** [calls] are those that it accepted. Histories have the newest item first. *)
  Record Instance := { deployment : Deployment; state : State; calls : list Call }.

  Record World := {
    slot : N;
    balances : Map Amount;
    instances : Map Instance;
    ledger : list Tx;
    queue : list Action
  }.

  Inductive Request :=
  | Deploy (from at_address : Address) (amount : Amount) (setup : Setup)
  | Send (from : Address) (body : ActionBody Msg).

  Definition recipient (body : ActionBody Msg) : Address :=
    match body with act_transfer to _ | act_call to _ _ => to end.
  Definition payment (body : ActionBody Msg) : Amount :=
    match body with act_transfer _ amount | act_call _ amount _ => amount end.
  Definition message (body : ActionBody Msg) : option Msg :=
    match body with act_transfer _ _ => None | act_call _ _ msg => Some msg end.

  Definition genesis (funds : Map Amount) : World := Build_World 0 funds [] [] [].

  Definition at_slot (now : N) (w : World) : World := Build_World now (balances w) (instances w) (ledger w) (queue w).

  Definition enqueue (from : Address) (body : ActionBody Msg) (w : World) : World :=
    Build_World (slot w) (balances w) (instances w) (ledger w) (Build_Action from from body :: queue w).

  Definition move (from to : Address) (amount : Amount) (funds : Map Amount) : option (Map Amount) :=
    if andb (0 <=? amount) (amount <=? amount_of from funds)
    then Some (credit to amount (credit from (- amount) funds))
    else None.

  Variable contract : Contract Setup Msg State.

  Definition deploy (from to : Address) (amount : Amount) (setup : Setup) (w : World) : option World :=
    if is_contract from then None else
    if is_contract to then
      match lookup to (instances w), move from to amount (balances w) with
      | None, Some funds =>
          let ctx := Build_ContractCallContext from from to (amount_of to funds) amount in
          match contract_init contract (Build_Chain (slot w)) ctx setup with
          | Some initial =>
              let instance := Build_Instance (Build_Deployment from amount setup) initial [] in
              Some (Build_World (slot w) funds (put to instance (instances w))
                      (Build_Tx from to amount :: ledger w) (queue w))
          | None => None
          end
      | _, _ => None
      end
    else None.

  (** Runs the first action of the queue. What a contract emits runs next: the order is depth first. *)
  Definition run_action (w : World) : option World :=
    match queue w with
    | [] => None
    | Build_Action origin from body :: later =>
        let to := recipient body in
        let paid := Build_Tx from to (payment body) :: ledger w in
        match move from to (payment body) (balances w) with
        | None => None
        | Some funds =>
            if is_contract to then
              match lookup to (instances w) with
              | None => None
              | Some old =>
                  let ctx := Build_ContractCallContext origin from to (amount_of to funds) (payment body) in
                  match contract_receive contract (Build_Chain (slot w)) ctx (state old) (message body) with
                  | None => None
                  | Some (next, bodies) =>
                      let call := Build_Call from (payment body) (message body) in
                      let new := Build_Instance (deployment old) next (call :: calls old) in
                      Some (Build_World (slot w) funds (put to new (instances w)) paid
                              (map (Build_Action origin to) bodies ++ later))
                  end
              end
            else match message body with
                 | None => Some (Build_World (slot w) funds (instances w) paid later)
                 | Some _ => None
                 end
        end
    end.

  Fixpoint run_queue (gas : nat) (w : World) : option World :=
    match queue w, gas with
    | [], _ => Some w
    | _, O => None
    | _, S less => match run_action w with Some next => run_queue less next | None => None end
    end.

  Definition run_request (request : Request) (w : World) : option World :=
    match request with
    | Deploy from to amount setup => deploy from to amount setup w
    | Send from body => if is_contract from then None else run_queue most_actions (enqueue from body w)
    end.

  Fixpoint run_requests (requests : list Request) (w : World) : option World :=
    match requests with
    | [] => run_queue most_actions w
    | request :: rest => match run_request request w with Some next => run_requests rest next | None => None end
    end.

  (** A block is all or nothing, and must be later than the last. *)
  Definition add_block (w : World) (now : N) (requests : list Request) : option World :=
    if N.ltb (slot w) now then run_requests requests (at_slot now w) else None.

  (** There is a trace from a genesis to the world. Anyone may act between two actions, which [add_block] never allows. *)
  Inductive Trace : World -> Prop :=
  | trace_genesis funds : Trace (genesis funds)
  | trace_slot w now : Trace w -> (slot w < now)%N -> Trace (at_slot now w)
  | trace_deploy w from to amount setup next : Trace w -> deploy from to amount setup w = Some next -> Trace next
  | trace_send w from body : Trace w -> is_contract from = false -> Trace (enqueue from body w)
  | trace_action w next : Trace w -> run_action w = Some next -> Trace next.

  Lemma run_queue_trace gas : forall w next, Trace w -> run_queue gas w = Some next -> Trace next /\ queue next = [].
  Proof using Type.
    induction gas as [|gas IH]; intros w next T H; cbn in H; follow H; try (injection H as <-; now auto).
    eauto using trace_action.
  Qed.

  Theorem add_block_trace w now requests next :
    Trace w -> add_block w now requests = Some next -> Trace next /\ queue next = [].
  Proof using Type.
    unfold add_block. intros T H. destruct (N.ltb_spec (slot w) now) as [later|]; [|discriminate].
    apply (trace_slot _ _ T) in later. clear T. revert later H. generalize (at_slot now w). clear w.
    induction requests as [|request rest IH]; intros w T H; cbn [run_requests] in H; [now eapply run_queue_trace; eauto|].
    destruct (run_request request w) as [middle|] eqn:R; [|discriminate]. apply (IH middle); [|exact H].
    destruct request; unfold run_request in R; [now eauto using trace_deploy|].
    destruct (is_contract from) eqn:person; [discriminate|].
    eapply run_queue_trace; [|exact R]. now apply trace_send.
  Qed.

  Theorem money_is_conserved from to amount funds next : move from to amount funds = Some next -> total next = total funds.
  Proof using Type. unfold move. intro H. follow H. injection H as <-. rewrite !total_credit. lia. Qed.

  (** A trace as one instance sees it: its state, the calls that it accepted and the actions that it emitted. *)
  Inductive Run (d : Deployment) : State -> list Call -> list (ActionBody Msg) -> Prop :=
  | run_init chain ctx s :
      ctx_from ctx = deployer d -> ctx_amount ctx = endowment d ->
      contract_init contract chain ctx (deployed_with d) = Some s -> Run d s [] []
  | run_receive chain ctx s accepted emitted msg next bodies :
      Run d s accepted emitted -> contract_receive contract chain ctx s msg = Some (next, bodies) ->
      Run d next (Build_Call (ctx_from ctx) (ctx_amount ctx) msg :: accepted) (bodies ++ emitted).

  Fixpoint flow (from to : Address) (txs : list Tx) : Amount :=
    match txs with
    | [] => 0
    | tx :: rest =>
        (if address_eqb (tx_from tx) from then if address_eqb (tx_to tx) to then tx_amount tx else 0 else 0)
        + flow from to rest
    end.

  (** What the contract at [self] has paid to [party], less what it got from them. *)
  Definition net_balance_effect (w : World) (self party : Address) : Amount :=
    flow self party (ledger w) - flow party self (ledger w).

  Fixpoint paid_to (party : Address) (bodies : list (ActionBody Msg)) : Amount :=
    match bodies with
    | [] => 0
    | body :: rest => (if address_eqb (recipient body) party then payment body else 0) + paid_to party rest
    end.

  Fixpoint paid_by (party : Address) (d : Deployment) (accepted : list Call) : Amount :=
    match accepted with
    | [] => if address_eqb (deployer d) party then endowment d else 0
    | call :: rest => (if address_eqb (call_from call) party then call_amount call else 0) + paid_by party d rest
    end.

  Fixpoint pending (self : Address) (actions : list Action) : list (ActionBody Msg) :=
    match actions with
    | [] => []
    | action :: rest => if address_eqb (act_from action) self then act_body action :: pending self rest else pending self rest
    end.

  Lemma paid_to_app party first second : paid_to party (first ++ second) = paid_to party first + paid_to party second.
  Proof using Type. induction first; cbn; lia. Qed.

  Lemma pending_emitted self origin from bodies later :
    pending self (map (Build_Action origin from) bodies ++ later) =
    (if address_eqb from self then bodies else []) ++ pending self later.
  Proof using Type. induction bodies as [|body rest IH]; cbn; rewrite ?IH; now destruct (address_eqb from self). Qed.

  (** The ledger and the queue agree with what the instance at [self] has seen. *)
  Definition accounted (self : Address) (w : World) : Prop :=
    match lookup self (instances w) with
    | None => pending self (queue w) = [] /\ forall party, flow self party (ledger w) = 0 /\ flow party self (ledger w) = 0
    | Some i => exists emitted, Run (deployment i) (state i) (calls i) emitted /\ forall party,
        flow self party (ledger w) + paid_to party (pending self (queue w)) = paid_to party emitted /\
        flow party self (ledger w) = paid_by party (deployment i) (calls i)
    end.

  Lemma deploy_accounted self from to amount setup w next :
    is_contract self = true -> accounted self w -> deploy from to amount setup w = Some next -> accounted self next.
  Proof using Type.
    unfold deploy, accounted. cbv zeta. intros C A H. follow H. injection H as <-.
    cbn [instances ledger queue]. rewrite lookup_put. destruct (address_eqb_spec self to) as [->|other].
    - replace (lookup to (instances w)) with (@None Instance) in A. destruct A as [-> A]. exists []. split.
      + eapply run_init; [| |eassumption]; reflexivity.
      + intro party. specialize (A party). cbn. compare_addresses; lia.
    - destruct (lookup self (instances w)); [destruct A as (emitted & R & A); exists emitted | destruct A as [R A]];
        (split; [exact R|]); intro party; specialize (A party); cbn; compare_addresses; lia.
  Qed.

  Lemma action_accounted self w next :
    is_contract self = true -> accounted self w -> run_action w = Some next -> accounted self next.
  Proof using Type.
    unfold run_action, accounted. cbv zeta. intros C A H.
    destruct (queue w) as [|[origin from body] later]; [discriminate|]. cbn [pending act_from act_body] in A.
    destruct (address_eqb_spec self (recipient body)) as [->|other].
    - rewrite C in H. follow H. injection H as <-. cbn [instances ledger queue]. rewrite lookup_put, pending_emitted.
      destruct (address_eqb_spec (recipient body) (recipient body)); [|congruence].
      destruct A as (emitted & R & A). eexists. split.
      + match goal with E : contract_receive _ _ _ _ _ = _ |- _ => exact (run_receive _ _ _ _ _ _ _ _ _ R E) end.
      + intro party. specialize (A party). rewrite !paid_to_app. revert A. cbn.
        destruct (address_eqb from (recipient body)); cbn; compare_addresses; lia.
    - assert (lookup self (instances next) = lookup self (instances w) /\ pending self (queue next) = pending self later /\
              ledger next = Build_Tx from (recipient body) (payment body) :: ledger w) as (-> & -> & ->).
      { follow H; injection H as <-; cbn [instances ledger queue]; rewrite ?lookup_put, ?pending_emitted;
          compare_addresses; auto. }
      destruct (lookup self (instances w)).
      + destruct A as (emitted & R & A). exists emitted. split; [exact R|]. intro party. specialize (A party).
        revert A. cbn. destruct (address_eqb from self); cbn; compare_addresses; lia.
      + destruct A as [R A]. cbn. destruct (address_eqb from self); [discriminate|]. split; [exact R|].
        intro party. specialize (A party). compare_addresses; lia.
  Qed.

  Lemma trace_accounted self w : is_contract self = true -> Trace w -> accounted self w.
  Proof using Type.
    intros C T. induction T; eauto using deploy_accounted, action_accounted; [now cbn|].
    unfold accounted in *. cbn. now compare_addresses.
  Qed.

  Lemma instance_is_contract w self i : Trace w -> lookup self (instances w) = Some i -> is_contract self = true.
  Proof using Type.
    intro T. revert i. induction T as [| |? ? ? ? ? ? ? IH H| |? ? ? IH H]; intro found; eauto; [discriminate| |];
      unfold deploy, run_action in H; cbv zeta in H; follow H; injection H as <-; cbn [instances];
      rewrite ?lookup_put; compare_addresses; eauto.
  Qed.

  (** The way to prove a theorem about traces: by induction on the [Run] that this gives. *)
  Theorem trace_run w self i : Trace w -> lookup self (instances w) = Some i ->
    exists emitted, Run (deployment i) (state i) (calls i) emitted /\
      (queue w = [] -> forall party,
         net_balance_effect w self party = paid_to party emitted - paid_by party (deployment i) (calls i)).
  Proof using Type.
    intros T L. pose proof (trace_accounted self w (instance_is_contract _ _ _ T L) T) as A.
    unfold accounted in A. rewrite L in A. destruct A as (emitted & R & A). exists emitted. split; [exact R|].
    intros Q party. specialize (A party). rewrite Q in A. cbn in A. unfold net_balance_effect. lia.
  Qed.
End Blockchain.

Arguments Call : clear implicits.
Arguments World : clear implicits.
Arguments Request : clear implicits.
