(* Number theory on [Z] and [positive], with a notation for numerals of its own. *)
Require Import ZArith Znumtheory Zpower List.
Import ListNotations.
Local Open Scope Z_scope.

Definition modulus := 2 ^ 89 - 1.

Definition power_mod (base : Z) (exponent : positive) : Z := Pos.iter_op (fun a b => a * b mod modulus) exponent base.

Definition lucas_lehmer (p : Z) : bool :=
  let mersenne := two_p p - 1 in Z.iter (p - 2) (fun s => (Z.square s - 2) mod mersenne) 4 =? 0.

Definition totient (n : Z) : Z := Zlength (filter (fun k => if rel_prime_dec (Z.of_nat k) n then true else false) (seq 1 (Z.to_nat n))).

Declare Scope clock_scope.
Delimit Scope clock_scope with clock.
Definition on_the_clock (n : Z) : Z := n mod 12.
Definition as_it_is (n : Z) : Z := n.
Number Notation Z on_the_clock as_it_is : clock_scope.

Lemma three_divides : (3 | 12). Proof. exists 4. reflexivity. Qed.

Definition main : list Z :=
  [power_mod 3 (Z.to_pos (modulus - 2)); totient 360; 27%clock; Z.log2_up (3 ^ 50); Z.sqrt_up (10 ^ 41); -17 ÷ 5; Z.lcm (-4) 6]
  ++ filter lucas_lehmer [3; 5; 7; 11; 13; 23; 31; 61; 67]
  ++ (let '(g, (a, b)) := Z.ggcd (-84) 120 in [g; a; b])
  ++ (let (root, rest) := Z.sqrtrem (2 ^ 65) in [root; rest])
  ++ [Zpos (Pos.peano_rec (fun _ => positive) 1%positive (fun n product => Pos.succ n * product)%positive 20)].
