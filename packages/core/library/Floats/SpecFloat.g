(* A floating-point number taken apart: a finite one is its sign, mantissa and exponent. *)
Require Import Coq.ZArith.ZArith Coq.Floats.FloatClass.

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

Local Open Scope bool_scope.
Local Open Scope Z_scope.

Definition canonical_mantissa (prec emax : Z) (m : positive) (e : Z) : bool := fexp prec emax (Zdigits2 (Zpos m) + e) =? e.
Definition bounded (prec emax : Z) (m : positive) (e : Z) : bool := canonical_mantissa prec emax m e && (e <=? emax - prec).
Definition valid_binary (prec emax : Z) (x : spec_float) : bool :=
  match x with S754_finite _ m e => bounded prec emax m e | _ => true end.

Definition iter_pos {A : Type} (f : A -> A) (n : positive) (x : A) : A := BinPos.Pos.iter f x n.
Definition cond_Zopp (b : bool) (m : Z) : Z := if b then - m else m.

(** * Rounding to the nearest, and ties to even *)

(* Where a number lies after a mantissa: on it, or else how it compares with the midpoint to the next. *)
Inductive location : Set := loc_Exact | loc_Inexact (_ : comparison).

(* A mantissa, the last bit that was shifted out of it, and whether any bit before that was set. *)
Record shr_record : Set := { shr_m : Z; shr_r : bool; shr_s : bool }.

Definition shr_1 (mrs : shr_record) : shr_record :=
  {| shr_m := Z.quot (shr_m mrs) 2; shr_r := Z.odd (shr_m mrs); shr_s := shr_r mrs || shr_s mrs |}.

Definition loc_of_shr_record (mrs : shr_record) : location :=
  if shr_r mrs then loc_Inexact (if shr_s mrs then Gt else Eq) else if shr_s mrs then loc_Inexact Lt else loc_Exact.

Definition shr_record_of_loc (m : Z) (l : location) : shr_record :=
  {| shr_m := m;
     shr_r := match l with loc_Inexact (Eq | Gt) => true | _ => false end;
     shr_s := match l with loc_Inexact (Lt | Gt) => true | _ => false end |}.

Definition shr (mrs : shr_record) (e n : Z) : shr_record * Z := (Z.iter n shr_1 mrs, e + Z.max n 0).
Definition shr_fexp (prec emax m e : Z) (l : location) : shr_record * Z :=
  shr (shr_record_of_loc m l) e (fexp prec emax (Zdigits2 m + e) - e).

Definition round_nearest_even (mx : Z) (lx : location) : Z :=
  mx + Z.b2z match lx with loc_Inexact Gt => true | loc_Inexact Eq => Z.odd mx | _ => false end.

(* Rounding up may add a digit, so the mantissa is cut to length twice. *)
Definition binary_round_aux (prec emax : Z) (sx : bool) (mx ex : Z) (lx : location) : spec_float :=
  let (cut, e) := shr_fexp prec emax mx ex lx in
  let (rounded, e) := shr_fexp prec emax (round_nearest_even (shr_m cut) (loc_of_shr_record cut)) e loc_Exact in
  match shr_m rounded with
  | Z0 => S754_zero sx
  | Zpos m => if emax - prec <? e then S754_infinity sx else S754_finite sx m e
  | Zneg _ => S754_nan
  end.

Definition shl_align (mx : positive) (ex ex' : Z) : positive * Z := (Z.to_pos (Zpos mx * 2 ^ Z.max (ex - ex') 0), Z.min ex ex').

Definition binary_round (prec emax : Z) (sx : bool) (mx : positive) (ex : Z) : spec_float :=
  let (m, e) := shl_align mx ex (fexp prec emax (Zdigits2 (Zpos mx) + ex)) in binary_round_aux prec emax sx (Zpos m) e loc_Exact.

Definition binary_normalize (prec emax m e : Z) (szero : bool) : spec_float :=
  if m =? 0 then S754_zero szero else binary_round prec emax (m <? 0) (Z.to_pos (Z.abs m)) e.

(** * Comparison *)

Local Definition sign_of (x : spec_float) : bool :=
  match x with S754_zero s | S754_infinity s | S754_finite s _ _ => s | S754_nan => false end.

(* Numbers are ordered as these triples are. *)
Local Definition order_key (x : spec_float) : option (Z * Z * Z) :=
  match x with
  | S754_zero _ => Some (0, 0, 0)
  | S754_infinity s => Some (cond_Zopp s 2, 0, 0)
  | S754_nan => None
  | S754_finite s m e => Some (cond_Zopp s 1, cond_Zopp s e, cond_Zopp s (Zpos m))
  end.

Definition SFcompare (f1 f2 : spec_float) : option comparison :=
  match order_key f1, order_key f2 with
  | Some (kind1, e1, m1), Some (kind2, e2, m2) =>
    Some (if kind1 =? kind2 then if e1 =? e2 then m1 ?= m2 else e1 ?= e2 else kind1 ?= kind2)
  | _, _ => None
  end.

Definition SFeqb (f1 f2 : spec_float) : bool := match SFcompare f1 f2 with Some Eq => true | _ => false end.
Definition SFltb (f1 f2 : spec_float) : bool := match SFcompare f1 f2 with Some Lt => true | _ => false end.
Definition SFleb (f1 f2 : spec_float) : bool := SFltb f1 f2 || SFeqb f1 f2.

Definition SFclassify (prec : Z) (f : spec_float) : float_class :=
  let '(plus, minus) :=
    match f with
    | S754_zero _ => (PZero, NZero)
    | S754_infinity _ => (PInf, NInf)
    | S754_nan => (NaN, NaN)
    | S754_finite _ m _ => if Zdigits2 (Zpos m) =? Z.max prec 1 then (PNormal, NNormal) else (PSubn, NSubn)
    end in
  if sign_of f then minus else plus.

(** * Arithmetic *)

Definition SFadd (prec emax : Z) (x y : spec_float) : spec_float :=
  match x, y with
  | S754_finite sx mx ex, S754_finite sy my ey =>
    let e := Z.min ex ey in
    binary_normalize prec emax (cond_Zopp sx (Zpos mx) * 2 ^ (ex - e) + cond_Zopp sy (Zpos my) * 2 ^ (ey - e)) e false
  | S754_zero sx, S754_zero sy => S754_zero (sx && sy)
  | S754_infinity sx, S754_infinity sy => if xorb sx sy then S754_nan else x
  | S754_zero _, _ | S754_finite _ _ _, S754_infinity _ | _, S754_nan => y
  | _, _ => x
  end.

Definition SFsub (prec emax : Z) (x y : spec_float) : spec_float := SFadd prec emax x (SFopp y).

Definition SFmul (prec emax : Z) (x y : spec_float) : spec_float :=
  let s := xorb (sign_of x) (sign_of y) in
  match x, y with
  | S754_finite _ mx ex, S754_finite _ my ey => binary_round_aux prec emax s (Zpos mx * Zpos my) (ex + ey) loc_Exact
  | S754_zero _, (S754_zero _ | S754_finite _ _ _) | S754_finite _ _ _, S754_zero _ => S754_zero s
  | S754_infinity _, (S754_infinity _ | S754_finite _ _ _) | S754_finite _ _ _, S754_infinity _ => S754_infinity s
  | _, _ => S754_nan
  end.

(* Where the remainder [k] lies, of a division by [nb_steps]. *)
Definition new_location_even (nb_steps k : Z) : location := if k =? 0 then loc_Exact else loc_Inexact (2 * k ?= nb_steps).
Definition new_location_odd (nb_steps k : Z) : location :=
  if k =? 0 then loc_Exact else loc_Inexact (if 2 * k <? nb_steps then Lt else Gt).
Definition new_location (nb_steps : Z) : Z -> location := (if Z.odd nb_steps then new_location_odd else new_location_even) nb_steps.

Definition SFdiv_core_binary (prec emax m1 e1 m2 e2 : Z) : Z * Z * location :=
  let e := Z.min (e1 - e2) (fexp prec emax (Zdigits2 m1 - Zdigits2 m2 + e1 - e2)) in
  let scaled := m1 * 2 ^ (e1 - e2 - e) in
  (scaled / m2, e, new_location m2 (scaled mod m2)).

Definition SFdiv (prec emax : Z) (x y : spec_float) : spec_float :=
  match x, y with
  | S754_finite sx mx ex, S754_finite sy my ey =>
    let '(m, e, l) := SFdiv_core_binary prec emax (Zpos mx) ex (Zpos my) ey in binary_round_aux prec emax (xorb sx sy) m e l
  | _, S754_zero s => SFmul prec emax x (S754_infinity s)
  | _, S754_infinity s => SFmul prec emax x (S754_zero s)
  | _, _ => SFmul prec emax x y
  end.

Definition SFsqrt_core_binary (prec emax m e : Z) : Z * Z * location :=
  let half := Z.min (e / 2) (fexp prec emax ((Zdigits2 m + e + 1) / 2)) in
  let (root, rest) := Z.sqrtrem (m * 2 ^ (e - 2 * half)) in
  (root, half, if rest =? 0 then loc_Exact else loc_Inexact (if root <? rest then Gt else Lt)).

Definition SFsqrt (prec emax : Z) (x : spec_float) : spec_float :=
  match x with
  | S754_finite false mx ex => let '(m, e, l) := SFsqrt_core_binary prec emax (Zpos mx) ex in binary_round_aux prec emax false m e l
  | S754_zero _ | S754_infinity false => x
  | _ => S754_nan
  end.

(** * Exponents and neighbours *)

Definition SFnormfr_mantissa (prec : Z) (f : spec_float) : N :=
  match f with S754_finite _ m e => if e + prec =? 0 then Npos m else N0 | _ => N0 end.

Definition SFldexp (prec emax : Z) (f : spec_float) (e : Z) : spec_float :=
  match f with S754_finite s m own => binary_round prec emax s m (own + e) | _ => f end.

Definition SFfrexp (prec emax : Z) (f : spec_float) : spec_float * Z :=
  match f with
  | S754_finite s m e =>
    let (full, low) := shl_align m e (e + Zdigits2 (Zpos m) - prec) in (S754_finite s full (- prec), low + prec)
  | _ => (f, - (2 * emax + prec))
  end.

Definition SFone (prec emax : Z) : spec_float := binary_round prec emax false xH 0.
Definition SFmax_float (prec emax : Z) : spec_float := S754_finite false (Z.to_pos (2 ^ prec - 1)) (emax - prec).

(* The gap between the numbers that have [drop] fewer digits before the point than [x]. *)
Local Definition gap (prec emax drop : Z) (x : spec_float) : spec_float :=
  SFldexp prec emax (SFone prec emax) (fexp prec emax (snd (SFfrexp prec emax x) - drop)).
Definition SFulp (prec emax : Z) : spec_float -> spec_float := gap prec emax 0.

Definition SFpred_pos (prec emax : Z) (x : spec_float) : spec_float :=
  match x with
  | S754_finite _ m _ => SFsub prec emax x (gap prec emax (Z.b2z (2 * Zpos m =? 2 ^ Z.max prec 1)) x)
  | _ => x
  end.

Definition SFsucc (prec emax : Z) (x : spec_float) : spec_float :=
  match x with
  | S754_finite s _ _ => if s then SFopp (SFpred_pos prec emax (SFopp x)) else SFadd prec emax x (SFulp prec emax x)
  | S754_zero _ => SFldexp prec emax (SFone prec emax) (emin prec emax)
  | S754_infinity true => SFopp (SFmax_float prec emax)
  | _ => x
  end.
Definition SFpred (prec emax : Z) (f : spec_float) : spec_float := SFopp (SFsucc prec emax (SFopp f)).
