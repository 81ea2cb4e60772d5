(* Infinite lists. *)

CoInductive Stream (A : Type) : Type := Cons : A -> Stream A -> Stream A.
Arguments Cons [A] _ _.

Definition hd [A : Type] (x : Stream A) : A := match x with Cons first _ => first end.
Definition tl [A : Type] (x : Stream A) : Stream A := match x with Cons _ rest => rest end.

Definition Str_nth_tl [A : Type] :=
  fix drop (n : nat) (s : Stream A) {struct n} : Stream A := match n with O => s | S more => drop more (tl s) end.
Definition Str_nth [A : Type] (n : nat) (s : Stream A) : A := hd (Str_nth_tl n s).

Definition const [A : Type] (a : A) := cofix const : Stream A := Cons a const.
Definition map [A B : Type] (f : A -> B) := cofix map (s : Stream A) : Stream B := Cons (f (hd s)) (map (tl s)).
Definition zipWith [A B C : Type] (f : A -> B -> C) :=
  cofix zip (a : Stream A) (b : Stream B) : Stream C := Cons (f (hd a) (hd b)) (zip (tl a) (tl b)).

CoInductive EqSt [A : Type] (s1 s2 : Stream A) : Prop := eqst : hd s1 = hd s2 -> EqSt (tl s1) (tl s2) -> EqSt s1 s2.

Inductive Exists [A : Type] (P : Stream A -> Prop) (x : Stream A) : Prop :=
| Here : P x -> Exists P x
| Further : Exists P (tl x) -> Exists P x.
Arguments Further [A P] x _.
Arguments Exists_ind [A P] _ _ _ [x] _.

CoInductive ForAll [A : Type] (P : Stream A -> Prop) (x : Stream A) : Prop :=
  HereAndFurther : P x -> ForAll P (tl x) -> ForAll P x.
Arguments HereAndFurther [A P] x _ _.

Lemma unfold_Stream [A] (x : Stream A) : x = match x with Cons first rest => Cons first rest end. Admitted.
