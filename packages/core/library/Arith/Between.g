(* Properties of ranges of numbers. *)

Inductive between (P : nat -> Prop) (k : nat) : nat -> Prop :=
| bet_emp : between P k k
| bet_S l : between P k l -> P l -> between P k (S l).

Inductive exists_between (Q : nat -> Prop) (k : nat) : nat -> Prop :=
| exists_S l : exists_between Q k l -> exists_between Q k (S l)
| exists_le l : k <= l -> Q l -> exists_between Q k (S l).

Definition in_int (p q r : nat) : Prop := p <= r < q.
