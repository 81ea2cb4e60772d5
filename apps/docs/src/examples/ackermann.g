(* Every Gallina function ends, but not always soon.
   Try m = 4 and n = 2, and then press Stop. *)
Fixpoint ackermann (m : nat) (n : nat) {struct m} : nat :=
  match m with
  | 0 => S n
  | S m' =>
      (fix inner (n : nat) : nat :=
         match n with
         | 0 => ackermann m' 1
         | S n' => ackermann m' (inner n')
         end) n
  end.
