(* Propositions that obey the excluded middle. *)

Definition decidable (P : Prop) : Prop := P \/ ~ P.

Lemma dec_True : decidable True. Admitted.
Lemma dec_False : decidable False. Admitted.
Lemma dec_not (A : Prop) : decidable A -> decidable (~ A). Admitted.
Lemma dec_and (A B : Prop) : decidable A -> decidable B -> decidable (A /\ B). Admitted.
Lemma dec_or (A B : Prop) : decidable A -> decidable B -> decidable (A \/ B). Admitted.
Lemma dec_imp (A B : Prop) : decidable A -> decidable B -> decidable (A -> B). Admitted.
Lemma dec_not_not (P : Prop) : decidable P -> (~ P -> False) -> P. Admitted.
Lemma not_or (A B : Prop) : ~ (A \/ B) -> ~ A /\ ~ B. Admitted.
Lemma not_and (A B : Prop) : decidable A -> ~ (A /\ B) -> ~ A \/ ~ B. Admitted.
