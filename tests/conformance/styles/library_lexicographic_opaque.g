(* Recursion that no argument is structural for, on the library's well-founded orders. *)
Require Import Arith ZArith Zwf List Lia Relations Wellfounded ConstructiveEpsilon.
Import ListNotations.

Definition smaller := slexprod nat nat lt lt.

Definition ackermann : nat * nat -> nat :=
  Fix (wf_slexprod _ _ _ _ lt_wf lt_wf) (fun _ => nat) (fun args =>
    match args return (forall p, smaller p args -> nat) -> nat with
    | (O, n) => fun _ => S n
    | (S m, O) => fun again => again (m, 1) (left_slex _ _ _ _ _ _ _ _ (le_n _))
    | (S m, S n) => fun again =>
      again (m, again (S m, n) (right_slex _ _ _ _ _ _ _ (le_n _))) (left_slex _ _ _ _ _ _ _ _ (le_n _))
    end).

Lemma tenth_smaller n : (9 < n -> Zwf 0 (n / 10) n)%Z.
Proof. intro. split; [lia | apply Z.div_lt; lia]. Qed.

Definition digits : Z -> list Z :=
  well_founded_induction (Zwf_well_founded 0) _ (fun n again =>
    match Z_lt_le_dec 9 n with left large => again _ (tenth_smaller n large) ++ [n mod 10]%Z | right _ => [n] end).

Definition halves : list Z -> list Z :=
  Fix (wf_inverse_image _ _ lt (@length Z) lt_wf) (fun _ => list Z) (fun l =>
    match l return (forall m, length m < length l -> list Z) -> list Z with
    | [] => fun _ => []
    | x :: rest => fun again => x :: again (firstn (length rest / 2) rest) ltac:(rewrite firstn_length; simpl length; lia)
    end).

Lemma large_square bound : exists n, bound < n * n.
Proof. exists (S bound). nia. Qed.

Definition root_above bound :=
  constructive_ground_epsilon_nat (fun n => bound < n * n) (fun n => lt_dec bound (n * n)) (large_square bound).

Definition main : list Z := map Z.of_nat [ackermann (2, 3); ackermann (3, 4); root_above 1000] ++ digits (3 ^ 20) ++ halves (digits (7 ^ 15)).
