(* Choosing by a decision. *)

Definition ifdec [A B : Prop] [C : Type] (H : {A} + {B}) (x y : C) : C := if H then x else y.
