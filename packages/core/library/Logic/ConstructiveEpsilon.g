(* Unbounded search: a proof that a witness exists is enough to find the first one. *)

Inductive before_witness (P : nat -> Prop) (n : nat) : Prop :=
| stop : P n -> before_witness P n
| next : before_witness P (S n) -> before_witness P n.

Definition O_witness (P : nat -> Prop) :=
  fix back (n : nat) : before_witness P n -> before_witness P 0 :=
    match n with O => fun ahead => ahead | S earlier => fun ahead => back earlier (next P earlier ahead) end.

Definition inv_before_witness (P : nat -> Prop) (n : nat) (b : before_witness P n) : ~ P n -> before_witness P (S n) :=
  match b with stop _ _ found => fun missed => match missed found with end | next _ _ ahead => fun _ => ahead end.

Definition linear_search (P : nat -> Prop) (P_dec : forall n, {P n} + {~ P n}) :=
  fix search (start : nat) (b : before_witness P start) {struct b} : {n : nat | P n} :=
    match P_dec start with
    | left found => exist P start found
    | right missed => search (S start) (inv_before_witness P start b missed)
    end.

Definition constructive_indefinite_ground_description_nat (P : nat -> Prop) (P_dec : forall n, {P n} + {~ P n})
  (witness : exists n, P n) : {n : nat | P n} :=
  linear_search P P_dec 0 (match witness with ex_intro _ n found => O_witness P n (stop P n found) end).

Definition constructive_ground_epsilon_nat (P : nat -> Prop) (P_dec : forall n, {P n} + {~ P n}) (E : exists n, P n) : nat :=
  proj1_sig (constructive_indefinite_ground_description_nat P P_dec E).
