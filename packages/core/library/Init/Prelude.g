(* What every file starts with. *)
Require Export Coq.Init.Notations Coq.Init.Logic Coq.Init.Datatypes Coq.Init.Specif.
Require Coq.Init.Nat.
Require Export Coq.Init.Peano Coq.Init.Wf.
