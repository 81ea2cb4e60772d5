From Bantam Require Import Rank.
Require Import Arith.

Definition build := rank_init true.
Definition lookup := rank_lookup.
Definition lookups := rank_lookups.

Local Fixpoint sum_from (index : rank_index) (positions : bits) (todo at_bit sum : nat) : nat :=
  match todo with
  | 0 => sum
  | S rest => sum_from index positions rest (32 + at_bit) (sum + rank_lookup index (getword at_bit 32 positions))
  end.

(** The sum of the ranks of some positions, of 32 bits each. *)
Definition sum_of_ranks (index : rank_index) (positions : bits) : nat :=
  sum_from index positions (bsize positions / 32) 0 0.
