(* Only directives for Coq's own extraction, which do not bear on Bantam. *)
