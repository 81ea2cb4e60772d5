(* Closures, sums and products of relations. *)
Require Import Coq.Relations.Relation_Definitions.

Definition transp (A : Type) (R : relation A) (x y : A) : Prop := R y x.
Definition union (A : Type) (R1 R2 : relation A) (x y : A) : Prop := R1 x y \/ R2 x y.

Inductive clos_refl (A : Type) (R : relation A) (x : A) : A -> Prop :=
| r_step y : R x y -> clos_refl A R x y
| r_refl : clos_refl A R x x.

Inductive clos_trans (A : Type) (R : relation A) (x : A) : A -> Prop :=
| t_step y : R x y -> clos_trans A R x y
| t_trans y z : clos_trans A R x y -> clos_trans A R y z -> clos_trans A R x z.

Inductive clos_trans_1n (A : Type) (R : relation A) (x : A) : A -> Prop :=
| t1n_step y : R x y -> clos_trans_1n A R x y
| t1n_trans y z : R x y -> clos_trans_1n A R y z -> clos_trans_1n A R x z.

Inductive clos_refl_trans (A : Type) (R : relation A) (x : A) : A -> Prop :=
| rt_step y : R x y -> clos_refl_trans A R x y
| rt_refl : clos_refl_trans A R x x
| rt_trans y z : clos_refl_trans A R x y -> clos_refl_trans A R y z -> clos_refl_trans A R x z.

Inductive clos_refl_trans_1n (A : Type) (R : relation A) (x : A) : A -> Prop :=
| rt1n_refl : clos_refl_trans_1n A R x x
| rt1n_trans y z : R x y -> clos_refl_trans_1n A R y z -> clos_refl_trans_1n A R x z.

Inductive clos_refl_trans_n1 (A : Type) (R : relation A) (x : A) : A -> Prop :=
| rtn1_refl : clos_refl_trans_n1 A R x x
| rtn1_trans y z : R y z -> clos_refl_trans_n1 A R x y -> clos_refl_trans_n1 A R x z.

Inductive clos_refl_sym_trans (A : Type) (R : relation A) : relation A :=
| rst_step x y : R x y -> clos_refl_sym_trans A R x y
| rst_refl x : clos_refl_sym_trans A R x x
| rst_sym x y : clos_refl_sym_trans A R x y -> clos_refl_sym_trans A R y x
| rst_trans x y z : clos_refl_sym_trans A R x y -> clos_refl_sym_trans A R y z -> clos_refl_sym_trans A R x z.

(* All of [A] comes before all of [B]. *)
Inductive le_AsB (A B : Type) (leA : A -> A -> Prop) (leB : B -> B -> Prop) : A + B -> A + B -> Prop :=
| le_aa x y : leA x y -> le_AsB A B leA leB (inl x) (inl y)
| le_ab x y : le_AsB A B leA leB (inl x) (inr y)
| le_bb x y : leB x y -> le_AsB A B leA leB (inr x) (inr y).

Inductive lexprod (A : Type) (B : A -> Type) (leA : A -> A -> Prop) (leB : forall x, B x -> B x -> Prop) :
  sigT B -> sigT B -> Prop :=
| left_lex x x' y y' : leA x x' -> lexprod A B leA leB (existT B x y) (existT B x' y')
| right_lex x y y' : leB x y y' -> lexprod A B leA leB (existT B x y) (existT B x y').

Inductive slexprod (A B : Type) (leA : A -> A -> Prop) (leB : B -> B -> Prop) : A * B -> A * B -> Prop :=
| left_slex x x' y y' : leA x x' -> slexprod A B leA leB (x, y) (x', y')
| right_slex x y y' : leB y y' -> slexprod A B leA leB (x, y) (x, y').

Inductive symprod (A B : Type) (leA : A -> A -> Prop) (leB : B -> B -> Prop) : A * B -> A * B -> Prop :=
| left_sym x x' : leA x x' -> forall y, symprod A B leA leB (x, y) (x', y)
| right_sym y y' : leB y y' -> forall x, symprod A B leA leB (x, y) (x, y').
