(* Classical logic. *)
Require Export Coq.Logic.Classical_Prop.
