Require Import List ZArith String Ascii.
Import ListNotations.

Definition classify n := match n with 0 | 1 => 0 | (2 | 3) as m => m | 10 => 1 | S (S m) => m end.
Check eq_refl : map classify [1; 3; 10; 7] = [0; 3; 1; 5].
Fixpoint fib n := match n with 0 => 0 | 1 => 1 | S (S k as j) => fib j + fib k end.
Check eq_refl : fib 10 = 55.
Definition either (p : option nat * option nat) := match p with (Some x, _) | (_, Some x) => x | _ => 0 end.
Check eq_refl : either (None, Some 2) = 2.
Definition shape (l : list nat) := match l with [] => 0 | [x] => x | [x; y] => x + y | _ :: _ :: rest => List.length rest end.
Definition integer z := match z with 0 => 0 | -5 => 1 | Zpos _ => 2 | _ => 3 end%Z.
Check eq_refl : integer (-5) = 1%Z.
Definition keyword s := match s with "if" => 1 | "in" => 2 | String "x" _ => 3 | _ => 0 end%string.
Check eq_refl : map keyword ["in"; "xy"; "i"]%string = [2; 3; 0].
Definition computed (f : nat -> option nat) := match f 0 with None => None | other => other end.
Definition unexamined (f : nat -> nat) := match f 0 with y => y + y end.
Definition absurd (e : Empty_set) : nat := match e with end.
Fail Definition nested_absurd (o : option False) : nat := match o with None => 0 end.
Definition explicit (o : option nat) := match o with @Some _ x => x | @None _ => 0 end.

Fail Check fun n => match n with 0 => 0 end.
Fail Check fun n => match n with _ => 0 | 0 => 1 end.
Fail Check fun n => match n with 0 | 0 => 0 | _ => 1 end.
Fail Check fun n => match n with 0 => 0 | true => 1 end.
Fail Check fun n => match n with 0 => 0 | S => 1 end.
Fail Check fun n => match n with 0 => 0 | S a b => 1 end.
Fail Check fun n => match n with 0 => 0 | S _ => true end.
Fail Check fun n => match n with 0, 0 => 0 | _ => 1 end.
Fail Check fun n => match n with pred k => 0 end.
Fail Check fun n => match n with a + b => 0 end.
Fail Check fun p : nat * nat => match p with (x, x) => x end.
Fail Check fun p : nat * nat => match p with (x, 0) | (_, _) => x end.
Fail Check fun o : option nat => match o with @Some A x => x | _ => 0 end.
Fail Check fun z : Z => match z with 0 => true | _ => false end.

Definition swap {A B} '((a, b) : A * B) := (b, a).
Definition add3 '(a, b, c) : nat := a + b + c.
Check eq_refl : map (fun '(a, b) => a + b) [(1, 2)] = [3].
Check forall '(a, b), a + b = 0.
Check eq_refl : (let '(a, (b, _)) := (1, (2, 3)) in a + b) = 3.
Check eq_refl : (if Nat.eq_dec 1 2 then 0 else if Some 1 then 1 else 2) = 1.
Fail Check let (a, b, c) := (1, 2, 3) in a.
Fail Check if (1, 2) then 0 else 1.
Fail Check if 1 = 1 then 0 else 1.

Record point := { x : Z; y : Z; norm := (x * x + y * y)%Z }.
Definition origin := {| y := 0; x := 0 |}.
Definition on_axis p := match p with {| x := 0 |} | {| y := 0 |} => true | _ => false end.
Check eq_refl : on_axis {| x := 3; y := 0 |} = true.
Check eq_refl : origin.(norm) = 0%Z.
Check fun p => match p with Build_point a b n => n end.
Check fun p : point => let (a, b, n) := p in n.
Record operations (A : Type) := { unit : A; combine : A -> A -> A }.
Definition addition := {| unit := 0; combine a b := a + b |}.
Check eq_refl : addition.(combine _) 1 2 = 3.
Fail Definition partial := {| x := 1 |}.
Fail Check {| x := 1; x := 2; y := 3 |}.
Fail Check {| x := 1; unit := 2 |}.

Set Asymmetric Patterns.
Inductive box (A : Type) := Box (content : A).
Definition unbox {A} (b : box A) := match b with Box a => a end.
Fail Check fun n : nat => match n with (m : nat) => m end.
Check fun '((a, b) : nat * nat) => a.

Require Import Coq.Strings.Byte.
Check eq_refl : match x61 with "a"%byte => ("010" =? x0a)%byte | _ => false end = true.

(* Definitions among the parameters and the indices of a type. *)
Inductive pairs (A : Type) (B := (A * A)%type) : forall C : Type, let D := (B * C)%type in D -> Type :=
  Pairs (b : B) : pairs A nat (b, 0).
Definition first_of {A C d} (p : pairs A C d) : A := match p with Pairs b => fst b end.
