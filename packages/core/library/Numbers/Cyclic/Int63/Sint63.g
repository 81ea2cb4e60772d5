(* Machine integers read as signed. *)
Require Import Coq.ZArith.ZArith.
Require Export Coq.Numbers.Cyclic.Int63.Uint63.

Definition min_int : int := 4611686018427387904%uint63.
Definition max_int : int := 4611686018427387903%uint63.

Definition parser (x : pos_neg_int63) : option int :=
  match x with
  | Pos digits => if (digits <? min_int)%uint63 then Some digits else None
  | Neg digits => if (digits <=? min_int)%uint63 then Some (0 - digits)%uint63 else None
  end.
Definition printer (x : int_wrapper) : pos_neg_int63 :=
  if (int_wrap x <? min_int)%uint63 then Pos (int_wrap x) else Neg (0 - int_wrap x)%uint63.

Definition to_Z (i : int) : Z := if (i <? min_int)%uint63 then Uint63.to_Z i else (- Uint63.to_Z (Uint63.opp i))%Z.
Definition abs (n : int) : int := if lesb 0%uint63 n then n else Uint63.opp n.
Definition cmod (x d : Z) : Z := ((x + d / 2) mod d - d / 2)%Z.

Notation div := divs (only parsing).
Notation rem := mods (only parsing).
Notation ltb := ltsb (only parsing).
Notation leb := lesb (only parsing).
Notation compare := compares (only parsing).

Declare Scope sint63_scope.
Number Notation int parser printer : sint63_scope.

Module Export Sint63Notations.
  Delimit Scope sint63_scope with sint63.
  Bind Scope sint63_scope with int.
  Notation "- x" := (Uint63.opp x) : sint63_scope.
  Notation "x + y" := (PrimInt63.add x y) : sint63_scope.
  Notation "x - y" := (PrimInt63.sub x y) : sint63_scope.
  Notation "x * y" := (PrimInt63.mul x y) : sint63_scope.
  Notation "x / y" := (divs x y) : sint63_scope.
  Notation "x 'mod' y" := (mods x y) (at level 40, no associativity) : sint63_scope.
  Notation "x << y" := (PrimInt63.lsl x y) (at level 30, no associativity) : sint63_scope.
  Notation "x >> y" := (asr x y) (at level 30, no associativity) : sint63_scope.
  Notation "x =? y" := (PrimInt63.eqb x y) (at level 70, no associativity) : sint63_scope.
  Notation "x <? y" := (ltsb x y) (at level 70, no associativity) : sint63_scope.
  Notation "x <=? y" := (lesb x y) (at level 70, no associativity) : sint63_scope.
  Notation "x ≤? y" := (lesb x y) (at level 70, no associativity, only parsing) : sint63_scope.
  Notation "x ?= y" := (compares x y) (at level 70, no associativity) : sint63_scope.
  Notation "x 'land' y" := (PrimInt63.land x y) (at level 40, left associativity) : sint63_scope.
  Notation "x 'lor' y" := (PrimInt63.lor x y) (at level 40, left associativity) : sint63_scope.
  Notation "x 'lxor' y" := (PrimInt63.lxor x y) (at level 40, left associativity) : sint63_scope.
End Sint63Notations.
