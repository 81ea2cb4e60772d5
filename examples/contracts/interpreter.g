(** Runs a program for a small stack machine, and stores the stack that it leaves. *)
Require Import List ZArith Bool Lia.
From Bantam Require Import Blockchain.
Import ListNotations.
Open Scope Z_scope.

Inductive Value := Number (z : Z) | Truth (b : bool).
Inductive Operator := Add | Sub | Mul | Less | Equal | And.

(** [Observe] reads one of the observations that come with the program, such as a price. *)
Inductive Instruction := Push (value : Value) | Observe (index : nat) | Apply (operator : Operator) | If | Else | EndIf.

Definition State := list Value.
Inductive Msg := Evaluate (program : list Instruction) (observations : list Value).

Definition operate (operator : Operator) (x y : Value) : option Value :=
  match x, y with
  | Number m, Number n =>
      match operator with
      | Add => Some (Number (m + n))
      | Sub => Some (Number (m - n))
      | Mul => Some (Number (m * n))
      | Less => Some (Truth (m <? n))
      | Equal => Some (Truth (m =? n))
      | And => None
      end
  | Truth a, Truth b => match operator with And => Some (Truth (a && b)) | _ => None end
  | _, _ => None
  end.

Definition push (result : option Value) (stack : State) : option (nat * State) :=
  match result with Some value => Some (O, value :: stack) | None => None end.

(** [skipped] counts the open conditionals, from the one whose branch is not taken inwards. *)
Definition step (observations : list Value) (instruction : Instruction) (skipped : nat) (stack : State)
  : option (nat * State) :=
  match skipped with
  | S outer =>
      match instruction with
      | If => Some (S skipped, stack)
      | Else => Some (if Nat.eqb outer 0 then O else skipped, stack)
      | EndIf => Some (outer, stack)
      | _ => Some (skipped, stack)
      end
  | O =>
      match instruction with
      | Push value => Some (O, value :: stack)
      | Observe index => push (nth_error observations index) stack
      | Apply operator =>
          match stack with
          | y :: x :: rest => push (operate operator x y) rest
          | _ => None
          end
      | If => match stack with Truth b :: rest => Some (if b then O else 1%nat, rest) | _ => None end
      | Else => Some (1%nat, stack)
      | EndIf => Some (O, stack)
      end
  end.

Fixpoint run (observations : list Value) (program : list Instruction) (skipped : nat) (stack : State) : option State :=
  match program with
  | [] => if Nat.eqb skipped 0 then Some stack else None
  | instruction :: rest =>
      match step observations instruction skipped stack with
      | Some (still, next) => run observations rest still next
      | None => None
      end
  end.

Definition init (chain : Chain) (ctx : ContractCallContext) (setup : unit) : option State := Some [].

Definition receive (chain : Chain) (ctx : ContractCallContext) (s : State) (msg : option Msg)
  : option (State * list (ActionBody Msg)) :=
  match msg with
  | Some (Evaluate program observations) =>
      match run observations program 0 [] with Some stack => Some (stack, []) | None => None end
  | None => None
  end.

Definition contract : Contract unit Msg State := {| contract_init := init; contract_receive := receive |}.

(** Adds a block to a chain of these contracts. *)
Definition play : World unit Msg State -> N -> list (Request unit Msg) -> option (World unit Msg State) :=
  add_block contract.
