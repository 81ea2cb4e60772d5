(* Normalises Church numerals by substitution on de Bruijn terms. *)
Require Import Arith Bool List ZArith.
Import ListNotations.
Open Scope Z_scope.

Inductive term := Var (index : nat) | App (f x : term) | Lam (body : term).

Fixpoint lift (by_ above : nat) (t : term) : term :=
  match t with
  | Var i => if (i <? above)%nat then t else Var (i + by_)
  | App f x => App (lift by_ above f) (lift by_ above x)
  | Lam b => Lam (lift by_ (S above) b)
  end.

Fixpoint subst (depth : nat) (value t : term) : term :=
  match t with
  | Var i => match (i ?= depth)%nat with Lt => t | Eq => lift depth 0 value | Gt => Var (pred i) end
  | App f x => App (subst depth value f) (subst depth value x)
  | Lam b => Lam (subst (S depth) value b)
  end.

Fixpoint step (t : term) : option term :=
  match t with
  | Var _ => None
  | App (Lam b) x => Some (subst 0 x b)
  | App f x =>
    match step f with Some g => Some (App g x) | None => option_map (App f) (step x) end
  | Lam b => option_map Lam (step b)
  end.

Fixpoint normalise (fuel : nat) (t : term) : term :=
  match fuel, step t with S less, Some u => normalise less u | _, _ => t end.

Fixpoint size (t : term) : Z :=
  match t with Var _ => 1 | App f x => 1 + size f + size x | Lam b => 1 + size b end.

Definition church (n : nat) := Lam (Lam (Nat.iter n (App (Var 1)) (Var 0))).

Definition bench (n : Z) : Z :=
  size (normalise (Z.to_nat 1000000) (App (church (Z.to_nat n)) (church 2))).
