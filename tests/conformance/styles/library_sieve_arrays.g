(* Imperative algorithms on persistent arrays, as someone who comes from OCaml writes them. *)
From Coq Require Import ZArith Uint63 PArray.
From Coq Require List.
Local Open Scope uint63_scope.

Fixpoint for_loop {S} (fuel : nat) (i stop step : int) (body : int -> S -> S) (state : S) : S :=
  match fuel with
  | O => state
  | Datatypes.S more => if i <? stop then for_loop more (i + step) stop step body (body i state) else state
  end.

Definition range {S} (start stop step : int) := @for_loop S (Z.to_nat (to_Z ((stop - start) / step + 1))) start stop step.

Definition sieve (n : int) : array bool :=
  range 2 (Uint63.sqrt n + 1) 1
    (fun p (flags : array bool) => if flags.[p] then range (p * p) n p (fun k flags => flags.[k <- false]) flags else flags)
    (make n true).

Definition count (flags : array bool) : int := range 2 (length flags) 1 (fun i sum => if flags.[i] then sum + 1 else sum) 0.

Definition swap {A} (a : array A) i j := a.[i <- a.[j]].[j <- a.[i]].

Definition shuffle (a : array int) : array int :=
  snd (range 1 (length a) 1 (fun i '(seed, a) => (seed * 6364136223846793005 + 1, swap a i ((seed >> 33) mod (i + 1)))) (42, a)).

Definition pascal (n : int) : array (array int) :=
  range 1 n 1 (fun i rows =>
    rows.[i <- range 1 i 1 (fun j row => row.[j <- rows.[i - 1].[j - 1] + rows.[i - 1].[j]]) (make (i + 1) 1)])
    (make n (make 1 1)).

Definition contents (a : array int) : list Z := List.rev (range 0 (length a) 1 (fun i l => cons (to_Z a.[i]) l) nil).

Definition digits := [| 0; 1; 2; 3; 4; 5; 6; 7; 8; 9 | 99 |].

Definition main : list Z :=
  let mixed := shuffle digits in
  (cons (to_Z (count (sieve 20000))) (contents mixed) ++ contents digits ++ contents (shuffle (copy mixed))
   ++ contents mixed ++ contents [| (pascal 70).[69].[34]; mixed.[10]; default mixed; length (make max_int 0) | 0 |])%list.
