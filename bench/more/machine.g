(* Compiles expressions for a stack machine, and runs that. *)
Require Import Arith Bool List ZArith.
Import ListNotations.
Open Scope Z_scope.

Inductive expr := Const (n : Z) | Load (slot : nat) | Plus (a b : expr) | Minus (a b : expr) | Least (a b : expr).
Inductive instruction := Push (n : Z) | Fetch (slot : nat) | Add | Sub | Min.

Fixpoint compile (e : expr) : list instruction :=
  match e with
  | Const n => [Push n]
  | Load slot => [Fetch slot]
  | Plus a b => compile a ++ compile b ++ [Add]
  | Minus a b => compile a ++ compile b ++ [Sub]
  | Least a b => compile a ++ compile b ++ [Min]
  end.

Definition execute (slots : list Z) (i : instruction) (stack : list Z) : option (list Z) :=
  match i, stack with
  | Push n, _ => Some (n :: stack)
  | Fetch slot, _ => option_map (fun x => x :: stack) (nth_error slots slot)
  | Add, b :: a :: rest => Some (a + b :: rest)
  | Sub, b :: a :: rest => Some (a - b :: rest)
  | Min, b :: a :: rest => Some (Z.min a b :: rest)
  | _, _ => None
  end.

Fixpoint run (slots : list Z) (code : list instruction) (stack : list Z) : option (list Z) :=
  match code with
  | [] => Some stack
  | i :: rest => match execute slots i stack with Some next => run slots rest next | None => None end
  end.

Fixpoint grow (depth : nat) (seed : Z) : expr :=
  match depth with
  | O => if Z.even seed then Const (seed mod 50) else Load (Z.to_nat (seed mod 4))
  | S d =>
    (match seed mod 3 with 0 => Plus | 1 => Minus | _ => Least end) (grow d (seed * 7 mod 1009)) (grow d (seed * 11 mod 1013))
  end.

Definition bench (n : Z) : Z :=
  let e := grow 9 5 in
  Z.iter n (fun x => match run [x; 1; x + 2; 3] (compile (Plus (Const x) e)) [] with Some [y] => Z.abs y mod 9973 | _ => -1 end) 1.
