(* A syntax closer to that of functional languages. *)
Require Coq.Lists.List.
Export List.ListNotations.

Notation "()" := Datatypes.unit : type_scope.
Notation "()" := tt.

Arguments Some {A} _.
Arguments None {A}.
