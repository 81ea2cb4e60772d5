(* Proof by reflection: a normaliser for sums, whose soundness lemma and Ltac reifier Bantam steps over. *)
Require Import Arith List Lia ZArith Reals Psatz.
Import ListNotations.

Inductive expr := Atom (i : nat) | Constant (n : nat) | Sum (a b : expr) | Scale (k : nat) (a : expr).

Section Meaning.
  Variable env : list nat.

  Fixpoint meaning (e : expr) : nat :=
    match e with
    | Atom i => nth i env 0
    | Constant n => n
    | Sum a b => meaning a + meaning b
    | Scale k a => k * meaning a
    end.
End Meaning.

Fixpoint zip_add (p q : list nat) : list nat :=
  match p, q with
  | [], r | r, [] => r
  | a :: p, b :: q => a + b :: zip_add p q
  end.

Fixpoint normalise (e : expr) : list nat :=
  match e with
  | Atom i => repeat 0 (S i) ++ [1]
  | Constant n => [n]
  | Sum a b => zip_add (normalise a) (normalise b)
  | Scale k a => map (Nat.mul k) (normalise a)
  end.

Definition same_form a b := if list_eq_dec Nat.eq_dec (normalise a) (normalise b) then true else false.

Ltac index x l := lazymatch l with x :: _ => constr:(0) | _ :: ?r => let n := index x r in constr:(S n) end.
Ltac reify env t :=
  match t with
  | ?a + ?b => let x := reify env a in let y := reify env b in constr:(Sum x y)
  | _ => let i := index t env in constr:(Atom i)
  end.

Goal forall x y : nat, x + y = y + x.
Proof. intros. let e := reify [x; y] (x + y) in change (x + y) with (meaning [x; y] e). simpl. lia. Qed.

Lemma about_reals : forall x : R, (0 <= x * x)%R.
Proof. intro. nra. Qed.

Definition is_half (x : R) : Prop := (2 * x = 1)%R.

Corollary half_exists : exists x, is_half x.
Proof. exists (/ 2)%R. unfold is_half. field. Qed.

Search (_ + 0 = _).
Print Assumptions same_form.
Locate "+".
Time Eval vm_compute in normalise (Atom 2).

Definition example := Sum (Scale 3 (Sum (Atom 0) (Constant 2))) (Atom 2).

Definition main : list Z :=
  map Z.of_nat (meaning [5; 6; 7] example :: Nat.b2n (same_form example (Sum (Atom 2) (Sum (Constant 6) (Scale 3 (Atom 0))))) :: normalise example).
