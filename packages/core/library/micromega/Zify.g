(* Only tactics, which the built-in front end steps over. What they load stays in reach by qualified name. *)
Require Coq.ZArith.ZArith.
