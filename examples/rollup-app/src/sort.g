(* Insertion sort, generic in its order, which JavaScript supplies. *)
Require Import List Permutation.
Import ListNotations.

Section Sorting.
  Context {A : Type} (before : A -> A -> bool).

  Local Fixpoint insert (item : A) (items : list A) : list A :=
    match items with
    | [] => [item]
    | first :: rest => if before item first then item :: items else first :: insert item rest
    end.

  (** Puts [a] ahead of [b] when [before a b]. *)
  Definition sort (items : list A) : list A := fold_right insert [] items.

  Lemma insert_keeps_items item items : Permutation (item :: items) (insert item items).
  Proof.
    induction items as [|first rest IH]; simpl; [reflexivity|].
    destruct (before item first); [reflexivity|].
    rewrite perm_swap; now constructor.
  Qed.

  (* Even an inconsistent order neither loses an item nor repeats one. *)
  Theorem sort_keeps_items items : Permutation items (sort items).
  Proof.
    induction items as [|first rest IH]; simpl; [reflexivity|].
    rewrite <- insert_keeps_items; now constructor.
  Qed.
End Sorting.
