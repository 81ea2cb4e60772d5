(* Numbering the pairs of natural numbers, diagonal by diagonal. *)

Definition to_nat (pair : nat * nat) : nat :=
  let (x, y) := pair in y + nat_rec (fun _ => nat) 0 (fun diagonal before => S diagonal + before) (y + x).

Definition of_nat (n : nat) : nat * nat :=
  nat_rec (fun _ => (nat * nat)%type) (0, 0) (fun _ previous => let (x, y) := previous in match x with O => (S y, 0) | S p => (p, S y) end) n.
