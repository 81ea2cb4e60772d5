(* Fractions in lowest terms. *)
Require Export Coq.QArith.QArith_base.

Definition Qred (q : Q) : Q :=
  let (numerator, denominator) := q in
  let (top, bottom) := snd (Z.ggcd numerator (Zpos denominator)) in top # Z.to_pos bottom.

Definition Qplus' (p q : Q) : Q := Qred (p + q).
Definition Qminus' (x y : Q) : Q := Qred (x - y).
Definition Qmult' (p q : Q) : Q := Qred (p * q).

Lemma Qred_correct q : Qred q == q. Admitted.
Lemma Qred_complete p q : p == q -> Qred p = Qred q. Admitted.
