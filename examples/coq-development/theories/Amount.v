Require Import ZArith Lia Program.
Open Scope Z_scope.

(** A sum of money, in cents. It is never negative. *)
Definition amount := { cents : Z | 0 <= cents }.

Program Definition zero : amount := 0.

Program Definition add (a b : amount) : amount := a + b.
Next Obligation. destruct a, b; simpl; lia. Qed.

Program Definition subtract (a b : amount) : option amount :=
  if Z_le_dec b a then Some (a - b) else None.
Next Obligation. lia. Qed.

Lemma subtract_spec a b rest : subtract a b = Some rest -> ` rest = ` a - ` b.
Proof. unfold subtract; destruct (Z_le_dec _ _); intros [= <-]; reflexivity. Qed.
