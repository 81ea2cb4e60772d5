(* Cases on the sign. *)
Require Import Coq.ZArith.BinInt.

Local Open Scope Z_scope.

Definition Zabs_dec (x : Z) : {x = Z.abs x} + {x = - Z.abs x} := match x with Zpos _ => left eq_refl | _ => right eq_refl end.

Lemma Zabs_intro (P : Z -> Type) (n : Z) : P (- n) -> P n -> P (Z.abs n).
Proof (match n with Zneg _ => fun negated _ => negated | _ => fun _ plain => plain end).
