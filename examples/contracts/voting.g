(** Boardroom voting. Members sign up, commit to their ballots and cast them. Anyone can then tally, and no one learns a vote. *)
Require Import List NArith ZArith Bool Lia.
From Bantam Require Import Blockchain.
Require Import OpenVote.
Import ListNotations.
Open Scope N_scope.

Record Setup := { group : Group; members : list Address; signup_ends : N }.
Record State := { terms : Setup; keys : Map N; commitments : Map N; ballots : Map N; tally : option N }.

Inductive Msg :=
| SignUp (key : N) (proof : Answer)
| CommitToVote (digest : N)
| SubmitVote (ballot : N) (against infavour : Answer)
| TallyVotes.

(** Members make their messages off the chain. A nonce and a simulated answer must be random and secret. *)
Definition make_signup (G : Group) (secret nonce : N) : Msg := SignUp (public G secret) (prove_key G secret nonce).

Definition make_commit (G : Group) (keys : Map N) (voter : Address) (secret : N) (vote : bool) : Msg :=
  CommitToVote (hash G [ballot_of G keys voter secret vote]).

Definition make_vote (G : Group) (keys : Map N) (voter : Address) (secret : N) (vote : bool) (nonce : N) (simulated : Answer)
  : Msg :=
  let ballot := ballot_of G keys voter secret vote in
  let proof := prove_ballot G (mask G voter keys) ballot secret vote nonce simulated in
  SubmitVote ballot (fst proof) (snd proof).

Definition has (voter : Address) (entries : Map N) : bool :=
  match lookup voter entries with Some _ => true | None => false end.

Fixpoint is_among (voter : Address) (others : list Address) : bool :=
  match others with [] => false | other :: rest => if address_eqb voter other then true else is_among voter rest end.

Fixpoint have_all (voters entries : Map N) : bool :=
  match voters with [] => true | (voter, _) :: rest => if has voter entries then have_all rest entries else false end.

Definition init (chain : Chain) (ctx : ContractCallContext) (setup : Setup) : option State :=
  if is_group (group setup) then Some (Build_State setup [] [] [] None) else None.

Definition advance (is_signing_up : bool) (voter : Address) (s : State) (msg : Msg) : option State :=
  let G := group (terms s) in
  match msg with
  | SignUp key proof =>
      if has voter (keys s) then None
      else if is_signing_up && is_among voter (members (terms s)) && verify_key G key proof
      then Some (Build_State (terms s) ((voter, key) :: keys s) (commitments s) (ballots s) None)
      else None
  | CommitToVote digest =>
      if negb is_signing_up && has voter (keys s) && negb (has voter (commitments s))
      then Some (Build_State (terms s) (keys s) ((voter, digest) :: commitments s) (ballots s) None)
      else None
  | SubmitVote ballot against infavour =>
      match lookup voter (keys s), lookup voter (commitments s) with
      | Some key, Some digest =>
          if have_all (keys s) (commitments s) && negb (has voter (ballots s)) && (digest =? hash G [ballot])
             && verify_ballot G key (mask G voter (keys s)) ballot against infavour
          then Some (Build_State (terms s) (keys s) (commitments s) ((voter, ballot) :: ballots s) None)
          else None
      | _, _ => None
      end
  | TallyVotes =>
      if is_signing_up then None
      else match count_votes G (keys s) (ballots s) with
           | Some sum => Some (Build_State (terms s) (keys s) (commitments s) (ballots s) (Some sum))
           | None => None
           end
  end.

Definition receive (chain : Chain) (ctx : ContractCallContext) (s : State) (msg : option Msg)
  : option (State * list (ActionBody Msg)) :=
  match msg, tally s with
  | Some sent, None =>
      if Z.eqb (ctx_amount ctx) 0 then
        match advance (current_slot chain <=? signup_ends (terms s)) (ctx_from ctx) s sent with
        | Some next => Some (next, [])
        | None => None
        end
      else None
  | _, _ => None
  end.

Definition contract : Contract Setup Msg State := {| contract_init := init; contract_receive := receive |}.

(** Adds a block to a chain of these contracts. *)
Definition play : World Setup Msg State -> N -> list (Request Setup Msg) -> option (World Setup Msg State) :=
  add_block contract.

Definition is_tally (call : Call Msg) : bool := match call_msg call with Some TallyVotes => true | _ => false end.

Lemma has_in voter entries : has voter entries = false -> ~ In voter (map fst entries).
Proof.
  unfold has. induction entries as [|[other key] rest IH]; cbn; [tauto|]. compare_addresses. intuition congruence.
Qed.

Section Honesty.
  Variables (secret : Address -> N) (vote : Address -> bool).

  (** The call's key or ballot is the one that [make_signup] or [make_vote] gives. *)
  Definition is_honest (G : Group) (all_keys : Map N) (call : Call Msg) : Prop :=
    let voter := call_from call in
    match call_msg call with
    | Some (SignUp key _) => key = public G (secret voter)
    | Some (SubmitVote ballot _ _) => ballot = ballot_of G all_keys voter (secret voter) (vote voter)
    | _ => True
    end.

  Lemma voting_invariant all_keys d s accepted emitted : Run contract d s accepted emitted ->
    let G := group (deployed_with d) in
    Forall (is_honest G all_keys) accepted ->
    terms s = deployed_with d /\ is_group G = true /\ NoDup (map fst (keys s)) /\ are_public G secret (keys s) /\
    (forall voter ballot, lookup voter (ballots s) = Some ballot ->
       ballot = ballot_of G all_keys voter (secret voter) (vote voter)) /\
    match tally s with
    | Some sum => existsb is_tally accepted = true /\ count_votes G (keys s) (ballots s) = Some sum
    | None => existsb is_tally accepted = false
    end.
  Proof using Type.
    cbv zeta. induction 1 as [? ? ? _ _ H|? ? ? ? ? ? ? ? _ IH H]; intro honest;
      cbn [contract contract_init contract_receive] in H.
    - unfold init in H. follow H. injection H as <-. cbn. repeat split; try constructor. discriminate.
    - apply Forall_cons_iff in honest as [new old]. destruct (IH old) as (same & valid & distinct & P & B & counted).
      unfold receive in H. follow H. injection H as <- _.
      match goal with A : advance _ _ _ _ = _ |- _ => unfold advance in A; cbv zeta in A; follow A; injection A as <- end;
        unfold is_honest in new; cbn [call_msg call_from] in new; cbn [terms keys ballots tally]; repeat split; auto.
      + constructor; [now apply has_in | assumption].
      + now constructor.
      + intros voter cast. cbn [lookup]. compare_addresses. apply B.
      + now rewrite <- same.
  Qed.

  (** If members made their messages honestly, the tally is the number of votes in favour. There is none until it is asked for. *)
  Theorem voting_correct w self i : Trace contract w -> lookup self (instances w) = Some i ->
    Forall (is_honest (group (deployed_with (deployment i))) (keys (state i))) (calls i) ->
    tally (state i) =
    if existsb is_tally (calls i) then Some (sum_over (fun voter => N.b2n (vote voter)) (keys (state i))) else None.
  Proof using Type.
    intros T L honest. destruct (trace_run _ _ _ _ T L) as (emitted & R & _).
    destruct (voting_invariant _ _ _ _ _ R honest) as (_ & valid & distinct & P & B & counted).
    destruct (tally (state i)); [destruct counted as [-> counted] | now rewrite counted].
    f_equal. eapply count_votes_correct; eassumption.
  Qed.
End Honesty.
