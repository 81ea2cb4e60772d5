(* The library's merge sort at two orders, and a set functor over its ordered types. *)
Require Import List ZArith String Orders Mergesort Sorted Permutation Lia.
Import ListNotations.

Module ByScore <: TotalLeBool.
  Definition t := (string * Z)%type.
  Definition leb (a b : t) := (snd b <=? snd a)%Z.
  Theorem leb_total : forall a b, leb a b = true \/ leb b a = true.
  Proof. intros a b. unfold leb. rewrite !Z.leb_le. lia. Qed.
End ByScore.

Module Ranking := Sort ByScore.

Definition ranked (l : list ByScore.t) : { r | Permutation l r } := exist _ (Ranking.sort l) (Ranking.Permuted_sort l).

Module SortedSet (Import O : OrderedType).
  Fixpoint add (x : t) (l : list t) : list t :=
    match l with
    | [] => [x]
    | y :: rest => match compare x y with Lt => x :: l | Eq => l | Gt => y :: add x rest end
    end.
  Definition of_list := fold_right add [].
  Definition mem x l := existsb (fun y => if eq_dec x y then true else false) l.
End SortedSet.

Module Nats := SortedSet Nat.
Module Integers := SortedSet Z.

Definition scores := [("ada", 7); ("bo", 9); ("cyrus", 7); ("di", -2); ("emmy", 9)]%string%Z.

Definition main : list Z :=
  map (fun entry => Z.of_nat (String.length (fst entry))) (proj1_sig (ranked scores))
  ++ map Z.of_nat (NatSort.sort [5; 3; 8; 3; 0; 13] ++ Nats.of_list [4; 1; 4; 2])
  ++ Integers.of_list (map snd scores) ++ [Z.b2z (Integers.mem 9%Z (map snd scores))].
