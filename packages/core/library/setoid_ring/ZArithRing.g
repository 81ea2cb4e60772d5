(* Only tactics, which the built-in front end steps over. *)
