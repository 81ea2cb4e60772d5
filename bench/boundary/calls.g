(* Functions that do next to nothing, so that their time is that of crossing between JavaScript and the module. *)
Require Import List ZArith.
Open Scope Z_scope.

Definition add (a b : Z) : Z := a + b.
Definition first (items : list Z) : Z := hd 0 items.

Local Definition million : list Z := map Z.of_nat (seq 0 (1000 * 1000)).
Definition stored (_ : unit) : list Z := million.
