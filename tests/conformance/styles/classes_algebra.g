(* Class-heavy style: operational classes with laws beside them, Unicode notations and generalising binders. *)
From Coq Require Import Utf8 ZArith List Lia Morphisms Setoid.
Import ListNotations.
Generalizable Variables A B P R.

Class Zero A := zero : A.
Class One A := one : A.
Class Plus A := plus : A → A → A.
Class Mult A := mult : A → A → A.
#[global] Hint Mode Plus ! : typeclass_instances.

Declare Scope ring_scope.
Infix "⊕" := plus (at level 50, left associativity) : ring_scope.
Infix "⊗" := mult (at level 40, left associativity) : ring_scope.
Notation "𝟘" := zero : ring_scope.
Notation "𝟙" := one : ring_scope.
Notation "(⊕)" := plus (only parsing) : ring_scope.
Open Scope ring_scope.

Class Associative {A} (f : A → A → A) : Prop := associativity : ∀ x y z, f x (f y z) = f (f x y) z.
Class LeftIdentity {A} (f : A → A → A) (e : A) := left_identity : ∀ x, f e x = x.
Class Monoid A `{Plus A, Zero A} : Prop := { monoid_assoc :> Associative (A := A) (⊕); monoid_left :> LeftIdentity (A := A) (⊕) 𝟘 }.

Class Decision (P : Prop) := decide : {P} + {¬ P}.
#[global] Arguments decide _ {_} : simpl never, assert.
Class EqDecision A := decide_eq (x y : A) :> Decision (x = y).

#[export] Instance: Zero Z := 0%Z.
#[export] Instance: One Z := 1%Z.
#[export] Instance: Plus Z := Z.add.
#[export] Instance: Mult Z := Z.mul.
#[export] Instance: EqDecision Z := Z.eq_dec.
#[export] Instance: Monoid Z.
Proof. split; red; intros; cbv [plus zero Plus_instance_0 Zero_instance_0]; lia. Qed.
#[export] Instance add_proper : Proper (eq ==> eq ==> eq) Z.add.
Proof. now intros ? ? -> ? ? ->. Qed.

#[export] Instance and_dec {P Q} (p : Decision P) (q : Decision Q) : Decision (P ∧ Q) :=
  match p, q with
  | left a, left b => left (conj a b)
  | right a, _ => right (λ H, a (proj1 H))
  | _, right b => right (λ H, b (proj2 H))
  end.
#[export] Instance not_dec `{d : Decision P} : Decision (¬ P) := match d with left p => right (λ n, n p) | right n => left n end.

Record matrix A := M { m00 : A; m01 : A; m10 : A; m11 : A }.
Arguments M {A}. Arguments m00 {A}. Arguments m01 {A}. Arguments m10 {A}. Arguments m11 {A}.

Section matrices.
  Context `{Zero R, One R, Plus R, Mult R}.
  #[export] Instance matrix_one : One (matrix R) := M 𝟙 𝟘 𝟘 𝟙.
  #[export] Instance matrix_mult : Mult (matrix R) := λ a b,
    M (m00 a ⊗ m00 b ⊕ m01 a ⊗ m10 b) (m00 a ⊗ m01 b ⊕ m01 a ⊗ m11 b)
      (m10 a ⊗ m00 b ⊕ m11 a ⊗ m10 b) (m10 a ⊗ m01 b ⊕ m11 a ⊗ m11 b).
End matrices.

#[export] Instance pair_plus `{Plus A, Plus B} : Plus (A * B) := λ '(a, b) '(c, d), (a ⊕ c, b ⊕ d).
#[export] Instance pair_zero `{Zero A, Zero B} : Zero (A * B) := (𝟘, 𝟘).

Fixpoint power `{One A, Mult A} (x : A) (p : positive) : A :=
  match p with 1 => x | q~0 => power (x ⊗ x) q | q~1 => x ⊗ power (x ⊗ x) q end%positive.

Definition sum `{Plus A, Zero A} : list A → A := fold_right (⊕) 𝟘.
Definition lawful_sum `{Monoid A} (l : list A) := sum l.

Lemma sum_app `{Monoid A} (l k : list A) : sum (l ++ k) = sum l ⊕ sum k.
Proof. induction l; simpl; [now rewrite left_identity | now rewrite IHl, associativity]. Qed.

Definition keep {A} (P : A → Prop) `{∀ x, Decision (P x)} := filter (λ x, if decide (P x) then true else false).

Definition main : list Z :=
  let '(a, b) := sum [(1, 2); (3, 4)]%Z in
  [m01 (power (M 1 1 1 0)%Z 90); power 3%Z 5; lawful_sum [1; 2; 3]%Z; a; b]
  ++ keep (λ z, z ≠ 2 ∧ z ≠ 4)%Z [1; 2; 3; 4; 5]%Z.
