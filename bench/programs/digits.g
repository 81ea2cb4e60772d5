(* Big numbers. The first [n] digits of pi come from a spigot, which multiplies long numbers by short ones and divides
   numbers of like length. Then Fibonacci number [256 * n] comes from doubling, which multiplies long by long.
   Machine integers cannot run this program. *)
Require Import ZArith.
Open Scope Z_scope.

Definition mix (h x : Z) : Z := Z.land (33 * h + x) 16777215.

(* The map x -> (q * x + r) / t, after [k] terms of the series. *)
Record spigot : Type := Spigot { q : Z; r : Z; t : Z; k : Z }.

Definition image (s : spigot) (x : Z) : Z := (q s * x + r s) / t s.

Definition absorb (s : spigot) : spigot :=
  let k' := k s + 1 in
  Spigot (q s * k') ((q s * 2 + r s) * (2 * k' + 1)) (t s * (2 * k' + 1)) k'.

Definition emit (s : spigot) (digit : Z) : spigot := Spigot (10 * q s) (10 * (r s - digit * t s)) (t s) (k s).

(* A digit takes fewer than five steps on average. *)
Fixpoint pi (fuel : nat) (wanted : Z) (s : spigot) (h : Z) : Z :=
  match fuel with
  | O => h
  | S fuel' =>
      if wanted =? 0 then h
      else
        let digit := image s 3 in
        if digit =? image s 4 then pi fuel' (wanted - 1) (emit s digit) (mix h digit) else pi fuel' wanted (absorb s) h
  end.

(* Fibonacci numbers [p] and [p + 1]. *)
Fixpoint fibonacci (p : positive) : Z * Z :=
  match p with
  | xH => (1, 1)
  | xO half => let '(a, b) := fibonacci half in (a * (2 * b - a), a * a + b * b)
  | xI half => let '(a, b) := fibonacci half in (a * a + b * b, b * (2 * a + b))
  end.

Definition bench (n : Z) : Z :=
  let h := pi (Z.to_nat (6 * n + 20)) n (absorb (Spigot 1 0 1 0)) 0 in
  mix h (fst (fibonacci (Z.to_pos (256 * n))) mod 16777213).
