(* Everything about vectors, under one prefix. *)
Require Coq.Vectors.Fin Coq.Vectors.VectorDef Coq.Vectors.VectorEq.

Include Coq.Vectors.VectorDef.
Include Coq.Vectors.VectorEq.
