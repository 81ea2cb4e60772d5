(* The subset construction, with the library's sets as lists, as in a course on automata. *)
Require Import Arith List ListSet Relations Setoid Morphisms ZArith.
Import ListNotations.

Definition states := set nat.
Definition union := set_union Nat.eq_dec.
Definition same (a b : states) : bool :=
  match set_diff Nat.eq_dec a b, set_diff Nat.eq_dec b a with [], [] => true | _, _ => false end.

Definition equivalent : relation states := fun a b => forall q, set_In q a <-> set_In q b.

#[local] Instance equivalent_equivalence : Equivalence equivalent.
Proof. firstorder. Qed.

#[local] Instance union_proper : Proper (equivalent ==> equivalent ==> equivalent) union.
Proof. intros a b H c d K q. unfold union, set_In. rewrite !set_union_iff. firstorder. Qed.

(* Accepts the words whose third letter from the end is [true]. *)
Definition delta (q : nat) (letter : bool) : states :=
  match q with 0 => if letter then [0; 1] else [0] | 1 | 2 => [S q] | _ => empty_set nat end.

Definition move (current : states) letter := set_fold_left (fun next q => union next (delta q letter)) current [].
Definition accepts word := set_mem Nat.eq_dec 3 (fold_left move word [0]).

Fixpoint explore (fuel : nat) (pending seen : list states) : list states :=
  match fuel, pending with
  | S more, s :: rest =>
    if existsb (same s) seen then explore more rest seen else explore more (move s true :: move s false :: rest) (s :: seen)
  | _, _ => seen
  end.

Inductive step : relation nat := by_letter q letter r : In r (delta q letter) -> step q r.
Example reachable : clos_refl_trans nat step 1 2 := rt_step _ _ _ _ (by_letter 1 true 2 (in_eq 2 [])).

Definition main : list Z := map Z.of_nat
  (map list_sum (explore 100 [[0]] []) ++ set_inter Nat.eq_dec [1; 2; 3] (set_map Nat.eq_dec S [2; 0; 2])
   ++ map (fun word => Nat.b2n (accepts (map snd word))) (list_power [1; 2; 3] [true; false])).
