(* Boolean operations on decisions. *)

Definition sumbool_of_bool (b : bool) : {b = true} + {b = false} :=
  match b with true => left eq_refl | false => right eq_refl end.

Definition bool_of_sumbool [A B : Prop] (decision : {A} + {B}) : {b : bool | if b then A else B} :=
  match decision with
  | left a => exist (fun b : bool => if b then A else B) true a
  | right b => exist (fun b : bool => if b then A else B) false b
  end.

Definition bool_eq_rec (b : bool) (P : bool -> Set) : (b = true -> P true) -> (b = false -> P false) -> P b :=
  match b with true => fun yes _ => yes eq_refl | false => fun _ no => no eq_refl end.

Definition sumbool_not (A B : Prop) (decision : {A} + {B}) : {B} + {A} :=
  match decision with left a => right a | right b => left b end.

Definition sumbool_and (A B C D : Prop) (first : {A} + {B}) (second : {C} + {D}) : {A /\ C} + {B \/ D} :=
  match first with
  | left a => match second with left c => left (conj a c) | right d => right (or_intror d) end
  | right b => right (or_introl b)
  end.

Definition sumbool_or (A B C D : Prop) (first : {A} + {B}) (second : {C} + {D}) : {A \/ C} + {B /\ D} :=
  match first with
  | left a => left (or_introl a)
  | right b => match second with left c => left (or_intror c) | right d => right (conj b d) end
  end.
