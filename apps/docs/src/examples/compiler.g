(* Compiles arithmetic for a stack machine. *)
Require Import List ZArith.
Import ListNotations.
Open Scope Z_scope.

Inductive expr := Num (n : Z) | Add (a b : expr) | Mul (a b : expr).
Inductive instruction := Push (n : Z) | Plus | Times.

Fixpoint eval (e : expr) : Z :=
  match e with
  | Num n => n
  | Add a b => eval a + eval b
  | Mul a b => eval a * eval b
  end.

Local Definition step (stack : list Z) (i : instruction) : list Z :=
  match i, stack with
  | Push n, _ => n :: stack
  | Plus, b :: a :: rest => a + b :: rest
  | Times, b :: a :: rest => a * b :: rest
  | _, _ => stack
  end.

Definition run (code : list instruction) (stack : list Z) : list Z :=
  fold_left step code stack.

Fixpoint compile (e : expr) : list instruction :=
  match e with
  | Num n => [Push n]
  | Add a b => compile a ++ compile b ++ [Plus]
  | Mul a b => compile a ++ compile b ++ [Times]
  end.

Theorem compile_correct e : forall stack, run (compile e) stack = eval e :: stack.
Proof.
  unfold run; induction e; intro stack; simpl;
    now rewrite ?fold_left_app, ?IHe1, ?IHe2.
Qed.
