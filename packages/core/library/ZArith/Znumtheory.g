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

Definition prime' (p : Z) : Prop := 1 < p /\ forall n, 1 < n < p -> ~ (n | p).

Lemma Zgcd_spec (x y : Z) : {z | Zis_gcd x y z /\ 0 <= z}.
Proof (exist _ (Z.gcd x y) (conj (Zgcd_is_gcd x y) ltac:(apply Z.gcd_nonneg))).

Definition Zdivide_dec (a b : Z) : {(a | b)} + {~ (a | b)} :=
  match Z.eq_dec (Z.gcd a b) (Z.abs a) with
  | left whole => left ltac:(apply Z.divide_abs_l; rewrite <- whole; apply Z.gcd_divide_r)
  | right part => right ltac:(rewrite <- Z.divide_abs_l, Z.divide_gcd_iff, Z.gcd_abs_l; lia)
  end.

(* Looks for a number below [m] that has a factor in common with [p], from [1 + count] down. *)
Definition prime_dec_aux (p m : Z) : {forall n, 1 < n < m -> rel_prime n p} + {exists n, 1 < n < m /\ ~ rel_prime n p} :=
  let verdict (bound : Z) := {forall n, 1 < n < bound -> rel_prime n p} + {exists n, 1 < n < bound /\ ~ rel_prime n p} in
  let step (count : nat) (lower : verdict (2 + Z.of_nat count)) : verdict (2 + Z.of_nat (S count)) :=
    match lower with
    | right found => right ltac:(destruct found as (n & range & shares); exists n; split; [lia | exact shares])
    | left none =>
      match rel_prime_dec (2 + Z.of_nat count) p with
      | left coprime => left ltac:(intros n range; destruct (Z.eq_dec n (2 + Z.of_nat count)) as [->|]; [exact coprime | apply none; lia])
      | right shares => right ltac:(exists (2 + Z.of_nat count); split; [lia | exact shares])
      end
    end in
  match nat_rect (fun count => verdict (2 + Z.of_nat count)) (left ltac:(lia)) step (Z.to_nat (m - 2)) with
  | left none => left ltac:(intros n range; apply none; lia)
  | right found => right ltac:(destruct found as (n & range & shares); exists n; split; [lia | exact shares])
  end.

Definition prime_dec (p : Z) : {prime p} + {~ prime p} :=
  match Z_lt_dec 1 p with
  | right small => right ltac:(intros [large _]; lia)
  | left large =>
    match prime_dec_aux p p with
    | left none =>
      left (prime_intro p large ltac:(intros n range; destruct (Z.eq_dec n 1) as [->|];
        [apply Zgcd_1_rel_prime, Z.gcd_1_l | apply none; lia]))
    | right found => right ltac:(intros [_ all]; destruct found as (n & range & shares); apply shares, all; lia)
    end
  end.

(** * The extended algorithm of Euclid *)

Inductive Euclid (a b : Z) : Set := Euclid_intro (u v d : Z) : u * a + v * b = d -> Zis_gcd a b d -> Euclid a b.

Lemma Zis_gcd_0 a : Zis_gcd a 0 a. Admitted.
Lemma Zis_gcd_minus a b d : Zis_gcd a (- b) d -> Zis_gcd b a d. Admitted.
Lemma Zis_gcd_sym a b d : Zis_gcd a b d -> Zis_gcd b a d. Admitted.
Lemma Zis_gcd_for_euclid a b d q : Zis_gcd b (a - q * b) d -> Zis_gcd a b d. Admitted.

Lemma euclid_rec (a b v3 : Z) : 0 <= v3 -> forall u1 u2 u3 v1 v2, u1 * a + u2 * b = u3 -> v1 * a + v2 * b = v3 ->
  (forall d, Zis_gcd u3 v3 d -> Zis_gcd a b d) -> Euclid a b.
Proof (Zlt_0_rec
  (fun v3 => forall u1 u2 u3 v1 v2, u1 * a + u2 * b = u3 -> v1 * a + v2 * b = v3 ->
     (forall d, Zis_gcd u3 v3 d -> Zis_gcd a b d) -> Euclid a b)
  (fun v3 lower natural u1 u2 u3 v1 v2 first second keeps =>
     match Z.eq_dec v3 0 with
     | left done => Euclid_intro a b u1 u2 u3 first (keeps u3 (eq_ind_r (fun v => Zis_gcd u3 v u3) (Zis_gcd_0 u3) done))
     | right more =>
       let q := u3 / v3 in
       lower (u3 - q * v3) ltac:(subst q; Z.div_mod_to_equations; lia) v1 v2 v3 (u1 - q * v1) (u2 - q * v2) second
         ltac:(rewrite <- first, <- second; ring) (fun d common => keeps d (Zis_gcd_for_euclid u3 v3 d q common))
     end) v3).

Lemma euclid (a b : Z) : Euclid a b.
Proof (
  match Z_le_gt_dec 0 b with
  | left natural => euclid_rec a b b natural 1 0 a 0 1 ltac:(ring) ltac:(ring) (fun _ common => common)
  | right negative =>
    euclid_rec a b (- b) ltac:(lia) 1 0 a 0 (-1) ltac:(ring) ltac:(ring) (fun d common => Zis_gcd_sym b a d (Zis_gcd_minus a b d common))
  end).
