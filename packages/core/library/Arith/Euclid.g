(* Division on [nat], with its specification in its type. *)
Require Import Coq.Arith.PeanoNat.

Inductive diveucl (a b : nat) : Set := divex (q r : nat) : b > r -> a = q * b + r -> diveucl a b.

Definition eucl_dev (n : nat) (positive : n > 0) (m : nat) : diveucl m n :=
  let nonzero := proj2 (Nat.neq_0_lt_0 n) positive in
  divex m n (m / n) (m mod n) (Nat.mod_upper_bound m n nonzero)
    (eq_trans (Nat.div_mod m n nonzero) (f_equal (fun product => product + m mod n) (Nat.mul_comm n (m / n)))).

Definition quotient (n : nat) (positive : n > 0) (m : nat) : {q : nat | exists r, m = q * n + r /\ n > r} :=
  match eucl_dev n positive m with
  | divex _ _ q r small sum => exist (fun q => exists r, m = q * n + r /\ n > r) q (ex_intro _ r (conj sum small))
  end.

Definition modulo (n : nat) (positive : n > 0) (m : nat) : {r : nat | exists q, m = q * n + r /\ n > r} :=
  match eucl_dev n positive m with
  | divex _ _ q r small sum => exist (fun r => exists q, m = q * n + r /\ n > r) r (ex_intro _ q (conj sum small))
  end.
