(* Three ways to say that a list is sorted. *)
Require Import Coq.Lists.List.

Inductive LocallySorted [A : Type] (R : A -> A -> Prop) : list A -> Prop :=
| LSorted_nil : LocallySorted R nil
| LSorted_cons1 a : LocallySorted R (a :: nil)
| LSorted_consn a b l : LocallySorted R (b :: l) -> R a b -> LocallySorted R (a :: b :: l).
Arguments LSorted_consn [A R] a [b l] _ _.
Arguments LocallySorted_ind [A R] _ _ _ _ [l] _.

Inductive HdRel [A : Type] (R : A -> A -> Prop) (a : A) : list A -> Prop :=
| HdRel_nil : HdRel R a nil
| HdRel_cons b l : R a b -> HdRel R a (b :: l).
Arguments HdRel_ind [A R a] _ _ _ [l] _.

Inductive Sorted [A : Type] (R : A -> A -> Prop) : list A -> Prop :=
| Sorted_nil : Sorted R nil
| Sorted_cons a l : Sorted R l -> HdRel R a l -> Sorted R (a :: l).
Arguments Sorted_cons [A R a l] _ _.
Arguments Sorted_ind [A R] _ _ _ [l] _.

Inductive StronglySorted [A : Type] (R : A -> A -> Prop) : list A -> Prop :=
| SSorted_nil : StronglySorted R nil
| SSorted_cons a l : StronglySorted R l -> Forall (R a) l -> StronglySorted R (a :: l).
Arguments SSorted_cons [A R] a [l] _ _.
Arguments StronglySorted_ind [A R] _ _ _ [l] _.

Lemma HdRel_inv [A] [R : A -> A -> Prop] [a b l] : HdRel R a (b :: l) -> R a b. Admitted.
Lemma Sorted_inv [A] [R : A -> A -> Prop] [a l] : Sorted R (a :: l) -> Sorted R l /\ HdRel R a l. Admitted.
Lemma StronglySorted_inv [A] [R : A -> A -> Prop] [a l] : StronglySorted R (a :: l) -> StronglySorted R l /\ Forall (R a) l. Admitted.
Lemma StronglySorted_Sorted [A] [R : A -> A -> Prop] [l] : StronglySorted R l -> Sorted R l. Admitted.
Lemma Sorted_LocallySorted_iff [A] (R : A -> A -> Prop) l : Sorted R l <-> LocallySorted R l. Admitted.
