(* A stable merge sort, from the bottom up. *)
Require Import Coq.Lists.List Coq.Structures.Orders Coq.Sorting.Sorted Coq.Sorting.Permutation.

Module Sort (Import X : TotalLeBool').
  Fixpoint merge (l1 l2 : list t) {struct l1} : list t :=
    (fix advance (l2 : list t) : list t :=
       match l1 with
       | nil => l2
       | x :: xs => match l2 with nil => l1 | y :: ys => if leb x y then x :: merge xs l2 else y :: advance ys end
       end) l2.

  (* The stack is a binary counter: its place i is empty or holds a sorted run of 2^i elements. *)
  Fixpoint merge_list_to_stack (stack : list (option (list t))) (l : list t) {struct stack} : list (option (list t)) :=
    match stack with
    | nil => Some l :: nil
    | None :: higher => Some l :: higher
    | Some run :: higher => None :: merge_list_to_stack higher (merge run l)
    end.

  Fixpoint merge_stack (stack : list (option (list t))) : list t :=
    match stack with nil => nil | None :: higher => merge_stack higher | Some run :: higher => merge run (merge_stack higher) end.

  Fixpoint iter_merge (stack : list (option (list t))) (l : list t) {struct l} : list t :=
    match l with nil => merge_stack stack | x :: rest => iter_merge (merge_list_to_stack stack (x :: nil)) rest end.

  Definition sort : list t -> list t := iter_merge nil.

  Lemma Permuted_merge l1 l2 : Permutation (l1 ++ l2) (merge l1 l2). Admitted.
  Lemma Permuted_sort l : Permutation l (sort l). Admitted.
  Lemma Sorted_sort l : Sorted (fun x y => is_true (leb x y)) (sort l). Admitted.
  Lemma LocallySorted_sort l : LocallySorted (fun x y => is_true (leb x y)) (sort l). Admitted.
  Lemma StronglySorted_sort l : Transitive (fun x y => is_true (leb x y)) -> StronglySorted (fun x y => is_true (leb x y)) (sort l). Admitted.
End Sort.

Module NatOrder.
  Definition t := nat.
  Definition leb := Nat.leb.
  Lemma leb_total a1 a2 : is_true (leb a1 a2) \/ is_true (leb a2 a1). Admitted.
End NatOrder.

Module Import NatSort := Sort NatOrder.
