(* One proposition or another, as a boolean says. *)

Inductive IfProp (A B : Prop) : bool -> Prop := Iftrue : A -> IfProp A B true | Iffalse : B -> IfProp A B false.

Lemma Iftrue_inv (A B : Prop) b : IfProp A B b -> b = true -> A. Admitted.
Lemma Iffalse_inv (A B : Prop) b : IfProp A B b -> b = false -> B. Admitted.

Lemma IfProp_sum (A B : Prop) (b : bool) : IfProp A B b -> {A} + {B}.
Proof (
  match b with
  | true => fun which => left (Iftrue_inv A B true which eq_refl)
  | false => fun which => right (Iffalse_inv A B false which eq_refl)
  end).
