(** Donations go to the owner if they reach the goal by the deadline, and otherwise back to the donors. *)
Require Import List ZArith Bool Lia.
From Bantam Require Import Blockchain.
Import ListNotations.
Open Scope Z_scope.

Record Setup := { deadline : N; goal : Amount }.
Record State := { terms : Setup; owner : Address; donations : Map Amount; raised : Amount; collected : bool }.
Inductive Msg := Donate | Collect | Refund.

Definition init (chain : Chain) (ctx : ContractCallContext) (setup : Setup) : option State :=
  if (0 <? goal setup) && (ctx_amount ctx =? 0) then Some (Build_State setup (ctx_from ctx) [] 0 false) else None.

Definition record_gift (donor : Address) (amount : Amount) (s : State) : State :=
  Build_State (terms s) (owner s) (credit donor amount (donations s)) (raised s + amount) (collected s).

Definition receive (chain : Chain) (ctx : ContractCallContext) (s : State) (msg : option Msg)
  : option (State * list (ActionBody Msg)) :=
  let sender := ctx_from ctx in
  let is_open := N.leb (current_slot chain) (deadline (terms s)) in
  let may_settle := negb is_open && negb (collected s) && (ctx_amount ctx =? 0) in
  let is_funded := goal (terms s) <=? raised s in
  match msg with
  | Some Donate => if is_open && (0 <? ctx_amount ctx) then Some (record_gift sender (ctx_amount ctx) s, []) else None
  | Some Collect =>
      if may_settle && is_funded && address_eqb sender (owner s)
      then Some (Build_State (terms s) (owner s) (donations s) (raised s) true, [act_transfer sender (raised s)])
      else None
  | Some Refund =>
      let given := amount_of sender (donations s) in
      if may_settle && negb is_funded && (0 <? given)
      then Some (record_gift sender (- given) s, [act_transfer sender given])
      else None
  | None => None
  end.

Definition contract : Contract Setup Msg State := {| contract_init := init; contract_receive := receive |}.

(** Adds a block to a chain of these contracts. *)
Definition play : World Setup Msg State -> N -> list (Request Setup Msg) -> option (World Setup Msg State) :=
  add_block contract.

Theorem raised_is_the_sum w self i : Trace contract w -> lookup self (instances w) = Some i ->
  raised (state i) = total (donations (state i)).
Proof.
  intros T L. destruct (trace_run _ _ _ _ T L) as (emitted & R & _).
  induction R as [? ? ? _ _ H|? ? ? ? ? ? ? ? _ IH H]; cbn in H.
  - unfold init in H. follow H. now injection H as <-.
  - unfold receive in H. cbv zeta in H.
    follow H; injection H as <- _; cbn [raised donations record_gift]; rewrite ?total_credit; lia.
Qed.
