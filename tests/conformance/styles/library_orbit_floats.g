(* A physicist's integrator on doubles. *)
From Coq Require Import ZArith List Uint63 Floats.
Import ListNotations.
Local Open Scope float_scope.

Record body := { x : float; y : float; vx : float; vy : float }.

Definition step (dt : float) (b : body) : body :=
  let r2 := x b * x b + y b * y b in
  let pull := - dt / (r2 * PrimFloat.sqrt r2) in
  let (vx', vy') := (vx b + pull * x b, vy b + pull * y b) in
  {| x := x b + dt * vx'; y := y b + dt * vy'; vx := vx'; vy := vy' |}.

Definition energy (b : body) := 0.5 * (vx b * vx b + vy b * vy b) - 1 / PrimFloat.sqrt (x b * x b + y b * y b).
Definition final := N.iter 20000 (step 0x1p-9) {| x := 1; y := 0; vx := 0; vy := 1.125 |}.

Definition exactly (f : float) : list Z :=
  match Prim2SF f with
  | S754_finite negative m e => [if negative then Z.neg m else Z.pos m; e]
  | S754_zero negative => [0; Z.b2z negative]%Z
  | S754_infinity negative => [1; Z.b2z negative]%Z
  | S754_nan => []
  end.

Definition main : list Z :=
  flat_map exactly
    [x final; y final; energy final; ulp 1; Z.ldexp 3 (-1075); fst (Z.frexp 48); next_down 0; Z.ldexp 1 5000;
     SF2Prim (S754_finite true 3 (-1)); of_uint63 max_int]
  ++ map Z.b2z [is_finite (1 / 0); get_sign neg_zero; match classify 0x1p-1030 with PSubn => true | _ => false end].
