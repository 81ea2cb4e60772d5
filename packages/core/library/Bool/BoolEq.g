(* Deciding equality by a test. *)
Require Export Coq.Bool.Bool.

Definition exists_beq_eq (A : Set) (beq : A -> A -> bool) (x y : A) : {b | b = beq x y} := exist _ (beq x y) eq_refl.

Definition eq_dec (A : Set) (beq : A -> A -> bool) (beq_refl : forall x, true = beq x x)
  (beq_eq : forall x y, true = beq x y -> x = y) (x y : A) : {x = y} + {x <> y} :=
  match beq x y as answer return answer = beq x y -> {x = y} + {x <> y} with
  | true => fun passes => left (beq_eq x y passes)
  | false => fun fails => right ltac:(intros ->; rewrite <- beq_refl in fails; discriminate)
  end eq_refl.
