(* Finite sets as lists in no order. *)
Require Import Coq.Lists.List.

Local Notation decider A := (forall x y : A, {x = y} + {x <> y}) (only parsing).

Definition set (A : Type) := list A.
Definition empty_set (A : Type) : set A := nil.
Definition set_In [A : Type] : A -> set A -> Prop := @In A.

Definition set_mem [A : Type] (Aeq_dec : decider A) :=
  fix mem (a : A) (x : set A) {struct x} : bool :=
    match x with nil => false | b :: rest => if Aeq_dec a b then true else mem a rest end.

Definition set_add [A : Type] (Aeq_dec : decider A) :=
  fix add (a : A) (x : set A) {struct x} : set A :=
    match x with nil => a :: nil | b :: rest => if Aeq_dec a b then b :: rest else b :: add a rest end.

Definition set_remove [A : Type] (Aeq_dec : decider A) :=
  fix remove (a : A) (x : set A) {struct x} : set A :=
    match x with nil => nil | b :: rest => if Aeq_dec a b then rest else b :: remove a rest end.

Definition set_union [A : Type] (Aeq_dec : decider A) :=
  fix union (x y : set A) {struct y} : set A := match y with nil => x | b :: rest => set_add Aeq_dec b (union x rest) end.

Definition set_inter [A : Type] (Aeq_dec : decider A) :=
  fix inter (x : set A) : set A -> set A :=
    match x with
    | nil => fun _ => nil
    | a :: rest => fun y => if set_mem Aeq_dec a y then a :: inter rest y else inter rest y
    end.

Definition set_diff [A : Type] (Aeq_dec : decider A) :=
  fix diff (x y : set A) {struct x} : set A :=
    match x with nil => nil | a :: rest => if set_mem Aeq_dec a y then diff rest y else set_add Aeq_dec a (diff rest y) end.

Definition set_In_dec [A : Type] (Aeq_dec : decider A) (a : A) (x : set A) : {set_In a x} + {~ set_In a x}.
Proof (in_dec Aeq_dec a x).

Definition set_prod {A B : Type} : set A -> set B -> set (A * B) := @list_prod A B.
Definition set_power {A B : Type} : set A -> set B -> set (set (A * B)) := @list_power A B.
Definition set_fold_left {A B : Type} : (B -> A -> B) -> set A -> B -> B := @fold_left B A.
Definition set_fold_right {A B : Type} (f : A -> B -> B) (x : set A) (b : B) : B := fold_right f b x.
Definition set_map {A B : Type} (Aeq_dec : decider B) (f : A -> B) (x : set A) : set B :=
  set_fold_right (fun a => set_add Aeq_dec (f a)) x (empty_set B).
