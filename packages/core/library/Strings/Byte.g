(* Comparing bytes, and their codes. *)
Require Import Coq.NArith.BinNat.
Require Coq.Bool.Bool Coq.Strings.Ascii.
Require Export Coq.Init.Byte.

Definition eqb (a b : byte) : bool := Ascii.eqb (Ascii.ascii_of_byte a) (Ascii.ascii_of_byte b).

Module Export ByteNotations.
  Export ByteSyntaxNotations.
  Infix "=?" := eqb (at level 70) : byte_scope.
End ByteNotations.

Lemma byte_dec_bl x y : eqb x y = true -> x = y. Admitted.
Lemma byte_dec_lb [x y] : x = y -> eqb x y = true. Admitted.

Definition byte_eq_dec (x y : byte) : {x = y} + {x <> y} :=
  Bool.reflect_dec _ _ (Bool.iff_reflect _ _ (conj (@byte_dec_lb x y) (byte_dec_bl x y))).

Definition to_N (x : byte) : N := Ascii.N_of_ascii (Ascii.ascii_of_byte x).
Definition to_nat (x : byte) : nat := N.to_nat (to_N x).
Definition of_N (x : N) : option byte := if (x <? 256)%N then Some (Ascii.byte_of_ascii (Ascii.ascii_of_N x)) else None.
Definition of_nat (x : nat) : option byte := of_N (N.of_nat x).
