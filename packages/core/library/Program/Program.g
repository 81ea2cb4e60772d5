(* Everything for programming with subset types. *)
Require Export Coq.Program.Utils Coq.Program.Wf Coq.Program.Equality Coq.Program.Basics Coq.Program.Syntax.
Require Export Coq.Logic.FunctionalExtensionality Coq.Logic.ProofIrrelevance.

Open Scope program_scope.
