(** The arithmetic of the Open Vote Network (Hao, Ryan and Zielinski): ballots whose masks cancel out. *)
Require Import List NArith Bool Lia ZifyBool.
From Bantam Require Import Contracts.
Import ListNotations.
Open Scope N_scope.

Record Group := { modulus : N; generator : N; order : N }.

(** A challenge and its response. A proof that a ballot holds 0 or 1 has one for each, of which one is simulated. *)
Record Answer := { challenge : N; response : N }.

Section Group.
  Variable G : Group.

  Definition one : N := 1 mod modulus G.
  Definition times (x y : N) : N := (x * y) mod modulus G.

  Fixpoint power_onto (result base : N) (exponent : positive) : N :=
    match exponent with
    | xH => times result base
    | xO half => power_onto result (times base base) half
    | xI half => power_onto (times result base) (times base base) half
    end.

  Definition power (base exponent : N) : N := match exponent with 0 => one | Npos e => power_onto one base e end.
  Definition public (secret : N) : N := power (generator G mod modulus G) secret.
  Definition inverse (x : N) : N := power x (order G - 1).
  Definition is_member (x : N) : bool := (x <? modulus G) && (power x (order G) =? 1).
  Definition is_group : bool := (1 <? modulus G) && (0 <? order G) && (public (order G) =? one).

  Fixpoint product (result : N) (keys : Map N) : N :=
    match keys with [] => result | (_, key) :: rest => product (times result key) rest end.

  (** The keys before the voter's, divided by those after it. *)
  Fixpoint mask_after (before : N) (voter : Address) (keys : Map N) : N :=
    match keys with
    | [] => one
    | (other, key) :: rest =>
        if address_eqb voter other then times before (inverse (product one rest))
        else mask_after (times before key) voter rest
    end.

  Definition mask (voter : Address) (keys : Map N) : N := mask_after one voter keys.

  Definition ballot_of (keys : Map N) (voter : Address) (secret : N) (vote : bool) : N :=
    times (power (mask voter keys) secret) (public (N.b2n vote)).

  Fixpoint combine_ballots (result : N) (keys ballots : Map N) : option N :=
    match keys with
    | [] => Some result
    | (voter, _) :: rest =>
        match lookup voter ballots with
        | Some ballot => combine_ballots (times result ballot) rest ballots
        | None => None
        end
    end.

  (** The exponents from [next] that give [target], trying one for each key and one more. *)
  Fixpoint logarithms (found : list N) (target next : N) (keys : Map N) : list N :=
    let more := if public next =? target then next :: found else found in
    match keys with [] => more | _ :: rest => logarithms more target (next + 1) rest end.

  (** Fails if a ballot is missing, or if the group is too small to tell the possible sums apart. *)
  Definition count_votes (keys ballots : Map N) : option N :=
    match combine_ballots one keys ballots with
    | Some target => match logarithms [] target 0 keys with [sum] => Some sum | _ => None end
    | None => None
    end.

  Fixpoint absorb (digest : N) (items : list N) : N :=
    match items with [] => digest mod order G | item :: rest => absorb (public (digest * 31 + item + 1)) rest end.

  (** Stands in for a cryptographic hash, which it is not. *)
  Definition hash (items : list N) : N := absorb 7 items.

  (** The prover's first message, as the verifier recomputes it. *)
  Definition announced (base value : N) (answer : Answer) : N :=
    times (power base (response answer)) (power value (challenge answer)).

  Definition respond (secret nonce c : N) : Answer :=
    {| challenge := c; response := (nonce + (order G - 1) * secret * c) mod order G |}.

  (** Schnorr's proof that the sender knows the secret of a key. *)
  Definition prove_key (secret nonce : N) : Answer := respond secret nonce (hash [public secret; public nonce]).

  Definition verify_key (key : N) (proof : Answer) : bool :=
    is_member key && (challenge proof =? hash [key; announced (public 1) key proof]).

  Definition ballot_challenge (key masking ballot : N) (against infavour : Answer) : N :=
    hash [key; masking; ballot;
          announced (public 1) key against; announced masking ballot against;
          announced (public 1) key infavour; announced masking (times ballot (inverse (public 1))) infavour].

  Definition verify_ballot (key masking ballot : N) (against infavour : Answer) : bool :=
    is_member ballot &&
    ((challenge against + challenge infavour) mod order G =? ballot_challenge key masking ballot against infavour).

  Definition prove_ballot (masking ballot secret : N) (vote : bool) (nonce : N) (simulated : Answer) : Answer * Answer :=
    let arrange (real : Answer) := if vote then (simulated, real) else (real, simulated) in
    let (against, infavour) := arrange {| challenge := 0; response := nonce |} in
    let whole := ballot_challenge (public secret) masking ballot against infavour in
    arrange (respond secret nonce ((whole + (order G - 1) * challenge simulated) mod order G)).
End Group.

Fixpoint sum_over (f : Address -> N) (keys : Map N) : N :=
  match keys with [] => 0 | (voter, _) :: rest => f voter + sum_over f rest end.

Section Cancelling.
  Variable G : Group.
  Hypothesis valid : is_group G = true.
  Variable secret : Address -> N.

  Let E (n : N) : N := generator G ^ n mod modulus G.

  Lemma times_E a b : times G (E a) (E b) = E (a + b).
  Proof using valid. unfold times, E, is_group in *. rewrite N.pow_add_r, <- N.mul_mod; [reflexivity | lia]. Qed.

  Lemma power_E a n : power G (E a) n = E (a * n).
  Proof using valid.
    destruct n as [|e]; [now rewrite N.mul_0_r|]. change (power_onto G (E 0) (E a) e = E (0 + a * Npos e)).
    generalize 0. revert a. induction e as [e IH|e IH|]; intros a r; cbn [power_onto]; rewrite !times_E, ?IH; f_equal; lia.
  Qed.

  Lemma public_E n : public G n = E n.
  Proof using valid.
    unfold public. rewrite <- (N.pow_1_r (generator G)). fold (E 1). now rewrite power_E, N.mul_1_l.
  Qed.

  Lemma E_periodic k n : E (order G * k + n) = E n.
  Proof using valid.
    assert (full : E (order G) = E 0) by (rewrite <- public_E; change (E 0) with (one G); unfold is_group in valid; lia).
    now rewrite <- times_E, <- power_E, full, power_E, times_E.
  Qed.

  Definition are_public (keys : Map N) : Prop := Forall (fun entry => snd entry = public G (secret (fst entry))) keys.

  Fixpoint mask_exponent (before : N) (voter : Address) (keys : Map N) : N :=
    match keys with
    | [] => 0
    | (other, _) :: rest =>
        if address_eqb voter other then before + sum_over secret rest * (order G - 1)
        else mask_exponent (before + secret other) voter rest
    end.

  Lemma product_E keys : are_public keys -> forall r, product G (E r) keys = E (r + sum_over secret keys).
  Proof using valid.
    induction 1 as [|[voter key] rest H _ IH]; intro r; cbn [product sum_over fst snd] in *; [now rewrite N.add_0_r|].
    now rewrite H, public_E, times_E, IH, N.add_assoc.
  Qed.

  Lemma mask_E voter keys : are_public keys -> forall b, mask_after G (E b) voter keys = E (mask_exponent b voter keys).
  Proof using valid.
    induction 1 as [|[other key] rest H P IH]; intro b; cbn [mask_after mask_exponent fst snd] in *; [reflexivity|].
    destruct (address_eqb voter other); [|now rewrite H, public_E, times_E].
    unfold inverse. change (one G) with (E 0). now rewrite (product_E _ P), power_E, times_E.
  Qed.

  Lemma combine_E f ballots keys target : (forall voter ballot, lookup voter ballots = Some ballot -> ballot = E (f voter)) ->
    forall r, combine_ballots G (E r) keys ballots = Some target -> target = E (r + sum_over f keys).
  Proof using valid.
    intro known. induction keys as [|[voter key] rest IH]; intros r H; cbn [combine_ballots sum_over] in *.
    - rewrite N.add_0_r. congruence.
    - destruct (lookup voter ballots) eqn:L; [|discriminate]. rewrite (known _ _ L), times_E in H.
      rewrite N.add_assoc. auto.
  Qed.

  Lemma sum_over_ext f g keys : (forall voter, In voter (map fst keys) -> f voter = g voter) -> sum_over f keys = sum_over g keys.
  Proof using Type. induction keys as [|[voter key] rest IH]; cbn; intro H; [reflexivity|]. rewrite H, IH; auto. Qed.

  (** Each product of two secrets comes once as it is, and once times [order G - 1]. *)
  Lemma masks_cancel vote keys : NoDup (map fst keys) -> forall b, exists k,
    sum_over (fun voter => mask_exponent b voter keys * secret voter + vote voter) keys =
    order G * k + (b * sum_over secret keys + sum_over vote keys).
  Proof using valid.
    induction keys as [|[first key] rest IH]; intros distinct b; [exists 0; cbn; lia|].
    inversion distinct as [|? ? absent others]; subst. destruct (IH others (b + secret first)) as [k sum].
    exists (k + secret first * sum_over secret rest). cbn [sum_over].
    erewrite (sum_over_ext (fun _ => _ + _)), sum by (intros voter inside; cbn; compare_addresses; reflexivity).
    cbn [mask_exponent]. compare_addresses.
    assert (exists q, order G = q + 1) as [q ->] by (exists (order G - 1); unfold is_group in valid; lia).
    rewrite N.add_sub. lia.
  Qed.

  Lemma logarithms_complete vote n keys : forall found next,
    In n found \/ next <= n <= next + sum_over (fun voter => N.b2n (vote voter)) keys ->
    In n (logarithms G found (public G n) next keys).
  Proof using valid.
    induction keys as [|[voter key] rest IH]; intros found next H; cbn [logarithms sum_over] in *; [|apply IH];
      (destruct (N.eq_dec next n) as [->|]; [rewrite N.eqb_refl; cbn; now auto|]);
      (destruct H; [destruct (_ =? _); cbn; now auto|]); [lia|].
    right. destruct (vote voter); cbn [N.b2n] in *; lia.
  Qed.

  Theorem count_votes_correct vote keys ballots sum : NoDup (map fst keys) -> are_public keys ->
    (forall voter ballot, lookup voter ballots = Some ballot -> ballot = ballot_of G keys voter (secret voter) (vote voter)) ->
    count_votes G keys ballots = Some sum -> sum = sum_over (fun voter => N.b2n (vote voter)) keys.
  Proof using valid.
    unfold count_votes. change (one G) with (E 0). intros distinct P honest H.
    destruct (combine_ballots _ _ _ _) as [target|] eqn:C; [|discriminate].
    apply (combine_E (fun voter => mask_exponent 0 voter keys * secret voter + N.b2n (vote voter))) in C.
    - destruct (masks_cancel (fun voter => N.b2n (vote voter)) keys distinct 0) as [k cancel].
      rewrite cancel, N.mul_0_l, !N.add_0_l, E_periodic, <- public_E in C.
      pose proof (logarithms_complete vote (sum_over (fun voter => N.b2n (vote voter)) keys) keys [] 0) as inside.
      rewrite <- C in inside. follow H. destruct inside as [?|[]]; [right; lia | congruence].
    - intros voter ballot L. rewrite (honest _ _ L). unfold ballot_of, mask. change (one G) with (E 0).
      now rewrite (mask_E _ _ P), power_E, public_E, times_E.
  Qed.
End Cancelling.
