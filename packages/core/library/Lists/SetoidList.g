(* Lists whose items are compared by an equivalence. *)
Require Export Coq.Lists.List Coq.Sorting.Sorted Coq.Setoids.Setoid Coq.Program.Basics Coq.Classes.Morphisms.

Inductive InA [A : Type] (eqA : A -> A -> Prop) (x : A) : list A -> Prop :=
| InA_cons_hd y l : eqA x y -> InA eqA x (y :: l)
| InA_cons_tl y l : InA eqA x l -> InA eqA x (y :: l).
Arguments InA_cons_hd [A eqA x y] l _.
Arguments InA_cons_tl [A eqA x] y [l] _.
Arguments InA_ind [A eqA x P] _ _ [l] _ : rename.

Inductive NoDupA [A : Type] (eqA : A -> A -> Prop) : list A -> Prop :=
| NoDupA_nil : NoDupA eqA nil
| NoDupA_cons x l : ~ InA eqA x l -> NoDupA eqA l -> NoDupA eqA (x :: l).
Arguments NoDupA_cons [A eqA x l] _ _.
Arguments NoDupA_ind [A eqA P] _ _ [l] _.

Definition inclA [A : Type] (eqA : A -> A -> Prop) (l l' : list A) : Prop := forall x, InA eqA x l -> InA eqA x l'.
Definition equivlistA [A : Type] (eqA : A -> A -> Prop) (l l' : list A) : Prop := forall x, InA eqA x l <-> InA eqA x l'.

Definition findA [A B : Type] (f : A -> bool) (l : list (A * B)) : option B := option_map snd (find (fun entry => f (fst entry)) l).

Definition removeA [A : Type] [eqA : A -> A -> Prop] (eqA_dec : forall x y, {eqA x y} + {~ eqA x y}) (x : A) : list A -> list A :=
  filter (fun y => if eqA_dec x y then false else true).

Definition InA_dec [A : Type] [eqA : A -> A -> Prop] (eqA_dec : forall x y, {eqA x y} + {~ eqA x y}) (x : A) (l : list A) :
  {InA eqA x l} + {~ InA eqA x l} :=
  match Exists_dec (eqA x) l (eqA_dec x) with
  | left found => left ltac:(induction found; constructor; assumption)
  | right absent => right ltac:(intros found; apply absent; clear absent; induction found; constructor; assumption)
  end.
