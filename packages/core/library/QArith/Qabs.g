(* The absolute value of a fraction. *)
Require Export Coq.QArith.QArith.

Definition Qabs (x : Q) : Q := let (numerator, denominator) := x in Z.abs numerator # denominator.

Definition Qabs_case (x : Q) (P : Q -> Type) : (0 <= x -> P x) -> (x <= 0 -> P (- x)) -> P (Qabs x) :=
  match x with
  | Zneg p # d => fun _ negated => negated ltac:(discriminate)
  | _ # d => fun plain _ => plain ltac:(discriminate)
  end.
