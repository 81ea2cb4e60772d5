(* Coinductive style: interaction trees with primitive projections, and streams. *)
Require Import List ZArith.
Import ListNotations.
Set Implicit Arguments.
Set Contextual Implicit.
Set Primitive Projections.

Section Trees.
  Context {E : Type -> Type} {R : Type}.
  Variant step (tree : Type) := Done (r : R) | Silent (t : tree) | Visible {X : Type} (e : E X) (k : X -> tree).
  CoInductive tree : Type := go { observe : step tree }.
End Trees.
Arguments tree _ _ : clear implicits.
Arguments step _ _ : clear implicits.

Notation Ret x := (go (Done x)).
Notation Tau t := (go (Silent t)).
Notation Vis e k := (go (Visible e k)).

Definition subst {E T U} (k : T -> tree E U) : tree E T -> tree E U :=
  cofix continue (u : tree E T) : tree E U :=
    match observe u with
    | Done r => k r
    | Silent t => Tau (continue t)
    | Visible e h => Vis e (fun x => continue (h x))
    end.
Definition bind {E T U} (u : tree E T) (k : T -> tree E U) := subst k u.
Notation "x <- t ;; u" := (bind t (fun x => u)) (at level 61, t at next level, right associativity).

Definition iterate {E R I} (body : I -> tree E (I + R)) : I -> tree E R :=
  cofix again i := bind (body i) (fun next => match next with inl j => Tau (again j) | inr r => Ret r end).

Definition trigger {E X} (e : E X) : tree E X := Vis e (fun x => Ret x).

Variant console : Type -> Type := Read : console Z | Write (z : Z) : console unit.

Definition adder : tree console Z :=
  iterate (fun total => z <- trigger Read ;; if (z =? 0)%Z then Ret (inr total) else _ <- trigger (Write (total + z)) ;; Ret (inl (total + z)%Z)) 0%Z.

Unset Primitive Projections.
Unset Contextual Implicit.
CoInductive stream (A : Type) := Cons : A -> stream A -> stream A.
CoFixpoint down (z : Z) := Cons z (down (z - 1)).
CoFixpoint evens (z : Z) := Cons (2 * z)%Z (odds z) with odds (z : Z) := Cons (- z)%Z (evens (z + 1)).
Fixpoint take A n (s : stream A) := match n, s with S k, Cons x rest => x :: take k rest | O, _ => [] end.

CoInductive always A (P : A -> Prop) : stream A -> Prop := Always x s : P x -> always P s -> always P (Cons x s).
Lemma trivially : forall A (s : stream A), always (fun _ => True) s.
Proof. cofix H. intros A [x s]. constructor; [exact I | apply H]. Qed.

Fixpoint run (fuel : nat) (input : stream Z) (t : tree console Z) : list Z :=
  match fuel with
  | O => []
  | S n =>
    match t.(observe) with
    | Done r => [r]
    | Silent t => run n input t
    | Visible e k =>
      match e in console X return (X -> _) -> _ with
      | Read => fun k => let (z, rest) := input in run n rest (k z)
      | Write z => fun k => z :: run n input (k tt)
      end k
    end
  end.

Definition main : list Z := run 100 (down 4) adder ++ run 7 (down (-1)) adder ++ take 5 (evens 3).
