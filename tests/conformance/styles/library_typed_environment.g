(* Records with typed fields: a lookup casts along the proof that two names are equal. *)
Require Import String List ZArith Eqdep_dec EquivDec Bool.
Import ListNotations.
Local Open Scope string_scope.

Definition schema (field : string) : Set :=
  if string_dec field "age" then Z else if string_dec field "tags" then list nat else bool.

Definition row := list { field : string & schema field }.

Fixpoint lookup (field : string) (r : row) : option (schema field) :=
  match r with
  | [] => None
  | existT _ name value :: rest =>
    match string_dec name field with left same => Some (eq_rect name schema value field same) | right _ => lookup field rest end
  end.

Definition ada : row := [existT schema "admin" true; existT schema "tags" [3; 1; 3]; existT schema "age" 36%Z].

Example finds_age : lookup "age" ada = Some 36%Z := eq_refl.

Lemma cast_is_identity field (same : field = field) value : value = eq_rect field schema value field same.
Proof (eq_rect_eq_dec string_dec schema value same).

Definition distinct {A} `{EqDec A eq} (l : list A) : list A :=
  fold_right (fun x seen => if existsb (fun y => x ==b y) seen then seen else x :: seen) [] l.

Definition main : list Z :=
  (match lookup "age" ada with Some age => [age] | None => [] end
   ++ match lookup "tags" ada with Some tags => map Z.of_nat (distinct (tags : list nat)) | None => [] end
   ++ map (fun found : option bool => match found with Some b => Z.b2z b | None => 2%Z end) [lookup "admin" ada; lookup "x" ada]
   ++ [Z.of_nat (length (distinct [(1, true); (1, false); (1, true)])); Z.of_nat (length (distinct [[1]; []; [1]]))])%list.
