(* The excluded middle. *)

Axiom classic : forall P : Prop, P \/ ~ P.

Definition NNPP (p : Prop) : ~ ~ p -> p.
Proof (fun twice => or_ind (fun holds : p => holds) (fun fails => False_ind p (twice fails)) (classic p)).
