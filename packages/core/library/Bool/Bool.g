(* More about booleans, and the link between a test and the proposition that it decides. *)

Open Scope bool_scope.

Definition Is_true (b : bool) : Prop := if b then True else False.
Definition eqb (b1 b2 : bool) : bool := if b1 then (if b2 then true else false) else (if b2 then false else true).
Definition ifb (b1 b2 b3 : bool) : bool := if b1 then b2 else b3.
Definition compare (b1 b2 : bool) : comparison := if b1 then (if b2 then Eq else Gt) else (if b2 then Lt else Eq).
Local Definition le (b1 b2 : bool) : Prop := if b1 then b2 = true else True.
Local Definition lt (b1 b2 : bool) : Prop := if b1 then False else b2 = true.

Declare Scope lazy_bool_scope.
Notation "a &&& b" := (if a then b else false) (at level 40, left associativity) : lazy_bool_scope.
Notation "a ||| b" := (if a then true else b) (at level 50, left associativity) : lazy_bool_scope.

(** * Facts *)

Lemma diff_true_false : true <> false. Admitted.
Lemma diff_false_true : false <> true. Admitted.
Lemma eq_true_false_abs b : b = true -> b = false -> False. Admitted.
Lemma not_true_is_false b : b <> true -> b = false. Admitted.
Lemma not_false_is_true b : b <> false -> b = true. Admitted.
Lemma not_true_iff_false b : b <> true <-> b = false. Admitted.
Lemma not_false_iff_true b : b <> false <-> b = true. Admitted.
Lemma eq_iff_eq_true b1 b2 : b1 = b2 <-> (b1 = true <-> b2 = true). Admitted.
Lemma Is_true_eq_true x : Is_true x -> x = true. Admitted.
Lemma Is_true_eq_left x : x = true -> Is_true x. Admitted.

Lemma eqb_reflx b : eqb b b = true. Admitted.
Lemma eqb_prop a b : eqb a b = true -> a = b. Admitted.
Lemma eqb_true_iff a b : eqb a b = true <-> a = b. Admitted.
Lemma eqb_false_iff a b : eqb a b = false <-> a <> b. Admitted.

Lemma negb_involutive b : negb (negb b) = b. Admitted.
Lemma negb_true_iff b : negb b = true <-> b = false. Admitted.
Lemma negb_false_iff b : negb b = false <-> b = true. Admitted.
Lemma negb_orb b1 b2 : negb (b1 || b2) = negb b1 && negb b2. Admitted.
Lemma negb_andb b1 b2 : negb (b1 && b2) = negb b1 || negb b2. Admitted.

Lemma andb_true_iff b1 b2 : b1 && b2 = true <-> b1 = true /\ b2 = true. Admitted.
Lemma andb_false_iff b1 b2 : b1 && b2 = false <-> b1 = false \/ b2 = false. Admitted.
Lemma andb_true_eq a b : true = a && b -> true = a /\ true = b. Admitted.
Lemma andb_true_l b : true && b = b. Admitted.
Lemma andb_true_r b : b && true = b. Admitted.
Lemma andb_false_l b : false && b = false. Admitted.
Lemma andb_false_r b : b && false = false. Admitted.
Lemma andb_diag b : b && b = b. Admitted.
Lemma andb_negb_r b : b && negb b = false. Admitted.
Lemma andb_comm b1 b2 : b1 && b2 = b2 && b1. Admitted.
Lemma andb_assoc b1 b2 b3 : b1 && (b2 && b3) = b1 && b2 && b3. Admitted.
Lemma andb_orb_distrib_r b1 b2 b3 : b1 && (b2 || b3) = b1 && b2 || b1 && b3. Admitted.

Lemma orb_true_iff b1 b2 : b1 || b2 = true <-> b1 = true \/ b2 = true. Admitted.
Lemma orb_false_iff b1 b2 : b1 || b2 = false <-> b1 = false /\ b2 = false. Admitted.
Lemma orb_prop a b : a || b = true -> a = true \/ b = true. Admitted.
Lemma orb_true_intro b1 b2 : b1 = true \/ b2 = true -> b1 || b2 = true. Admitted.
Lemma orb_false_elim b1 b2 : b1 || b2 = false -> b1 = false /\ b2 = false. Admitted.
Lemma orb_true_l b : true || b = true. Admitted.
Lemma orb_true_r b : b || true = true. Admitted.
Lemma orb_false_l b : false || b = b. Admitted.
Lemma orb_false_r b : b || false = b. Admitted.
Lemma orb_diag b : b || b = b. Admitted.
Lemma orb_negb_r b : b || negb b = true. Admitted.
Lemma orb_comm b1 b2 : b1 || b2 = b2 || b1. Admitted.
Lemma orb_assoc b1 b2 b3 : b1 || (b2 || b3) = b1 || b2 || b3. Admitted.

Lemma xorb_false_r b : xorb b false = b. Admitted.
Lemma xorb_nilpotent b : xorb b b = false. Admitted.
Lemma xorb_comm b b' : xorb b b' = xorb b' b. Admitted.

(** * Decisions *)

Definition bool_dec (b1 b2 : bool) : {b1 = b2} + {b1 <> b2} :=
  match b1 with
  | true => match b2 with true => left eq_refl | false => right diff_true_false end
  | false => match b2 with true => right diff_false_true | false => left eq_refl end
  end.

Definition orb_true_elim (b1 b2 : bool) : b1 || b2 = true -> {b1 = true} + {b2 = true} :=
  match b1 with true => fun _ => left eq_refl | false => fun second => right second end.

Definition andb_false_elim (b1 b2 : bool) : b1 && b2 = false -> {b1 = false} + {b2 = false} :=
  match b1 with true => fun second => right second | false => fun _ => left eq_refl end.

Inductive reflect (P : Prop) : bool -> Set := ReflectT : P -> reflect P true | ReflectF : ~ P -> reflect P false.

Lemma reflect_iff (P : Prop) b : reflect P b -> (P <-> b = true). Admitted.

Definition iff_reflect (P : Prop) (b : bool) : (P <-> b = true) -> reflect P b :=
  match b with
  | true => fun same => match same with conj _ sound => ReflectT P (sound eq_refl) end
  | false => fun same => match same with conj complete _ => ReflectF P (fun holds => diff_false_true (complete holds)) end
  end.

Definition reflect_dec (P : Prop) (b : bool) (verdict : reflect P b) : {P} + {~ P} :=
  match verdict with ReflectT _ holds => left holds | ReflectF _ fails => right fails end.

Definition eqb_spec (b b' : bool) : reflect (b = b') (eqb b b') :=
  iff_reflect _ _ (conj (proj2 (eqb_true_iff b b')) (eqb_prop b b')).
