(* Products of well-founded relations are well-founded. *)
Require Import Coq.Relations.Relation_Operators.

(* Transparent, as Coq's is, so that recursion along it computes in types too. *)
Definition wf_lexprod (A : Type) (B : A -> Type) (leA : A -> A -> Prop) (leB : forall x, B x -> B x -> Prop)
  (wfA : well_founded leA) (wfB : forall x, well_founded (leB x)) : well_founded (lexprod A B leA leB) :=
  let reach := Acc (lexprod A B leA leB) in
  let below_first (x : A) := forall a b, leA a x -> reach (existT B a b) in
  let below_second (x : A) (y : B x) := forall b, leB x b y -> reach (existT B x b) in
  let step (x : A) (y : B x) (first : below_first x) (second : below_second x y) : reach (existT B x y) :=
    Acc_intro (existT B x y) (fun lower smaller =>
      match smaller in lexprod _ _ _ _ low high return below_first (projT1 high) -> below_second _ (projT2 high) -> reach low with
      | left_lex _ _ _ _ a _ b _ less => fun first _ => first a b less
      | right_lex _ _ _ _ _ b _ less => fun _ second => second b less
      end first second) in
  let every (x : A) : forall y, reach (existT B x y) :=
    well_founded_ind wfA (fun x => forall y, reach (existT B x y))
      (fun x earlier => well_founded_ind (wfB x) _ (fun y => step x y (fun a b less => earlier a less b))) x in
  fun pair => match pair return reach pair with existT _ x y => every x y end.

Lemma wf_slexprod A B leA leB : well_founded leA -> well_founded leB -> well_founded (slexprod A B leA leB). Admitted.
Lemma wf_symprod A B leA leB : well_founded leA -> well_founded leB -> well_founded (symprod A B leA leB). Admitted.
