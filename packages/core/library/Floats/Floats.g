(* Everything about doubles. *)
Require Export Coq.Floats.FloatClass Coq.Floats.PrimFloat Coq.Floats.SpecFloat Coq.Floats.FloatOps.
