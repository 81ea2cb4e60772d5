(* Tactics for dependent induction, and the equalities that they use. *)
Require Export Coq.Logic.JMeq.

Notation "x ~= y" := (@JMeq _ x _ y) (at level 70, no associativity).
