(* Functions that do next to nothing, so that their time is that of crossing between JavaScript and the module. *)
Require Import List ZArith.
Open Scope Z_scope.

Definition add (a b : Z) : Z := a + b.
Definition first (items : list Z) : Z := hd 0 items.

(* @opaque *)
Definition stored := list Z.
Definition store (items : list Z) : stored := items.
Definition fetch (items : stored) : list Z := items.
Definition add_first (items : stored) (n : nat) : Z := hd 0 items + Z.of_nat n.
