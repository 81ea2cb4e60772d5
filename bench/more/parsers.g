(* Parses arithmetic with combinators, over a list of tokens. *)
Require Import Arith Bool List ZArith.
Import ListNotations.
Open Scope Z_scope.

Inductive token := Num (n : Z) | Plus | Times | Open | Close.

Definition parser (A : Type) := list token -> option (A * list token).
Definition ret {A} (a : A) : parser A := fun input => Some (a, input).
Definition bind {A B} (p : parser A) (f : A -> parser B) : parser B :=
  fun input => match p input with Some (a, rest) => f a rest | None => None end.
Definition either {A} (p q : parser A) : parser A :=
  fun input => match p input with None => q input | found => found end.
Definition take {A} (f : token -> option A) : parser A :=
  fun input => match input with t :: rest => option_map (fun a => (a, rest)) (f t) | [] => None end.
Notation "x <- p ;; q" := (bind p (fun x => q)) (at level 61, p at next level, right associativity).

Definition number := take (fun t => match t with Num n => Some n | _ => None end).
Definition plus := take (fun t => match t with Plus => Some Z.add | _ => None end).
Definition times := take (fun t => match t with Times => Some Z.mul | _ => None end).
Definition open := take (fun t => match t with Open => Some tt | _ => None end).
Definition close := take (fun t => match t with Close => Some tt | _ => None end).

Fixpoint more (fuel : nat) (operator : parser (Z -> Z -> Z)) (operand : parser Z) (sum : Z) : parser Z :=
  match fuel with
  | O => ret sum
  | S less => either (f <- operator ;; x <- operand ;; more less operator operand (f sum x mod 10007)) (ret sum)
  end.

Definition chain operator operand := x <- operand ;; more 100 operator operand x.

Fixpoint expression (fuel : nat) : parser Z :=
  match fuel with
  | O => number
  | S less =>
    chain plus (chain times (either number (_ <- open ;; x <- expression less ;; _ <- close ;; ret x)))
  end.

Fixpoint tokens (depth : nat) (seed : Z) (rest : list token) : list token :=
  match depth with
  | O => Num (seed mod 97) :: rest
  | S d => Open :: tokens d (seed + 1) (Plus :: tokens d (seed + 5) (Times :: tokens d (seed + 11) (Close :: rest)))
  end.

Definition bench (n : Z) : Z :=
  let input := tokens 7 1 [] in
  Z.iter n (fun sum => match expression 20 (Num sum :: Plus :: input) with Some (x, _) => x | None => -1 end) 0.
