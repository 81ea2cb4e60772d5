(* Rewriting with equivalences: tactics, and the classes that their statements name. *)
Require Coq.Classes.Morphisms.
Require Export Coq.Relations.Relation_Definitions Coq.Classes.RelationClasses.
Export Morphisms.ProperNotations.

Definition Setoid_Theory := @Equivalence.
