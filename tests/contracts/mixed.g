(** Every operation on numbers and every provided function on lists, with closures and two instances of one function. *)
Require Import List ZArith Bool.
From Bantam Require Import Blockchain.
Import ListNotations.
Open Scope Z_scope.

Definition State := list Z.
Inductive Msg := Compute (x y : Z).

Definition init (chain : Chain) (ctx : ContractCallContext) (setup : unit) : option State := Some [].

Definition receive (chain : Chain) (ctx : ContractCallContext) (s : State) (msg : option Msg)
  : option (State * list (ActionBody Msg)) :=
  match msg with
  | Some (Compute x y) =>
      let operations := [Z.div; Z.modulo; Z.quot; Z.rem; Z.pow; Z.shiftl; Z.shiftr; Z.land; Z.lor; Z.lxor; Z.gcd] in
      let results := map (fun operation => operation x y) operations ++ [Z.sqrt x; Z.log2 x] in
      let flags := [existsb (Z.eqb y) results; forallb (Z.leb y) results] in
      Some (fold_right Z.sub 1 results :: Z.of_nat (length (filter (Z.ltb 0) results)) :: map Z.b2z flags ++ rev results, [])
  | None => None
  end.

Definition play : World unit Msg State -> N -> list (Request unit Msg) -> option (World unit Msg State) :=
  add_block {| contract_init := init; contract_receive := receive |}.
