(* Live data. A list of [n] records is rebuilt eight times, so all of it survives collection after collection. *)
Require Import List ZArith.
Import ListNotations.
Open Scope Z_scope.

Definition next (s : Z) : Z := Z.land (781 * s + 12345) 1048575.
Definition mix (h x : Z) : Z := Z.land (33 * h + x) 16777215.

Record account : Type := Account { owner : Z; balance : Z }.

Fixpoint accounts (count : nat) (s : Z) : list account :=
  match count with
  | O => []
  | S count' => Account s (next s) :: accounts count' (next s)
  end.

Definition settle (a : account) : account := Account (owner a) (mix (balance a) (owner a)).

Definition bench (n : Z) : Z :=
  let all := Nat.iter 8 (fun before => rev_append (map settle before) []) (accounts (Z.to_nat n) 1) in
  fold_left (fun h a => mix h (balance a)) all 0.
