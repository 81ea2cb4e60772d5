(* A result, and whether it carried. *)

Variant carry (A : Type) : Type := C0 : A -> carry A | C1 : A -> carry A.
Arguments C0 [A] _.
Arguments C1 [A] _.
