(** A token with a fixed supply, whose holders can let others spend for them. *)
Require Import List ZArith Bool Lia.
From Bantam Require Import Blockchain.
Import ListNotations.
Open Scope Z_scope.

Record State := { holdings : Map Amount; allowances : Map (Map Amount) }.

Inductive Msg :=
| Transfer (to : Address) (tokens : Amount)
| Approve (spender : Address) (tokens : Amount)
| TransferFrom (owner to : Address) (tokens : Amount).

Definition allowed_by (owner : Address) (s : State) : Map Amount :=
  match lookup owner (allowances s) with Some allowed => allowed | None => [] end.

Definition init (chain : Chain) (ctx : ContractCallContext) (supply : Amount) : option State :=
  if (0 <=? supply) && (ctx_amount ctx =? 0)
  then Some {| holdings := [(ctx_from ctx, supply)]; allowances := [] |}
  else None.

Definition receive (chain : Chain) (ctx : ContractCallContext) (s : State) (msg : option Msg)
  : option (State * list (ActionBody Msg)) :=
  let sender := ctx_from ctx in
  if ctx_amount ctx =? 0 then
    match msg with
    | Some (Transfer to tokens) =>
        match move sender to tokens (holdings s) with
        | Some moved => Some ({| holdings := moved; allowances := allowances s |}, [])
        | None => None
        end
    | Some (Approve spender tokens) =>
        let allowed := put spender tokens (allowed_by sender s) in
        if 0 <=? tokens then Some ({| holdings := holdings s; allowances := put sender allowed (allowances s) |}, [])
        else None
    | Some (TransferFrom owner to tokens) =>
        if tokens <=? amount_of sender (allowed_by owner s) then
          match move owner to tokens (holdings s) with
          | Some moved =>
              let allowed := credit sender (- tokens) (allowed_by owner s) in
              Some ({| holdings := moved; allowances := put owner allowed (allowances s) |}, [])
          | None => None
          end
        else None
    | None => None
    end
  else None.

Definition contract : Contract Amount Msg State := {| contract_init := init; contract_receive := receive |}.

(** Adds a block to a chain of these contracts. *)
Definition play : World Amount Msg State -> N -> list (Request Amount Msg) -> option (World Amount Msg State) :=
  add_block contract.

Theorem supply_is_constant w self i : Trace contract w -> lookup self (instances w) = Some i ->
  total (holdings (state i)) = deployed_with (deployment i).
Proof.
  intros T L. destruct (trace_run _ _ _ _ T L) as (emitted & R & _).
  induction R as [? ? ? _ _ H|? ? ? ? ? ? ? ? _ IH H]; cbn in H.
  - unfold init in H. follow H. injection H as <-. cbn. lia.
  - unfold receive in H. cbv zeta in H. rewrite <- IH.
    follow H; injection H as <- _; cbn [holdings]; eauto using money_is_conserved.
Qed.
