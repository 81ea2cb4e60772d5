(* Between doubles and their parts. *)
Require Import Coq.ZArith.ZArith Coq.Numbers.Cyclic.Int63.Uint63 Coq.Floats.SpecFloat Coq.Floats.PrimFloat.

Local Open Scope Z_scope.

Definition prec : Z := 53.
Definition emax : Z := 1024.
Notation emin := (SpecFloat.emin prec emax).
Definition shift : Z := 2101.

Module Z.
  Definition frexp (f : float) : float * Z := let (m, shifted) := frshiftexp f in (m, to_Z shifted - shift).
  Definition ldexp (f : float) (e : Z) : float := ldshiftexp f (of_Z (Z.max (Z.min e (emax - emin)) (emin - emax - 1) + shift)).
End Z.

Definition ulp (f : float) : float := Z.ldexp one (fexp prec emax (snd (Z.frexp f))).

Definition Prim2SF (f : float) : spec_float :=
  if is_nan f then S754_nan
  else if PrimFloat.is_zero f then S754_zero (get_sign f)
  else if is_infinity f then S754_infinity (get_sign f)
  else
    let (fraction, exponent) := Z.frexp f in
    let e := fexp prec emax exponent in
    (* A subnormal number has fewer digits than its normalised fraction. *)
    match Z.shiftr (to_Z (normfr_mantissa fraction)) (e - (exponent - prec)) with
    | Zpos m => S754_finite (get_sign f) m e
    | _ => S754_zero false
    end.

Definition SF2Prim (ef : spec_float) : float :=
  match ef with
  | S754_zero s => if s then neg_zero else zero
  | S754_infinity s => if s then neg_infinity else infinity
  | S754_nan => nan
  | S754_finite s m e => let magnitude := Z.ldexp (of_uint63 (of_Z (Zpos m))) e in if s then PrimFloat.opp magnitude else magnitude
  end.
