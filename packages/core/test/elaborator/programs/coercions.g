Require Import List ZArith.
Import ListNotations.

Definition bit (b : bool) := if b then 1 else 0.
Coercion bit : bool >-> nat.
Coercion Z.of_nat : nat >-> Z.
Check eq_refl : true + 1 = 2.
Check eq_refl : Z.succ true = 2%Z.
Check eq_refl : map (Nat.even : bool -> Z) [false] = [1%Z].
Fail Check negb 1.
Fail Check [true] : list nat.

Inductive expression := Number (n : nat) | Plus (a b : expression).
Coercion Number : nat >-> expression.
Check eq_refl : Plus 1 true = Plus (Number 1) (Number 1).

Record monoid := { carrier :> Type; neutral : carrier; combine : carrier -> carrier -> carrier }.
Record morphism (M N : monoid) := { apply :> M -> N }.
Definition square (M : monoid) (x : M) := combine M x x.
Definition image M N (f : morphism M N) : N := f (neutral M).
Record sized (A : Type) (n : nat) := { items :> list A }.
Definition count (s : sized bool 3) := length s.
Coercion is_true : bool >-> Sortclass.
Check forall n, Nat.even n -> Nat.even (S (S n)).

Canonical additive := {| carrier := nat; neutral := 0; combine := plus |}.
Canonical product (M N : monoid) :=
  {| carrier := M * N; neutral := (neutral M, neutral N);
     combine p q := (combine M (fst p) (fst q), combine N (snd p) (snd q)) |}.
Canonical lists A := {| carrier := list A; neutral := []; combine := @app A |}.
Definition counter := nat.
Check eq_refl : square _ 2 = 4.
Check eq_refl : square _ (1, ([tt], 3)) = (2, ([tt; tt], 6)).
Check fun c : counter => square _ c.
Check eq_refl : (neutral _ : nat) = 0.
Fail Definition no_structure := square _ tt.

(* A pattern is coerced, by constructors; the value that is matched is not. *)
Definition is_increment (e : expression) := match e with Plus 1 _ | Plus _ 1 => true | _ => false end.
Check eq_refl : is_increment (Plus 2 1) = true.
Fail Check match true with 0 => 5 | S _ => 6 end.
