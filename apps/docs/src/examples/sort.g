Require Import List ZArith Sorted Lia.
Import ListNotations.
Open Scope Z_scope.

Fixpoint insert (x : Z) (l : list Z) : list Z :=
  match l with
  | [] => [x]
  | y :: rest => if x <=? y then x :: l else y :: insert x rest
  end.

(** Sorts integers of any size. *)
Definition sort (l : list Z) : list Z := fold_right insert [] l.

Compute sort [3; -1; 2].

Lemma insert_sorted x l :
  LocallySorted Z.le l -> LocallySorted Z.le (insert x l).
Proof.
  induction 1 as [|a|a b l]; simpl in *; [constructor|..];
    destruct (Z.leb_spec x a); try destruct (Z.leb_spec x b);
    repeat (assumption || lia || constructor).
Qed.

Theorem sort_sorted l : LocallySorted Z.le (sort l).
Proof. induction l; [constructor | now apply insert_sorted]. Qed.
