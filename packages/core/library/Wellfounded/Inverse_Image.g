(* A function carries well-foundedness backwards. *)

Lemma Acc_inverse_image A B (R : B -> B -> Prop) (f : A -> B) x : Acc R (f x) -> Acc (fun x y => R (f x) (f y)) x. Admitted.
Lemma wf_inverse_image A B (R : B -> B -> Prop) (f : A -> B) : well_founded R -> well_founded (fun x y => R (f x) (f y)). Admitted.
