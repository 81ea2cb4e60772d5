(* Specifications in the types, with [Program]'s notations and the library's decisions and lemmas as terms. *)
Require Import Program Arith Euclid Bool ZArith List Sorted Lia.
Import ListNotations.

Definition bounded (n : nat) := { k | k < n }.

Definition wrap (n k : nat) : bounded (S n) := exist _ (k mod S n) (Nat.mod_upper_bound k (S n) (Nat.neq_succ_0 n)).

Program Definition at_index {A} (l : list A) (i : bounded (length l)) : A :=
  match nth_error l (` i) with Some x => x | None => ! end.
Next Obligation. destruct i as [i below]. symmetry in Heq_anonymous. apply nth_error_None in Heq_anonymous. simpl in *. lia. Qed.

Definition checked (n k : nat) : option (bounded n) :=
  match dec (k <? n) with left below => Some (exist _ k (proj1 (Nat.ltb_lt k n) below)) | right _ => None end.

Definition prepend (x : nat) (l : { l | Sorted le l }) : option { l | Sorted le l } :=
  match l with
  | exist _ [] sorted => Some (exist _ [x] (Sorted_cons sorted (HdRel_nil le x)))
  | exist _ (y :: rest) sorted =>
    match le_dec x y with
    | left below => Some (exist _ (x :: y :: rest) (Sorted_cons sorted (HdRel_cons le x y rest below)))
    | right _ => None
    end
  end.

Definition longest_sorted_suffix (l : list nat) : list nat :=
  ` (fold_right (fun x sorted => match prepend x sorted with Some longer => longer | None => sorted end)
       (exist _ [] (Sorted_nil le)) l).

Definition primes := [2; 3; 5; 7; 11].

Definition main : list Z := map Z.of_nat
  (map (at_index primes ∘ wrap 4) [0; 9; 123] ++ longest_sorted_suffix [1; 9; 2; 8; 3; 3; 7]
   ++ [` (quotient 7 (Nat.lt_0_succ 6) 100); match checked 5 5 with Some k => ` k | None => 99 end;
       if Forall_dec (fun p => 1 < p) (lt_dec 1) primes then 1 else 0]).
