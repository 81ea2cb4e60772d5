(* Divisibility and primes. *)
Require Import Coq.ZArith.ZArith.

Local Open Scope Z_scope.

Inductive Zis_gcd (a b g : Z) : Prop :=
  Zis_gcd_intro : (g | a) -> (g | b) -> (forall x, (x | a) -> (x | b) -> (x | g)) -> Zis_gcd a b g.
Inductive Bezout (a b d : Z) : Prop := Bezout_intro (u v : Z) : u * a + v * b = d -> Bezout a b d.
Definition rel_prime (a b : Z) : Prop := Zis_gcd a b 1.
Inductive prime (p : Z) : Prop := prime_intro : 1 < p -> (forall n, 1 <= n < p -> rel_prime n p) -> prime p.

Lemma Zgcd_is_gcd a b : Zis_gcd a b (Z.gcd a b). Admitted.
Lemma Zgcd_1_rel_prime a b : Z.gcd a b = 1 <-> rel_prime a b. Admitted.
Lemma prime_2 : prime 2. Admitted.
Lemma prime_3 : prime 3. Admitted.
Lemma prime_ge_2 p : prime p -> 2 <= p. Admitted.

Definition rel_prime_dec (a b : Z) : {rel_prime a b} + {~ rel_prime a b} :=
  match Z.eq_dec (Z.gcd a b) 1 with
  | left one => left (proj1 (Zgcd_1_rel_prime a b) one)
  | right other => right (fun coprime => other (proj2 (Zgcd_1_rel_prime a b) coprime))
  end.
