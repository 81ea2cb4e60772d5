(* Connectives, quantifiers and equality. *)
Require Export Coq.Init.Notations.

Notation "A -> B" := (forall (_ : A), B) : type_scope.

(** * Connectives *)

Inductive True : Prop := I.
Arguments True_rect [P] _ _.
Arguments True_rec [P] _ _.
Arguments True_ind [P] _ _.
Inductive False : Prop := .

Definition not (A : Prop) : Prop := A -> False.
Definition notT (A : Type) := A -> False.
Notation "~ x" := (not x) : type_scope.

Inductive and (A B : Prop) : Prop := conj : A -> B -> and A B.
Notation "A /\ B" := (and A B) : type_scope.
Arguments conj [A B] _ _.
Arguments and_rect [A B P] _ _.
Arguments and_rec [A B P] _ _.
Arguments and_ind [A B P] _ _.

Inductive or (A B : Prop) : Prop := or_introl : A -> or A B | or_intror : B -> or A B.
Notation "A \/ B" := (or A B) : type_scope.
Arguments or_introl [A B] _, [A] B _.
Arguments or_intror [A B] _, A [B] _.
Arguments or_ind [A B P] _ _ _.

Definition iff (A B : Prop) : Prop := (A -> B) /\ (B -> A).
Notation "A <-> B" := (iff A B) : type_scope.

Lemma proj1 [A B : Prop] : A /\ B -> A. Admitted.
Lemma proj2 [A B : Prop] : A /\ B -> B. Admitted.
Lemma absurd [A : Prop] (C : Prop) : A -> ~ A -> C. Admitted.
Lemma iff_refl (A : Prop) : A <-> A. Admitted.
Lemma iff_sym [A B : Prop] : (A <-> B) -> (B <-> A). Admitted.
Lemma iff_trans [A B C : Prop] : (A <-> B) -> (B <-> C) -> (A <-> C). Admitted.
Lemma neg_false (A : Prop) : ~ A <-> (A <-> False). Admitted.
Lemma not_iff_compat [A B : Prop] : (A <-> B) -> (~ A <-> ~ B). Admitted.
Lemma and_comm (A B : Prop) : A /\ B <-> B /\ A. Admitted.
Lemma or_comm (A B : Prop) : A \/ B <-> B \/ A. Admitted.
Lemma and_assoc (A B C : Prop) : (A /\ B) /\ C <-> A /\ B /\ C. Admitted.
Lemma or_assoc (A B C : Prop) : (A \/ B) \/ C <-> A \/ B \/ C. Admitted.

(** * Quantifiers *)

Inductive ex [A : Type] (P : A -> Prop) : Prop := ex_intro (x : A) : P x -> ex P.
Inductive ex2 [A : Type] (P Q : A -> Prop) : Prop := ex_intro2 (x : A) : P x -> Q x -> ex2 P Q.
Arguments ex_ind [A P P0] _ _ : rename.
Arguments ex2_ind [A P Q P0] _ _ : rename.

Definition all [A : Type] (P : A -> Prop) : Prop := forall x, P x.

Notation "'exists' x .. y , p" := (ex (fun x => .. (ex (fun y => p)) ..))
  (at level 200, x binder, right associativity) : type_scope.
Notation "'exists2' x , p & q" := (ex2 (fun x => p) (fun x => q))
  (at level 200, x name, p at level 200, right associativity) : type_scope.
Notation "'exists2' x : A , p & q" := (ex2 (fun x : A => p) (fun x : A => q))
  (at level 200, x name, A at level 200, p at level 200, right associativity) : type_scope.

Inductive inhabited (A : Type) : Prop := inhabits : A -> inhabited A.
Arguments inhabits [A] _.
Arguments inhabited_ind [A P] _ _.

(** * Equality. Casts compute only if these proofs reduce to [eq_refl], so they are transparent. *)

Inductive eq {A : Type} (x : A) : A -> Prop := eq_refl : eq x x.
Arguments eq_refl {A x}, [A] x.
Arguments eq_rect [A] x P _ y _ : rename.
Arguments eq_rec [A] x P _ y _ : rename.
Arguments eq_ind [A] x P _ y _ : rename.

Notation "x = y :> A" := (@eq A x y) : type_scope.
Notation "x = y" := (eq x y) : type_scope.
Notation "x <> y :> A" := (not (@eq A x y)) : type_scope.
Notation "x <> y" := (not (eq x y)) : type_scope.

Definition eq_sym [A : Type] [x y : A] (same : x = y) : y = x :=
  match same in _ = other return other = x with eq_refl => eq_refl end.

Definition eq_trans [A : Type] [x y z : A] (first : x = y) (second : y = z) : x = z :=
  match second in _ = other return x = other with eq_refl => first end.

Definition f_equal [A B : Type] (f : A -> B) [x y : A] (same : x = y) : f x = f y :=
  match same in _ = other return f x = f other with eq_refl => eq_refl end.

Definition eq_rect_r [A : Type] [x : A] (P : A -> Type) (value : P x) [y : A] (same : y = x) : P y :=
  eq_rect x P value y (eq_sym same).
Definition eq_rec_r [A : Type] [x : A] (P : A -> Set) (value : P x) [y : A] (same : y = x) : P y :=
  eq_rec x P value y (eq_sym same).
Definition eq_ind_r [A : Type] [x : A] (P : A -> Prop) (value : P x) [y : A] (same : y = x) : P y :=
  eq_ind x P value y (eq_sym same).

Lemma not_eq_sym [A : Type] [x y : A] : x <> y -> y <> x. Admitted.
Lemma f_equal2 [A1 A2 B : Type] (f : A1 -> A2 -> B) [x1 y1 : A1] [x2 y2 : A2] :
  x1 = y1 -> x2 = y2 -> f x1 x2 = f y1 y2. Admitted.
Lemma f_equal3 [A1 A2 A3 B : Type] (f : A1 -> A2 -> A3 -> B) [x1 y1 : A1] [x2 y2 : A2] [x3 y3 : A3] :
  x1 = y1 -> x2 = y2 -> x3 = y3 -> f x1 x2 x3 = f y1 y2 y3. Admitted.

Notation refl_equal := eq_refl (only parsing).
Notation sym_eq := eq_sym (only parsing).
Notation sym_equal := eq_sym (only parsing).
Notation trans_eq := eq_trans (only parsing).
Notation trans_equal := eq_trans (only parsing).
Notation sym_not_eq := not_eq_sym (only parsing).
Notation sym_not_equal := not_eq_sym (only parsing).

Module EqNotations.
  Notation "'rew' H 'in' v" := (eq_rect _ _ v _ H) (at level 10, v at level 10).
  Notation "'rew' [ P ] H 'in' v" := (eq_rect _ P v _ H) (at level 10, v at level 10).
  Notation "'rew' <- H 'in' v" := (eq_rect_r _ v H) (at level 10, v at level 10).
  Notation "'rew' <- [ P ] H 'in' v" := (eq_rect_r P v H) (at level 10, v at level 10).
  Notation "'rew' -> H 'in' v" := (eq_rect _ _ v _ H) (at level 10, v at level 10, only parsing).
  Notation "'rew' -> [ P ] H 'in' v" := (eq_rect _ P v _ H) (at level 10, v at level 10, only parsing).
End EqNotations.

(** * Uniqueness *)

Definition subrelation [A B : Type] (R S : A -> B -> Prop) : Prop := forall x y, R x y -> S x y.
Definition unique [A : Type] (P : A -> Prop) (x : A) : Prop := P x /\ forall y : A, P y -> x = y.
Definition uniqueness [A : Type] (P : A -> Prop) : Prop := forall x y, P x -> P y -> x = y.

Notation "'exists' ! x .. y , p" := (ex (unique (fun x => .. (ex (unique (fun y => p))) ..)))
  (at level 200, x binder, right associativity) : type_scope.
