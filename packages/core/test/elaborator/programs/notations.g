Require Import List ZArith.
Import ListNotations.

Notation "x <- m ;; k" := (match m with Some x => k | None => None end) (at level 60, m at next level, right associativity).
Notation "' p <- m ;; k" := (match m with Some p => k | None => None end)
  (at level 60, p pattern, m at next level, right associativity).
Check eq_refl : (a <- Some 1 ;; '(b, c) <- Some (2, 3) ;; _ <- Some tt ;; Some (a + b + c)) = Some 6.
Notation "'let*' p := m 'in' k" := (flat_map (fun p => k) m) (at level 200, p pattern, right associativity).
Check eq_refl : (let* (a, b) := [(1, 2)] in let* c := [a; b] in [c + 1]) = [2; 3].
Notation "[ e | x 'in' l ]" := (map (fun x => e) l) (x name).
Check eq_refl : [ n * n | n in [2; 3] ] = [4; 9].

(* A notation neither captures the variables of its arguments nor has its own names captured. *)
Notation "'plus_one' e" := (let x := 1 in x + e) (at level 10).
Check eq_refl : (fun x => plus_one x) 5 = 6.
Notation successor := S.
Check eq_refl : (fun S : nat => successor S) 1 = 2.

Notation "'λ' x .. y , t" := (fun x => .. (fun y => t) ..) (at level 200, x binder, right associativity).
Check eq_refl : (λ (a b : nat) '(c, d), a + b + c + d) 1 2 (3, 4) = 10.
Check exists a b (c : bool), a + b = 0 /\ c = true.
Notation "<< x ; .. ; y >>" := (cons y .. (cons x nil) ..).
Check eq_refl : <<1; 2; 3>> = [3; 2; 1].
Notation "'sum' ( x , .. , y )" := (plus x .. (plus y 0) ..).
Check eq_refl : sum (1, 2, 3) = 6.
Check eq_refl : match [3; 2] with <<a; b>> => a | _ => 0 end = 2.
Fail Notation "'bad' ( x , .. , y )" := (plus x .. (mult y 0) ..).

Notation two := (S (S O)).
Notation single x := (x :: nil).
Notation len := length.
Check eq_refl : match single two with single two => len [1] | _ => 0 end = 1.
Check @len nat.
Notation prepend x := (cons x).
Check eq_refl : prepend 1 [] = [1].
Fail Check single.

Declare Scope money_scope.
Delimit Scope money_scope with money.
Record money := Cents { cents : Z }.
Bind Scope money_scope with money.
Definition add_money a b := Cents (cents a + cents b).
Infix "+" := add_money : money_scope.
Notation "0" := (Cents 0) : money_scope.
Notation "$ n" := (Cents (n * 100)) (at level 5) : money_scope.
Check eq_refl : cents (0 + $ 2) = 200%Z.
Check ($ 1)%money.
Fail Check $ 1.
Fail Check 1%unknown.

Reserved Notation "a ** b" (at level 40).
Fixpoint times a b := match a with O => O | S k => b + k ** b end where "a ** b" := (times a b).
Check eq_refl : 3 ** 4 = 12.

Inductive digit := Off | On.
Definition read_digit (z : Z) := match z with 0 => Some Off | 1 => Some On | _ => None end%Z.
Definition show_digit d := match d with Off => 0 | On => 1 end%Z.
Declare Scope digit_scope.
Delimit Scope digit_scope with digit.
Number Notation digit read_digit show_digit : digit_scope.
Check eq_refl : 1%digit = On.
Check fun d => match d with 0%digit => true | On => false end.
Fail Check 2%digit.
Check eq_refl : 0xff = 255.

Section Units.
  Variables (ring : Type) (one minus_one : ring).
  Notation "1" := one.
  Notation "- 1" := minus_one.
  Check fun n : nat => match n with 1 => 1 | _ => -1 end : ring.
End Units.

(* The scope of a `where` clause is open in the declaration. *)
Declare Scope tally_scope.
Reserved Notation "a +++ b" (at level 50).
Fixpoint tally (a b : nat) : nat := match a with O => b | S p => S (p +++ b) end where "a +++ b" := (tally a b) : tally_scope.
Fail Check 1 +++ 2.
