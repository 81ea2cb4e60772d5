(** A counter whose operations carry their specifications in subset types. *)
Require Import List ZArith Bool Lia.
From Bantam Require Import Blockchain.
Import ListNotations.
Open Scope Z_scope.

Definition State := Z.
Inductive Msg := Inc (step : Z) | Dec (step : Z).

Lemma raised count (step : {z | 0 < z}) : count < count + proj1_sig step.
Proof. destruct step; cbn; lia. Qed.

Lemma lowered count (step : {z | 0 < z}) : count - proj1_sig step < count.
Proof. destruct step; cbn; lia. Qed.

Definition increment (count : Z) (step : {z | 0 < z}) : {next | count < next} :=
  exist _ (count + proj1_sig step) (raised count step).

Definition decrement (count : Z) (step : {z | 0 < z}) : {next | next < count} :=
  exist _ (count - proj1_sig step) (lowered count step).

Definition init (chain : Chain) (ctx : ContractCallContext) (start : Z) : option State := Some start.

Definition receive (chain : Chain) (ctx : ContractCallContext) (s : State) (msg : option Msg)
  : option (State * list (ActionBody Msg)) :=
  match msg with
  | Some (Inc step) =>
      match Z_lt_dec 0 step with
      | left positive => Some (proj1_sig (increment s (exist _ step positive)), [])
      | right _ => None
      end
  | Some (Dec step) =>
      match Z_lt_dec 0 step with
      | left positive => Some (proj1_sig (decrement s (exist _ step positive)), [])
      | right _ => None
      end
  | None => None
  end.

Definition contract : Contract Z Msg State := {| contract_init := init; contract_receive := receive |}.

(** Adds a block to a chain of these contracts. *)
Definition play : World Z Msg State -> N -> list (Request Z Msg) -> option (World Z Msg State) :=
  add_block contract.

Definition change (msg : option Msg) : Z :=
  match msg with Some (Inc step) => step | Some (Dec step) => - step | None => 0 end.

Theorem counter_step chain ctx s msg next actions : receive chain ctx s msg = Some (next, actions) ->
  next = s + change msg /\ actions = [] /\
  match msg with Some (Inc _) => s < next | Some (Dec _) => next < s | None => False end.
Proof. unfold receive. intro H. follow H; injection H as <- <-; cbn; repeat split; lia. Qed.

(** The count is its start plus all the changes that were accepted. *)
Theorem counter_correct w self i : Trace contract w -> lookup self (instances w) = Some i ->
  state i = fold_right (fun call count => count + change (call_msg call)) (deployed_with (deployment i)) (calls i).
Proof.
  intros T L. destruct (trace_run _ _ _ _ T L) as (emitted & R & _).
  induction R as [? ? ? _ _ H|? ? ? ? ? ? ? ? _ IH H]; [now injection H|].
  apply counter_step in H as [-> _]. cbn. now rewrite <- IH.
Qed.
