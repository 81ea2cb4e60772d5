(* What a section's declarations become when it ends. *)
Definition a := true.

Section Outer.
  Variables (A : Type) (a : A) (n : nat).
  Context {B : Type} (b : B).
  Hypothesis positive : n > 0.
  Let double := n + n.
  Fail Definition n := 1.
  Fail Variable n : nat.

  Definition pair_up := (a, b).
  Definition quadruple := double + double.
  Inductive bounded := Bounded (k : nat) (small : k <= double).
  Inductive seq := Nil | Cons (head : A) (tail : seq).
  Fixpoint length (s : seq) := match s with Nil => 0 | Cons _ t => S (length t) end.
  Record cell := { content : B; copies : nat }.
  Axiom assumed : n = n.

  Lemma by_statement : n = n. Proof. reflexivity. Qed.
  Lemma by_script : n <> 0. Proof. intro H. generalize positive. rewrite H. intro K. inversion K. Qed.
  Lemma by_using : True. Proof using a. exact I. Qed.
  Lemma by_all : True. Proof using All. exact I. Qed.
  Lemma by_closure : True. Proof using n*. exact I. Qed.
  Lemma by_admission : True. Admitted.
  Lemma by_lemma : 0 <> n. Proof. apply not_eq_sym, by_script. Qed.

  Section Inner.
    Variable m : nat.
    Definition sum := quadruple + m.
    Fixpoint even k := match k with 0 => m | S k => odd k end with odd k := match k with 0 => n | S k => even k end.
  End Inner.
  Definition sum_one := sum 1.

  Notation "# x" := (S x) (at level 5).
  Notation shorthand := n.
  Definition local_implicit (C : Type) (c : C) := c.
  Arguments local_implicit {C}.
  Definition global_implicit (C : Type) (c : C) := (c, n).
  Global Arguments global_implicit {C}.
  Coercion of_seq (s : seq) : nat := length s.
  Local Coercion of_cell (c : cell) : nat := copies c.
  Set Implicit Arguments.
End Outer.

Example a_is_back : a = true := eq_refl.
Example pair_up_takes : pair_up nat 1 true = (1, true) := eq_refl.
Example lets_stay : sum_one 2 = 9 := eq_refl.
Example mutual : even 5 7 3 = 5 := eq_refl.
Check (Bounded 1 2 (le_n 2)).
Check (seq_ind : forall A (P : seq A -> Prop), _).
Fail Check (seq nat : Set).
Example fields : content {| content := true; copies := 1 |} = true := eq_refl.
Check (assumed : forall n : nat, n = n).
Check (by_statement : forall n : nat, n = n).
Check (by_script : forall n, n > 0 -> n <> 0).
Check (by_using : forall A : Type, A -> True).
Check (@by_all : forall A, A -> forall n B, B -> n > 0 -> True).
Check (by_closure : forall n, n > 0 -> True).
Check (@by_admission : forall A, A -> forall n B, B -> n > 0 -> True).
Check (by_lemma : forall n, n > 0 -> 0 <> n).
Fail Check double. Fail Check shorthand.
Check (local_implicit nat 1). Check (global_implicit 1 true).
Example coerced : S (Cons nat 4 (Nil nat)) = 2 := eq_refl.
Fail Check (fun c : @cell nat => S c).

(* `Set` outlives a section. *)
Definition same A (x : A) := x.
Check (same 1).
Section Automatic.
  Variable T : Type.
  Definition twice (x : T) := (x, x).
  Definition nothing : option T := None.
  Variable family : nat -> Type.
  Definition index n (x : family n) := n.
  Definition index_inside (x : family 0) := index x.
End Automatic.
Check (twice 1). Check (nothing nat). Check (index (fun _ => bool) 3 true).
Unset Implicit Arguments.

Class Default (A : Type) := { default : A }.
Section Instances.
  Context {A} `{Default A}.
  Variable fallback : Default bool.
  Definition defaults : A * bool := (default, default).
  Instance forgotten : Default unit := { default := tt }.
  #[export] Instance kept : Default (option A) := { default := Some default }.
  Global Instance zero : Default nat := { default := 0 }.
End Instances.
Example found : default = Some (Some 0) := eq_refl.
Fail Definition lost : unit := default.
Example passed : defaults {| default := true |} = (0, true) := eq_refl.

Section Requiring.
  Require Import List.
  Check (map S nil).
End Requiring.
Fail Check map. Check List.map.
Section Empty. Fail Module M. Fail End Other. End Empty.

Section Hiding.
  Variables (A : Type) (k : nat).
  Notation seq := (seq A).
  Let same_k : k = k. Proof. reflexivity. Qed.
  Definition with_proof (s : seq) := exist (fun m => m = m) k same_k.
End Hiding.
Check (with_proof : forall A, nat -> seq A -> {m : nat | m = m}).
