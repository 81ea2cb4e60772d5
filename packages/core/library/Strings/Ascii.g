(* Characters, which are bytes: eight bits, the least significant first. At run time one is a small integer. *)
Require Import Coq.Init.Byte.
Require Import Coq.Bool.Bool Coq.PArith.BinPos Coq.NArith.BinNat Coq.NArith.Nnat.

Inductive ascii : Set := Ascii (_ _ _ _ _ _ _ _ : bool).

Declare Scope char_scope.
Delimit Scope char_scope with char.
Bind Scope char_scope with ascii.
Arguments ascii_rect (P _)%function _%char.
Arguments ascii_rec (P _)%function _%char.
Arguments ascii_ind (P _)%function _%char.

Definition zero : ascii := Ascii false false false false false false false false.
Definition one : ascii := Ascii true false false false false false false false.
Definition shift (c : bool) (a : ascii) : ascii := match a with Ascii b0 b1 b2 b3 b4 b5 b6 _ => Ascii c b0 b1 b2 b3 b4 b5 b6 end.

(** * Codes *)

Definition ascii_of_pos : positive -> ascii :=
  (fix low_bits (count : nat) (p : positive) {struct count} : ascii :=
     match count with
     | O => zero
     | S more => match p with xI high => shift true (low_bits more high) | xO high => shift false (low_bits more high) | xH => one end
     end) 8.

Definition ascii_of_N (n : N) : ascii := match n with N0 => zero | Npos p => ascii_of_pos p end.
Definition ascii_of_nat (a : nat) : ascii := ascii_of_N (N.of_nat a).

Fixpoint N_of_digits (l : list bool) : N :=
  match l with nil => 0%N | cons bit high => ((if bit then 1 else 0) + 2 * N_of_digits high)%N end.

Definition N_of_ascii (a : ascii) : N :=
  match a with Ascii b0 b1 b2 b3 b4 b5 b6 b7 => N_of_digits (b0 :: b1 :: b2 :: b3 :: b4 :: b5 :: b6 :: b7 :: nil)%list end.
Definition nat_of_ascii (a : ascii) : nat := N.to_nat (N_of_ascii a).

Definition ascii_of_byte (b : Byte.byte) : ascii :=
  let '(b0, (b1, (b2, (b3, (b4, (b5, (b6, b7))))))) := Byte.to_bits b in Ascii b0 b1 b2 b3 b4 b5 b6 b7.
Definition byte_of_ascii (a : ascii) : Byte.byte :=
  match a with Ascii b0 b1 b2 b3 b4 b5 b6 b7 => Byte.of_bits (b0, (b1, (b2, (b3, (b4, (b5, (b6, b7))))))) end.

Lemma ascii_N_embedding a : ascii_of_N (N_of_ascii a) = a. Admitted.
Lemma ascii_nat_embedding a : ascii_of_nat (nat_of_ascii a) = a. Admitted.
Lemma N_ascii_embedding n : (n < 256)%N -> N_of_ascii (ascii_of_N n) = n. Admitted.
Lemma nat_ascii_embedding n : n < 256 -> nat_of_ascii (ascii_of_nat n) = n. Admitted.
Lemma N_ascii_bounded a : (N_of_ascii a < 256)%N. Admitted.
Lemma nat_ascii_bounded a : nat_of_ascii a < 256. Admitted.

(** * Comparison *)

Local Open Scope lazy_bool_scope.

Definition eqb (a b : ascii) : bool :=
  match a, b with
  | Ascii a0 a1 a2 a3 a4 a5 a6 a7, Ascii b0 b1 b2 b3 b4 b5 b6 b7 =>
    Bool.eqb a0 b0 &&& Bool.eqb a1 b1 &&& Bool.eqb a2 b2 &&& Bool.eqb a3 b3
    &&& Bool.eqb a4 b4 &&& Bool.eqb a5 b5 &&& Bool.eqb a6 b6 &&& Bool.eqb a7 b7
  end.

Definition compare (a b : ascii) : comparison := N.compare (N_of_ascii a) (N_of_ascii b).
Definition ltb (a b : ascii) : bool := match compare a b with Lt => true | _ => false end.
Definition leb (a b : ascii) : bool := match compare a b with Gt => false | _ => true end.

Notation "x =? y" := (eqb x y) (at level 70) : char_scope.
Notation "x ?= y" := (compare x y) (at level 70) : char_scope.
Notation "x <? y" := (ltb x y) (at level 70) : char_scope.
Notation "x <=? y" := (leb x y) (at level 70) : char_scope.

Lemma eqb_refl x : eqb x x = true. Admitted.
Lemma eqb_sym x y : eqb x y = eqb y x. Admitted.
Lemma eqb_eq x y : eqb x y = true <-> x = y. Admitted.
Lemma eqb_neq x y : eqb x y = false <-> x <> y. Admitted.

Definition eqb_spec (a b : ascii) : reflect (a = b) (eqb a b).
Proof (iff_reflect _ _ (iff_sym (eqb_eq a b))).

Local Definition next_bit [B : Type] [f g : bool -> B] (so_far : option (f = g)) (x y : bool) : option (f x = g y) :=
  match so_far, bool_dec x y with
  | Some earlier, left same => Some (eq_trans (f_equal (fun h => h x) earlier) (f_equal g same))
  | _, _ => None
  end.

(* A proof made bit by bit, which reduces to [eq_refl], so that a cast along it computes. *)
Local Definition bit_by_bit (a b : ascii) : option (a = b) :=
  match a, b with
  | Ascii a0 a1 a2 a3 a4 a5 a6 a7, Ascii b0 b1 b2 b3 b4 b5 b6 b7 =>
    let low := next_bit (next_bit (next_bit (next_bit (Some (@Logic.eq_refl _ Ascii)) a0 b0) a1 b1) a2 b2) a3 b3 in
    next_bit (next_bit (next_bit (next_bit low a4 b4) a5 b5) a6 b6) a7 b7
  end.

Definition ascii_dec (a b : ascii) : {a = b} + {a <> b} :=
  match iff_reflect _ _ (conj (proj2 (eqb_eq a b)) (proj1 (eqb_eq a b))) with
  | ReflectT _ stated => left (match bit_by_bit a b with Some computed => computed | None => stated end)
  | ReflectF _ differ => right differ
  end.

Module Export AsciiSyntax.
  String Notation ascii ascii_of_byte byte_of_ascii : char_scope.
End AsciiSyntax.

Definition Space : ascii := " "%char.
Definition DoubleQuote : ascii := """"%char.
Definition Beep : ascii := "007"%char.
