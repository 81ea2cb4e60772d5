(* The obvious definition, a fast one, and a proof that they agree. *)
Require Import NArith.

Local Fixpoint specification (n : nat) : N :=
  match n with
  | O => 0
  | S O => 1
  | S (S k as m) => specification m + specification k
  end.

Local Fixpoint advance (steps : nat) (current next : N) : N :=
  match steps with
  | O => current
  | S fewer => advance fewer next (next + current)
  end.

(** The Fibonacci number at [n], exactly, however large it is. *)
Definition fibonacci (n : nat) : N := advance n 0 1.

Lemma advance_follows steps : forall k, advance steps (specification k) (specification (S k)) = specification (k + steps).
Proof.
  induction steps as [|steps IH]; intro k.
  - now rewrite <- plus_n_O.
  - rewrite <- plus_n_Sm. exact (IH (S k)).
Qed.

Theorem fibonacci_is_right n : fibonacci n = specification n.
Proof. exact (advance_follows n 0). Qed.
