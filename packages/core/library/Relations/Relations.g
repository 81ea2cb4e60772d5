(* Everything about relations. *)
Require Export Coq.Relations.Relation_Definitions Coq.Relations.Relation_Operators.
