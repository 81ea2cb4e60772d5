(* Machine integers read as unsigned: notations, derived operations and the link with [Z]. *)
Require Import Coq.Bool.Bool Coq.ZArith.ZArith.
Require Export Coq.Numbers.Cyclic.Int63.PrimInt63.

Notation int := PrimInt63.int (only parsing).
Notation add := PrimInt63.add (only parsing).
Notation sub := PrimInt63.sub (only parsing).
Notation mul := PrimInt63.mul (only parsing).
Notation div := PrimInt63.div (only parsing).
Notation land := PrimInt63.land (only parsing).
Notation lor := PrimInt63.lor (only parsing).
Notation lxor := PrimInt63.lxor (only parsing).
Notation lsl := PrimInt63.lsl (only parsing).
Notation lsr := PrimInt63.lsr (only parsing).
Notation head0 := PrimInt63.head0 (only parsing).
Notation tail0 := PrimInt63.tail0 (only parsing).
Notation eqb := PrimInt63.eqb (only parsing).
Notation ltb := PrimInt63.ltb (only parsing).
Notation leb := PrimInt63.leb (only parsing).
Notation compare := PrimInt63.compare (only parsing).
Notation addc := PrimInt63.addc (only parsing).
Notation addcarryc := PrimInt63.addcarryc (only parsing).
Notation subc := PrimInt63.subc (only parsing).
Notation subcarryc := PrimInt63.subcarryc (only parsing).
Notation mulc := PrimInt63.mulc (only parsing).
Notation diveucl := PrimInt63.diveucl (only parsing).
Notation diveucl_21 := PrimInt63.diveucl_21 (only parsing).
Notation addmuldiv := PrimInt63.addmuldiv (only parsing).

Import Uint63NotationsInternalA.
Local Open Scope uint63_scope.

Definition size : nat := 63%nat.
Definition digits : int := 63.
Definition max_int : int := 9223372036854775807.
Definition wB : Z := (2 ^ Z.of_nat size)%Z.

Definition opp (i : int) : int := sub 0 i.
Definition oppcarry (i : int) : int := sub max_int i.
Definition succ (i : int) : int := add i 1.
Definition pred (i : int) : int := sub i 1.
Definition addcarry (i j : int) : int := add (add i j) 1.
Definition subcarry (i j : int) : int := sub (sub i j) 1.
Definition oppc (i : int) : carry int := subc 0 i.
Definition succc (i : int) : carry int := addc i 1.
Definition predc (i : int) : carry int := subc i 1.

Definition is_zero (i : int) : bool := eqb i 0.
Definition is_even (i : int) : bool := is_zero (land i 1).
Definition bit (i n : int) : bool := negb (is_zero (lsl (lsr i n) (sub digits 1))).
Definition get_digit (x p : int) : bool := ltb 0 (land x (lsl 1 p)).
Definition set_digit (x p : int) (b : bool) : int :=
  if (if leb 0 p then ltb p digits else false)
  then (if b then lor x (lsl 1 p) else land x (lxor max_int (lsl 1 p)))
  else x.
Definition b2i (b : bool) : int := if b then 1 else 0.

(** * To and from [Z], a bit at a time *)

Fixpoint to_Z_rec (n : nat) (i : int) {struct n} : Z :=
  match n with O => 0%Z | S more => (if is_even i then Z.double else Z.succ_double) (to_Z_rec more (lsr i 1)) end.
Definition to_Z : int -> Z := to_Z_rec size.

Fixpoint of_pos_rec (n : nat) (p : positive) {struct n} : int :=
  match n with
  | O => 0
  | S more => match p with xI high => lor (lsl (of_pos_rec more high) 1) 1 | xO high => lsl (of_pos_rec more high) 1 | xH => 1 end
  end.
Definition of_pos : positive -> int := of_pos_rec size.
Definition of_Z (z : Z) : int := match z with Z0 => 0 | Zpos p => of_pos p | Zneg p => opp (of_pos p) end.

Notation to_nat i := (Z.to_nat (to_Z i)).
Notation of_nat n := (of_Z (Z.of_nat n)).

(** * Roots and divisors *)

Definition sqrt_step (rec : int -> int -> int) (i j : int) : int :=
  let quotient := div i j in if ltb quotient j then rec i (lsr (add j quotient) 1) else j.

(* Up to 2^n steps of Newton's method, then [rec]. *)
Fixpoint iter_sqrt (n : nat) (rec : int -> int -> int) (i j : int) {struct n} : int :=
  sqrt_step (fun i j => match n with O => rec i j | S half => iter_sqrt half (iter_sqrt half rec) i j end) i j.

Definition sqrt (i : int) : int :=
  match compare 1 i with Eq => 1 | Lt => iter_sqrt size (fun _ j => j) i (lsr i 1) | Gt => 0 end.

Fixpoint gcd_rec (guard : nat) (i j : int) {struct guard} : int :=
  match guard with O => 1 | S fuel => if eqb j 0 then i else gcd_rec fuel j (PrimInt63.mod i j) end.
Definition gcd : int -> int -> int := gcd_rec (2 * size)%nat.

(** * Facts *)

Lemma eqb_refl x : eqb x x = true. Admitted.
Lemma eqb_correct i j : eqb i j = true -> i = j. Admitted.
Lemma eqb_false_correct i j : eqb i j = false -> i <> j. Admitted.
Lemma eqb_spec x y : eqb x y = true <-> x = y. Admitted.
Lemma ltb_spec x y : ltb x y = true <-> (to_Z x < to_Z y)%Z. Admitted.
Lemma leb_spec x y : leb x y = true <-> (to_Z x <= to_Z y)%Z. Admitted.
Lemma to_Z_bounded x : (0 <= to_Z x < wB)%Z. Admitted.
Lemma to_Z_inj x y : to_Z x = to_Z y -> x = y. Admitted.
Lemma of_to_Z x : of_Z (to_Z x) = x. Admitted.
Lemma of_Z_spec n : to_Z (of_Z n) = (n mod wB)%Z. Admitted.
Lemma add_spec x y : to_Z (add x y) = ((to_Z x + to_Z y) mod wB)%Z. Admitted.
Lemma sub_spec x y : to_Z (sub x y) = ((to_Z x - to_Z y) mod wB)%Z. Admitted.
Lemma mul_spec x y : to_Z (mul x y) = ((to_Z x * to_Z y) mod wB)%Z. Admitted.

Definition eqs (i j : int) : {i = j} + {i <> j} :=
  match eqb i j as same return (same = true -> i = j) -> (same = false -> i <> j) -> {i = j} + {i <> j} with
  | true => fun sound _ => left (sound eq_refl)
  | false => fun _ complete => right (complete eq_refl)
  end (eqb_correct i j) (eqb_false_correct i j).

Module Export Uint63Notations.
  Export Uint63NotationsInternalA.
  Notation "- x" := (opp x) : uint63_scope.
  Notation "x + y" := (add x y) : uint63_scope.
  Notation "x - y" := (sub x y) : uint63_scope.
  Notation "x * y" := (mul x y) : uint63_scope.
  Notation "x / y" := (div x y) : uint63_scope.
  Notation "x 'mod' y" := (PrimInt63.mod x y) (at level 40, no associativity) : uint63_scope.
  Notation "x '+c' y" := (addc x y) (at level 50, no associativity) : uint63_scope.
  Notation "x '-c' y" := (subc x y) (at level 50, no associativity) : uint63_scope.
  Notation "x << y" := (lsl x y) (at level 30, no associativity) : uint63_scope.
  Notation "x >> y" := (lsr x y) (at level 30, no associativity) : uint63_scope.
  Notation "x =? y" := (eqb x y) (at level 70, no associativity) : uint63_scope.
  Notation "x <? y" := (ltb x y) (at level 70, no associativity) : uint63_scope.
  Notation "x <=? y" := (leb x y) (at level 70, no associativity) : uint63_scope.
  Notation "x ≤? y" := (leb x y) (at level 70, no associativity, only parsing) : uint63_scope.
  Notation "x ?= y" := (compare x y) (at level 70, no associativity) : uint63_scope.
  Notation "x 'land' y" := (PrimInt63.land x y) (at level 40, left associativity) : uint63_scope.
  Notation "x 'lor' y" := (PrimInt63.lor x y) (at level 40, left associativity) : uint63_scope.
  Notation "x 'lxor' y" := (PrimInt63.lxor x y) (at level 40, left associativity) : uint63_scope.
  Notation "'φ' x" := (to_Z x) (at level 0) : uint63_scope.
End Uint63Notations.
