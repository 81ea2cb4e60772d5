(* Comparing vectors, and changing how their length is written. *)
Require Import Coq.Vectors.VectorDef.

Definition eqb (A : Type) (A_beq : A -> A -> bool) :=
  fix eqb (m n : nat) (v1 : t A m) (v2 : t A n) {struct v1} : bool :=
    match v1 with
    | nil _ => match v2 with nil _ => true | cons _ _ _ _ => false end
    | cons _ x j xs => match v2 with nil _ => false | cons _ y k ys => andb (A_beq x y) (eqb j k xs ys) end
    end.
Arguments eqb A A_beq {m n} v1 v2.

Lemma eqb_eq A (A_beq : A -> A -> bool) :
  (forall x y, A_beq x y = true <-> x = y) -> forall n (v1 v2 : t A n), eqb A A_beq v1 v2 = true <-> v1 = v2. Admitted.

Definition eq_dec (A : Type) (A_beq : A -> A -> bool) (A_eqb_eq : forall x y, A_beq x y = true <-> x = y)
  (n : nat) (v1 v2 : t A n) : {v1 = v2} + {v1 <> v2} :=
  let meaning := eqb_eq A A_beq A_eqb_eq n v1 v2 in
  Bool.reflect_dec _ _ (Bool.iff_reflect _ _ (conj (proj2 meaning) (proj1 meaning))).

(* Rebuilds the vector, so that it computes whatever the proof. *)
Fixpoint cast {A : Type} {m : nat} (v : t A m) {struct v} : forall {n : nat}, m = n -> t A n :=
  match v in t _ m return forall n, m = n -> t A n with
  | nil _ => fun n => match n with O => fun _ => nil A | S j => fun same => False_rect _ (O_S j same) end
  | cons _ h k rest => fun n =>
    match n with
    | O => fun same => False_rect _ (O_S k (eq_sym same))
    | S j => fun same => cons A h j (cast rest (eq_add_S k j same))
    end
  end.
