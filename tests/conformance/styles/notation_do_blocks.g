(* A state-and-error monad behind do-notation, with patterns, loops and record updates, running a small ledger. *)
From Coq Require Import List ZArith Bool.
Import ListNotations.
Open Scope Z_scope.

Record ledger := Ledger { balances : list Z; fees : Z; log : list (nat * Z) }.

Notation "l 'with_balances' v" := (Ledger v l.(fees) l.(log)) (at level 20).
Notation "l 'with_fees' v" := (Ledger l.(balances) v l.(log)) (at level 20).
Notation "l 'noting' e" := (Ledger l.(balances) l.(fees) (e :: l.(log))) (at level 20).

Definition M (A : Type) := ledger -> Z + A * ledger.
Definition ret {A} (a : A) : M A := fun s => inr (a, s).
Definition raise {A} (code : Z) : M A := fun _ => inl code.
Definition bind {A B} (m : M A) (k : A -> M B) : M B :=
  fun s => match m s with inl code => inl code | inr (a, s') => k a s' end.
Definition catch {A} (m : M A) (h : Z -> M A) : M A := fun s => match m s with inl code => h code s | ok => ok end.
Definition get : M ledger := fun s => inr (s, s).
Definition modify (f : ledger -> ledger) : M unit := fun s => inr (tt, f s).

Declare Scope do_scope.
Delimit Scope do_scope with do.
Bind Scope do_scope with M.
Notation "x <- m ;; k" := (bind m (fun x => k)) (at level 61, m at next level, right associativity) : do_scope.
Notation "' p <- m ;; k" := (bind m (fun x => match x with p => k end))
  (at level 61, p pattern, m at next level, right associativity) : do_scope.
Notation "m ;; k" := (bind m (fun _ => k)) (at level 61, right associativity) : do_scope.
Notation "'let?' p ':=' o 'else' code 'in' k" := (match o with Some p => k | None => raise code end)
  (at level 200, p pattern, right associativity) : do_scope.
Notation "'ensure' b 'else' code" := (if b then ret tt else raise code) (at level 60, b at level 70) : do_scope.
Notation "'attempt' m 'handling' e => h 'end'" := (catch m (fun e => h)) (e name) : do_scope.
Open Scope do_scope.

Fixpoint for_each {A} (l : list A) (body : A -> M unit) : M unit :=
  match l with [] => ret tt | a :: rest => body a ;; for_each rest body end.
Notation "'foreach' x 'in' l 'do' body 'done'" := (for_each l (fun x => body)) (x binder) : do_scope.

Fixpoint adjust (n : nat) (d : Z) (l : list Z) : list Z :=
  match n, l with O, b :: rest => b + d :: rest | S m, b :: rest => b :: adjust m d rest | _, [] => [] end.

Definition both (a b : nat) : M (Z * Z) :=
  s <- get ;;
  let? x := nth_error s.(balances) a else 404 in
  let? y := nth_error s.(balances) b else 405 in
  ret (x, y).

Definition transfer (from to : nat) (amount : Z) : M unit :=
  '(available, _) <- both from to ;;
  ensure amount + 1 <=? available else 402 ;;
  modify (fun s => s with_balances (adjust to amount (adjust from (- (amount + 1)) s.(balances)))) ;;
  modify (fun s => s with_fees (s.(fees) + 1)).

Definition day : M unit :=
  foreach '(from, to, amount) in [(0, 1, 30%Z); (1, 2, 500%Z); (7, 0, 1%Z); (2, 9, 1%Z); (1, 0, 49%Z)]%nat do
    attempt transfer from to amount handling code => modify (fun s => s noting (from, code)) end
  done.

Definition main : list Z :=
  match day (Ledger [100; 20; 5] 0 []) with
  | inl code => [code]
  | inr (_, {| balances := b; fees := f; log := l |}) => b ++ f :: flat_map (fun '(n, c) => [Z.of_nat n; c]) l
  end.
