(* Lists that have the same elements, as often, in some order. *)
Require Import Coq.Lists.List.

Inductive Permutation (A : Type) : list A -> list A -> Prop :=
| perm_nil : Permutation A nil nil
| perm_skip x l l' : Permutation A l l' -> Permutation A (x :: l) (x :: l')
| perm_swap x y l : Permutation A (y :: x :: l) (x :: y :: l)
| perm_trans l l' l'' : Permutation A l l' -> Permutation A l' l'' -> Permutation A l l''.
Arguments Permutation [A] _ _.
Arguments perm_skip [A] x [l l'] _.
Arguments perm_swap [A] x y l.
Arguments perm_trans [A l l' l''] _ _.
Arguments Permutation_ind [A] _ _ _ _ _ [l l0] _.

Lemma Permutation_refl [A] (l : list A) : Permutation l l. Admitted.
Lemma Permutation_sym [A] [l l' : list A] : Permutation l l' -> Permutation l' l. Admitted.
Lemma Permutation_trans [A] [l l' l'' : list A] : Permutation l l' -> Permutation l' l'' -> Permutation l l''. Admitted.
Lemma Permutation_nil [A] [l : list A] : Permutation nil l -> l = nil. Admitted.
Lemma Permutation_cons_inv [A] [l l' : list A] [a] : Permutation (a :: l) (a :: l') -> Permutation l l'. Admitted.
Lemma Permutation_length_1_inv [A] [a : A] [l] : Permutation (a :: nil) l -> l = a :: nil. Admitted.
Lemma Permutation_length [A] [l l' : list A] : Permutation l l' -> length l = length l'. Admitted.
Lemma Permutation_in [A] [l l' : list A] x : Permutation l l' -> In x l -> In x l'. Admitted.
Lemma Permutation_rev [A] (l : list A) : Permutation l (rev l). Admitted.
Lemma Permutation_map [A B] (f : A -> B) [l l'] : Permutation l l' -> Permutation (map f l) (map f l'). Admitted.
Lemma Permutation_app [A] [l m l' m' : list A] : Permutation l l' -> Permutation m m' -> Permutation (l ++ m) (l' ++ m'). Admitted.
Lemma Permutation_app_comm [A] (l l' : list A) : Permutation (l ++ l') (l' ++ l). Admitted.
Lemma Permutation_middle [A] (l1 l2 : list A) a : Permutation (a :: l1 ++ l2) (l1 ++ a :: l2). Admitted.
Lemma Permutation_cons_app [A] [l : list A] l1 l2 a : Permutation l (l1 ++ l2) -> Permutation (a :: l) (l1 ++ a :: l2). Admitted.
