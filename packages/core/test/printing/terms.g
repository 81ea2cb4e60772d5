Require Import List ZArith String Ascii Bool.
Import ListNotations.
Local Open Scope list_scope.

Check [1; 2; 3].
Check fun l => 1 :: 2 :: l ++ [].
Check [[(1, true, tt)]; []].
Check (1, (2, 3), 4).
Check (1 + 2) * 3 - (4 - 5) - 6.
Check S (S 3).
Check fun n => S (S n).
Check (1 + -2 * - (3))%Z.
Check Z.abs (-5).
Check [(-5)%Z; 7%Z].
Check (3%N, 4%positive, Zpos (xO xH)).
Check ("a ""quoted"" é"%string, "x"%char, "010"%char).
Check fun s => ("a" ++ s)%string.
Check fun a b => (negb a && (b || a))%bool.
Check fun n m : nat => (n <=? m, n mod m, n / m).
Check (nat * bool + unit -> list (nat * nat))%type.
Check (nat -> nat) -> nat -> Prop.
Check forall (A B : Type) (f : A -> B) (x y : A), x = y -> f x = f y.
Check forall n : nat, n > 0 /\ (n < 5 \/ ~ n = 7) <-> n <> 3.
Check forall a b c : nat, a <= b < c.
Check True /\ forall n : nat, exists m k : nat, n = m + k.
Check exists (n : nat) (b : bool), n = 0 /\ b = true.
Check { n : nat | n > 0 }.
Check { n : nat & list nat }.
Check forall a b : nat, {a = b} + {a <> b}.
Check @nil.
Check @cons nat 1.
Check @None nat.
Check map (fun x => x + 1).
Check fun x : nat => (x, fun x : bool => x).
Check fun (_ : nat) (b : bool) => b.
Check let x := 1 in let y := x + 1 in (x, y).
Check fun b : bool => if b then 1 else 2.
Check fun n : nat => if Nat.eq_dec n 0 then 1 else 2.
Check fun p : nat * bool => let (a, _) := p in a.
Check fun l : list nat => match l with [] => 0 | x :: _ => x end.
Check fun o : option nat => S (match o with Some n => n | None => 0 end).
Check fun n : nat => match n as x return x = x with 0 => eq_refl | S k => eq_refl end.
Check fun (a b : nat) (e : a = b) => match e in _ = x return x = a with eq_refl => eq_refl end.
Check fun f : False => match f return nat with end.
Check fix f (n m : nat) {struct m} : nat := match m with 0 => n | S k => f (S n) k end.
Check fix even (n : nat) : bool := match n with 0 => true | S k => odd k end
  with odd (n : nat) : bool := match n with 0 => false | S k => even k end for odd.
Check (fun x : nat => x) 1.

Record point := { px : Z; py : Z }.
Check {| px := 1; py := -2 |}.
Check fun p => px p.

Inductive expr := Num (n : nat) | Add (a b : expr) | Seq (a b : expr).
Coercion Num : nat >-> expr.
Declare Scope expr_scope.
Delimit Scope expr_scope with expr.
Infix "+" := Add : expr_scope.
Notation "a ;; b" := (Seq a b) (at level 80, right associativity).
Check (Add (Num 1) (Add (Num 2) (Num 3))).
Check fun a => Seq (Seq a a) (Seq a a).

Declare Custom Entry code.
Notation "<{ e }>" := e (e custom code at level 99).
Notation "( e )" := e (in custom code, e at level 99).
Notation "e" := e (in custom code at level 0, e constr at level 0).
Notation "a & b" := (Seq a b) (in custom code at level 50, left associativity).
Check fun f : nat -> expr => Some (Seq (Seq 1 (f 2)) (Seq 3 4)).

Notation "'λ' x .. y , t" := (fun x => .. (fun y => t) ..) (at level 200, x binder, y binder, only printing).
Check fun (x y : nat) (b : bool) => x.
Class Size (A : Type) := { size : A -> nat }.
Check @size.
Notation "- 1" := (Num 7) : expr_scope.
Check (-1)%expr.

Definition bind {A B} (m : option A) (f : A -> option B) := match m with Some a => f a | None => None end.
Notation "'do' x <- m ; k" := (bind m (fun x => k)) (at level 200, x name, m at level 100, k at level 200).
Check do a <- Some 1; do b <- Some a; Some (a + b).

Definition compose {A B C} (g : B -> C) (f : A -> B) x := g (f x).
Notation "g ∘ f" := (compose g f) (at level 40, left associativity).
Check (S ∘ S ∘ Nat.double) 1.

Definition norm (n : nat) := n.
Notation "<| n |>" := (norm n) (format "<| n |>").
Check <|1|>.

Notation table := (list (nat * bool)).
Notation twice x := (x + x).
Check fun t : table => twice (List.length t).

Module M.
  Definition hidden := 1.
End M.
Check M.hidden.

Open Scope Z_scope.
Check (1 + 2, (1 + 2)%nat, List.repeat 0 3).
