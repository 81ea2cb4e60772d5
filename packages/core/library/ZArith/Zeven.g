(* Parity on [Z], as propositions that compute. *)
Require Import Coq.ZArith.BinInt.

Definition Zeven (z : Z) : Prop := match z with Z0 => True | Zpos (xO _) => True | Zneg (xO _) => True | _ => False end.
Definition Zodd (z : Z) : Prop := match z with Z0 => False | Zpos (xO _) => False | Zneg (xO _) => False | _ => True end.

Lemma Zeven_not_Zodd n : Zeven n -> ~ Zodd n. Admitted.
Lemma Zodd_not_Zeven n : Zodd n -> ~ Zeven n. Admitted.

Definition Zeven_odd_dec (z : Z) : {Zeven z} + {Zodd z} :=
  match z with
  | Z0 => left I
  | Zpos p => match p return {Zeven (Zpos p)} + {Zodd (Zpos p)} with xI _ => right I | xO _ => left I | xH => right I end
  | Zneg p => match p return {Zeven (Zneg p)} + {Zodd (Zneg p)} with xI _ => right I | xO _ => left I | xH => right I end
  end.

Definition Zeven_dec (z : Z) : {Zeven z} + {~ Zeven z} :=
  match Zeven_odd_dec z with left even => left even | right odd => right (Zodd_not_Zeven z odd) end.
Definition Zodd_dec (z : Z) : {Zodd z} + {~ Zodd z} :=
  match Zeven_odd_dec z with left even => right (Zeven_not_Zodd z even) | right odd => left odd end.

Notation Zeven_bool := Z.even (only parsing).
Notation Zodd_bool := Z.odd (only parsing).

Local Open Scope Z_scope.

Lemma Z_modulo_2 (n : Z) : {y | n = 2 * y} + {y | n = 2 * y + 1}.
Proof (
  match Z.eq_dec (n mod 2) 0 with
  | left even => inl (exist _ (n / 2) ltac:(cbv beta; Z.div_mod_to_equations; lia))
  | right odd => inr (exist _ (n / 2) ltac:(cbv beta; Z.div_mod_to_equations; lia))
  end).

Lemma Zsplit2 (n : Z) : {p : Z * Z | let (x1, x2) := p in n = x1 + x2 /\ (x1 = x2 \/ x2 = x1 + 1)}.
Proof (exist _ (n / 2, n - n / 2) ltac:(cbv beta iota; Z.div_mod_to_equations; lia)).
