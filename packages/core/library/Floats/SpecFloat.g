(* A floating-point number taken apart: a finite one is its sign, mantissa and exponent. *)
Require Import Coq.ZArith.ZArith.

Variant spec_float : Set :=
| S754_zero (s : bool)
| S754_infinity (s : bool)
| S754_nan
| S754_finite (s : bool) (m : positive) (e : Z).

Definition emin (prec emax : Z) : Z := (3 - emax - prec)%Z.
Definition fexp (prec emax e : Z) : Z := Z.max (e - prec) (emin prec emax).

Fixpoint digits2_pos (n : positive) : positive :=
  match n with xI p => Pos.succ (digits2_pos p) | xO p => Pos.succ (digits2_pos p) | xH => xH end.
Definition Zdigits2 (n : Z) : Z := match n with Z0 => n | Zpos p => Zpos (digits2_pos p) | Zneg p => Zpos (digits2_pos p) end.

Definition SFopp (x : spec_float) : spec_float :=
  match x with
  | S754_zero s => S754_zero (negb s)
  | S754_infinity s => S754_infinity (negb s)
  | S754_nan => S754_nan
  | S754_finite s m e => S754_finite (negb s) m e
  end.

Definition SFabs (x : spec_float) : spec_float :=
  match x with
  | S754_zero _ => S754_zero false
  | S754_infinity _ => S754_infinity false
  | S754_nan => S754_nan
  | S754_finite _ m e => S754_finite false m e
  end.
