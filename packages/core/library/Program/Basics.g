(* Combinators on functions. *)

Definition compose {A B C : Type} (g : B -> C) (f : A -> B) : A -> C := fun x => g (f x).
Definition const {A B : Type} (a : A) : B -> A := fun _ => a.
Definition flip {A B C : Type} (f : A -> B -> C) (x : B) (y : A) : C := f y x.
Definition apply {A B : Type} (f : A -> B) (x : A) : B := f x.
Definition arrow (A B : Type) := A -> B.
Definition impl (A B : Prop) : Prop := A -> B.

Declare Scope program_scope.
Notation "g ∘ f" := (compose g f) (at level 40, left associativity) : program_scope.
