(* IEEE 754 doubles, rounding to nearest. All NaNs are one value. *)
Require Import Coq.Numbers.Cyclic.Int63.PrimInt63 Coq.Floats.FloatClass.
Import Uint63NotationsInternalA.

Variant float_comparison : Set := FEq | FLt | FGt | FNotComparable.

Primitive float := #float64_type.

Declare Scope float_scope.
Delimit Scope float_scope with float.
Bind Scope float_scope with float.

Record float_wrapper : Set := wrap_float { float_wrap : float }.
Definition parser (x : float) : float := x.
Definition printer (x : float_wrapper) : float := float_wrap x.

Number Notation float parser printer : float_scope.

Primitive opp : float -> float := #float64_opp.
Primitive abs : float -> float := #float64_abs.
Primitive sqrt : float -> float := #float64_sqrt.
Primitive add : float -> float -> float := #float64_add.
Primitive sub : float -> float -> float := #float64_sub.
Primitive mul : float -> float -> float := #float64_mul.
Primitive div : float -> float -> float := #float64_div.

Primitive eqb : float -> float -> bool := #float64_eq.
Primitive ltb : float -> float -> bool := #float64_lt.
Primitive leb : float -> float -> bool := #float64_le.
Primitive compare : float -> float -> float_comparison := #float64_compare.
Primitive classify : float -> float_class := #float64_classify.

Module Leibniz.
  Primitive eqb : float -> float -> bool := #float64_equal.
End Leibniz.

(* Exponents are shifted by 2101, so that they are never negative. *)
Primitive of_uint63 : int -> float := #float64_of_uint63.
Primitive normfr_mantissa : float -> int := #float64_normfr_mantissa.
Primitive frshiftexp : float -> float * int := #float64_frshiftexp.
Primitive ldshiftexp : float -> int -> float := #float64_ldshiftexp.
Primitive next_up : float -> float := #float64_next_up.
Primitive next_down : float -> float := #float64_next_down.

Module Export PrimFloatNotations.
  Notation "- x" := (opp x) : float_scope.
  Notation "x + y" := (add x y) : float_scope.
  Notation "x - y" := (sub x y) : float_scope.
  Notation "x * y" := (mul x y) : float_scope.
  Notation "x / y" := (div x y) : float_scope.
  Notation "x =? y" := (eqb x y) (at level 70, no associativity) : float_scope.
  Notation "x <? y" := (ltb x y) (at level 70, no associativity) : float_scope.
  Notation "x <=? y" := (leb x y) (at level 70, no associativity) : float_scope.
  Notation "x ?= y" := (compare x y) (at level 70, no associativity) : float_scope.
End PrimFloatNotations.

Local Open Scope float_scope.

Definition zero : float := 0.
Definition one : float := 1.
Definition two : float := 2.
Definition neg_zero : float := opp 0.
Definition infinity : float := 1 / 0.
Definition neg_infinity : float := opp infinity.
Definition nan : float := 0 / 0.

Definition is_nan (f : float) : bool := negb (f =? f).
Definition is_zero (f : float) : bool := f =? zero.
Definition is_infinity (f : float) : bool := abs f =? infinity.
Definition is_finite (x : float) : bool := negb (orb (is_nan x) (is_infinity x)).
Definition get_sign (f : float) : bool := (if is_zero f then one / f else f) <? zero.
